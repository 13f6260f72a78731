package org.splinecheck.nulldist.conditional;

import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

/**
 * The stretch of a rare region that holds its probability. The rarer, the narrower it is.
 *
 * @param from its least v
 * @param to its greatest v
 * @param logHeight the rough log probability of its likeliest slice; -∞ if all are impossible
 */
record Ridge(Supremum.Region region, Axis axis, double from, double to, double logHeight) {
  private static final double STEP = 1;
  private static final int STEPS = 8;
  private static final int MOST_ZOOMS = 24;

  /** A ridge has at least these steps at the default precision. */
  private static final int FEWEST_STEPS = 20;

  /** Slices this far below the likeliest, on the log scale, do not count at that precision. */
  private static final double DEPTH = 9;

  static Ridge of(Supremum.Region region, Spectrum spectrum, Resolution resolution) {
    Axis axis = Axis.of(region, spectrum);
    double from = axis.v(region.lower());
    double to = axis.v(region.upper());
    double depth = DEPTH - Math.log(resolution.fineness());
    double[] a = new double[spectrum.rank()];
    for (int zoom = 0; ; zoom++) {
      int steps = to > from ? Math.max(STEPS, Slices.steps(to - from, STEP)) : 0;
      double step = steps == 0 ? 0 : (to - from) / steps;
      double[] heights = new double[steps + 1];
      double height = Double.NEGATIVE_INFINITY;
      double nearest = Double.NEGATIVE_INFINITY;
      int first = 0;
      for (int j = 0; j <= steps; j++) {
        heights[j] = Slices.logProbability(region, axis.u(from + j * step), a, spectrum);
        height = Math.max(height, heights[j]);
        // Should every slice be impossible, a possible one can only lie by the one that comes
        // nearest.
        if (a[0] / (a[0] - a[a.length - 1] + (spectrum.remainderDf() > 0 ? 1 : 0)) > nearest) {
          nearest = a[0] / (a[0] - a[a.length - 1] + (spectrum.remainderDf() > 0 ? 1 : 0));
          first = j;
        }
      }
      int last = first;
      if (height > Double.NEGATIVE_INFINITY) {
        for (first = 0; !(heights[first] >= height - depth); ) {
          first++;
        }
        for (last = steps; !(heights[last] >= height - depth); ) {
          last--;
        }
      }
      to = last + 1 < steps ? from + (last + 1) * step : to;
      from += Math.max(0, first - 1) * step;
      if (last - first >= 3 || steps == 0 || zoom == MOST_ZOOMS) {
        return new Ridge(region, axis, from, to, height);
      }
    }
  }

  Slices slices(int rank, Resolution resolution) {
    double step = resolution.step() * Math.min(1, (to - from) / (FEWEST_STEPS * Resolution.STEP));
    return new Slices(region, axis, from, to, Slices.steps(to - from, step), rank);
  }
}
