package org.splinecheck.nulldist.conditional;

import java.util.OptionalDouble;
import org.splinecheck.api.PValue;
import org.splinecheck.nulldist.simulation.Estimate;

/**
 * When an average has enough lines: once its standard error is small, or once it is clear on which
 * side of a level it lies. It looks only at that average, so a p-value is the same alone as beside
 * other tests.
 */
record Goal(Resolution resolution, OptionalDouble level) {
  private static final int MOST_BLOCKS = 1 << 12;

  /** A precision that the user set is worth a thousand million lines. */
  private static final int MOST_BLOCKS_ON_REQUEST = 1 << 22;

  /** An error of this share of the level moves a rejection rate by no more than that. */
  private static final double NEAR_LEVEL = 0.01;

  private static final int MOST_BLOCKS_TO_DECIDE = 32;

  /** Returns the blocks at the next look; no more than it has, to stop. */
  int next(Average average) {
    int blocks = average.blocks();
    double excess = average.relativeError() / aim(average);
    int most = resolution.fineness() < 1 ? MOST_BLOCKS_ON_REQUEST : MOST_BLOCKS;
    if (level.isPresent()) {
      double gap = Math.abs(average.log() - Math.log(level.getAsDouble()));
      excess = average.relativeError() / Math.max(NEAR_LEVEL, gap / 4);
      most = MOST_BLOCKS_TO_DECIDE;
    }
    boolean hopeless = blocks >= MOST_BLOCKS_TO_DECIDE && blocks * Math.pow(excess, 1.5) > most;
    if (excess <= 1 || blocks >= most || hopeless) {
      return blocks;
    }
    // Sobol points are at their most even in powers of two, and next to that halfway between.
    int power = Integer.highestOneBit(blocks);
    boolean near = blocks == power && blocks > 1 && excess < 1.25;
    return Math.min(most, near ? power / 2 * 3 : power * (excess > 4 ? 4 : 2));
  }

  /** Returns the relative error that the lines may leave. */
  private double aim(Average average) {
    double aim = Math.min(Estimate.RELATIVE_ERROR, resolution.precision() / average.value());
    return Math.sqrt(Math.max(0, aim * aim - allowance(average) * allowance(average)));
  }

  private double allowance(Average average) {
    return resolution.at(average.value()).allowance();
  }

  /** Returns the p-value, which is an upper bound if the lines could not resolve it. */
  PValue toPValue(Average average, String method) {
    double error = Math.hypot(average.relativeError(), allowance(average));
    long draws = (long) average.blocks() * SobolSequence.BLOCK;
    boolean bound = level.isEmpty() && error > Estimate.RELATIVE_ERROR;
    return new PValue(
        Math.min(0, average.log() + (bound ? Math.log1p(2 * error) : 0)),
        bound ? OptionalDouble.empty() : OptionalDouble.of(error),
        bound,
        method,
        draws);
  }
}
