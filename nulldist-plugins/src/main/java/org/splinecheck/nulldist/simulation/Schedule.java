package org.splinecheck.nulldist.simulation;

/**
 * When to stop drawing. It looks only at a statistic's own estimate, and only at fixed checkpoints,
 * so a p-value is the same alone as beside other tests or other groups.
 */
public sealed interface Schedule {
  /** Returns the draws at the first look. */
  int first();

  /** Returns the draws at the next look; no more than were made, to stop. */
  int next(Estimate estimate);

  /** Returns the least of 512, 1024, 1536, 2048, 3072, 4096, ... that is at least this many. */
  private static int checkpoint(double draws) {
    int power = 512;
    while (2 * power < draws) {
      power *= 2;
    }
    return draws <= power ? power : power > 512 && draws <= 1.5 * power ? power / 2 * 3 : 2 * power;
  }

  /**
   * As many as the user asked for.
   *
   * @param draws that number
   */
  record Fixed(int draws) implements Schedule {
    @Override
    public int first() {
      return draws;
    }

    @Override
    public int next(Estimate estimate) {
      return draws;
    }
  }

  /**
   * Until the standard error is small.
   *
   * @param limit the most draws
   * @param givesUp whether to stop once the limit is clearly too few, for a better method
   * @param precision the standard error that is aimed at, besides a share of p
   */
  record Precise(int limit, boolean givesUp, double precision) implements Schedule {
    @Override
    public int first() {
      return checkpoint(Math.min(limit, 2048));
    }

    @Override
    public int next(Estimate estimate) {
      double needed = estimate.needed(estimate.p(), precision);
      double hopeful =
          (estimate.hits() + 3 + 3 * Math.sqrt((double) estimate.hits())) / estimate.draws();
      if (needed <= estimate.draws()
          || (givesUp && hopeful < 0.1 && estimate.needed(hopeful, precision) > limit)) {
        return estimate.draws();
      }
      return checkpoint(
          Math.min(
              limit, estimate.hits() < 10 ? Math.min(needed, 8.0 * estimate.draws()) : needed));
    }
  }

  /**
   * As the usual schedule, and then on to a finer standard error, unless that is out of reach.
   *
   * @param limit the most draws for that
   */
  record Finer(Schedule usual, double precision, int limit) implements Schedule {
    @Override
    public int first() {
      return usual.first();
    }

    @Override
    public int next(Estimate estimate) {
      int next = usual.next(estimate);
      double p = estimate.p();
      double needed = estimate.inflation() * p * (1 - p) / (precision * precision);
      return next > estimate.draws() || needed <= estimate.draws() || needed > limit
          ? next
          : checkpoint(needed);
    }
  }

  /**
   * Until it is clear on which side of a level the p-value lies.
   *
   * @param level the level
   * @param limit the most draws
   */
  record Decisive(double level, int limit) implements Schedule {
    @Override
    public int first() {
      return 512;
    }

    @Override
    public int next(Estimate estimate) {
      double error = Math.sqrt(estimate.inflation() * level * (1 - level) / estimate.draws());
      return Math.abs(estimate.p() - level) > 3.5 * error
          ? estimate.draws()
          : checkpoint(Math.min(limit, 2.0 * estimate.draws()));
    }
  }
}
