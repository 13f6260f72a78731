package org.splinecheck.cli;

import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.splinecheck.io.console.StandardStreams;

/** The progress bar itself. Only this class loads its library. */
final class Bar implements AutoCloseable {
  private static final int WIDTH = 72;

  private final PrintStream err;
  private @Nullable ProgressBar bar;
  private Meter.Step last = new Meter.Step("", 0, 0);
  private boolean closed;

  Bar(PrintStream err) {
    this.err = err;
  }

  void show(Meter.Step step) {
    ProgressBar shown = bar;
    if (shown == null || !step.task().equals(last.task()) || step.total() != last.total()) {
      stop();
      shown =
          ProgressBar.builder()
              .setTaskName(StandardStreams.printable(step.task()))
              .setInitialMax(step.total() > 0 ? step.total() : -1)
              .startsFrom(step.done(), Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
      bar = shown;
    }
    shown.stepTo(step.done());
    last = step;
  }

  /** The library draws from a thread of its own, which may come late. */
  private synchronized void draw(String line) {
    if (!closed) {
      err.print("\r" + line + " ".repeat(Math.max(0, WIDTH - line.length())));
      err.flush();
    }
  }

  private void stop() {
    if (bar != null) {
      bar.close();
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      err.print("\r" + " ".repeat(WIDTH) + "\r");
      err.flush();
    }
    stop();
  }
}
