package org.splinecheck.cli;

import java.io.PrintStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.splinecheck.engine.Progress;

/** Shows progress on a terminal, from a second after the first update. Close it before printing. */
final class Meter implements Progress, AutoCloseable {
  private static final long QUIET_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 150;

  record Step(String task, long done, long total) {}

  private final CountDownLatch closed = new CountDownLatch(1);
  private final AtomicBoolean started = new AtomicBoolean();
  private final Thread painter;
  private volatile Step step = new Step("working", 0, 0);

  Meter(PrintStream err, BooleanSupplier isTerminal) {
    painter = new Thread(() -> paint(err, isTerminal), "progress");
    painter.setDaemon(true);
  }

  /** A total of 0 stands for work of unknown length. */
  @Override
  public void update(String task, long done, long total) {
    step = new Step(task, done, total);
    if (!started.getAndSet(true)) {
      painter.start();
    }
  }

  private void paint(PrintStream err, BooleanSupplier isTerminal) {
    try {
      if (closed.await(QUIET_MILLIS, TimeUnit.MILLISECONDS) || !isTerminal.getAsBoolean()) {
        return;
      }
      try (Bar bar = new Bar(err)) {
        do {
          bar.show(step);
        } while (!closed.await(REDRAW_MILLIS, TimeUnit.MILLISECONDS));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Wipes the bar off the screen. */
  @Override
  public void close() {
    closed.countDown();
    try {
      painter.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
