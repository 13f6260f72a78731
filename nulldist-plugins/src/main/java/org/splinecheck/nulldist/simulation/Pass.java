package org.splinecheck.nulldist.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Score;

/** One sweep over blocks of draws, in which every score that needs them is served. */
final class Pass {
  private final Draws draws;
  private final int end;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Runnable> afterwards = new ArrayList<>();

  private interface Step {
    void take(Draws.Batch batch, int first, int size);
  }

  private record Job(Score score, int from, Step step) {}

  /** Creates a pass that stops after {@code end} draws. */
  Pass(Draws draws, int end) {
    this.draws = draws;
    this.end = end;
  }

  /** Adds to a counter the draws from {@code from} on that reach a threshold. */
  void count(Threshold threshold, int from, AtomicLong hits) {
    jobs.add(
        new Job(
            threshold.score(),
            from,
            (batch, first, size) -> hits.addAndGet(batch.count(threshold, size))));
  }

  /** Extends a sample to the end of the pass. */
  void keep(Score score, SimulatedScores sample) {
    int from = sample.values().length;
    if (from < end) {
      double[] longer = Arrays.copyOf(sample.values(), end);
      jobs.add(
          new Job(
              score,
              from,
              (batch, first, size) ->
                  System.arraycopy(batch.scores(score), 0, longer, first, size)));
      afterwards.add(() -> sample.extendTo(longer));
    }
  }

  void run(NullProblem problem) {
    if (jobs.isEmpty()) {
      return;
    }
    int size = draws.blockSize();
    int firstBlock = jobs.stream().mapToInt(Job::from).min().orElseThrow() / size;
    List<Score> scores = jobs.stream().map(Job::score).distinct().toList();
    problem.inParallel(
        (end - 1) / size + 1 - firstBlock,
        () -> {
          Draws.Batch batch = draws.batch(scores);
          return task -> {
            int block = firstBlock + task;
            batch.draw(block);
            for (Job job : jobs) {
              if (block >= job.from() / size) {
                job.step().take(batch, block * size, Math.min(size, end - block * size));
              }
            }
          };
        });
    afterwards.forEach(Runnable::run);
  }
}
