package org.splinecheck.nulldist.conditional;

import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

/**
 * The sweep of a rare region that holds its probability. The rarer, the narrower it is.
 *
 * @param logHeight the rough log probability of its likeliest slice; -∞ if all are impossible
 */
record Ridge(Sweep sweep, double logHeight) {
  private static final double STEP = 1.5;
  private static final int FEWEST_STEPS = 8;
  private static final int MOST_ZOOMS = 24;

  /** Zooms in until several slices lie within {@code depth} of the likeliest, on the log scale. */
  static Ridge of(Supremum.Region region, Spectrum spectrum, double depth) {
    Sweep sweep = Sweep.all(region, spectrum);
    double[] a = new double[spectrum.rank()];
    for (int zoom = 0; ; zoom++) {
      int steps = sweep.steps(STEP, FEWEST_STEPS);
      double[] heights = new double[steps + 1];
      double[] nearness = new double[steps + 1];
      for (int j = 0; j <= steps; j++) {
        heights[j] = Sweep.logProbability(region, sweep.u(j, steps), a, spectrum);
        nearness[j] = a[0] / (a[0] - (spectrum.remainderDf() > 0 ? -1 : a[a.length - 1]));
      }
      double height = heights[greatest(heights)];
      int first = 0;
      int last = steps;
      if (height == Double.NEGATIVE_INFINITY) {
        // If any slice is possible, it lies by the one that comes nearest.
        first = greatest(nearness);
        last = first;
      } else {
        while (heights[first] < height - depth) {
          first++;
        }
        while (heights[last] < height - depth) {
          last--;
        }
      }
      sweep = sweep.between(first - 1, last + 1, steps);
      if (last - first >= 3 || steps == 0 || zoom == MOST_ZOOMS) {
        return new Ridge(sweep, height);
      }
    }
  }

  private static int greatest(double[] values) {
    int best = 0;
    for (int j = 1; j < values.length; j++) {
      best = values[j] > values[best] ? j : best;
    }
    return best;
  }
}
