package org.splinecheck.nulldist.conditional;

import java.util.function.DoubleFunction;
import org.splinecheck.nulldist.importance.NormalTilt;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

/** A part of a region, from one v of a {@link Warp} to another. */
record Sweep(Supremum.Region region, Warp warp, double from, double to) {
  static Sweep all(Supremum.Region region, Spectrum spectrum) {
    Warp warp = Warp.of(region, spectrum);
    return new Sweep(region, warp, warp.v(region.lower()), warp.v(region.upper()));
  }

  /**
   * Returns all of a movable region that matters, at its own score or any higher one.
   *
   * @param regions the region of each score
   * @param typical a score of the usual order
   * @param negligible the probability of a slice that may be left out
   */
  static Sweep likely(
      Supremum.MovableRegion region,
      DoubleFunction<Supremum.Region> regions,
      double typical,
      Spectrum spectrum,
      double negligible) {
    Warp warp = Warp.of(region, spectrum);
    double[] a = new double[spectrum.rank()];
    double least = Math.log(negligible);
    // Scores up to x need no u beyond its upper end, and higher ones hardly ever do.
    double upper;
    for (double x = typical; ; x *= 1.5) {
      Supremum.Region rare = regions.apply(x);
      upper = rare.upper();
      if (!(logProbability(rare, upper, a, spectrum) > least)) {
        break;
      }
    }
    double to = warp.v(upper);
    // The slices below some γ add a probability of about γ/20, in the unit of the onset.
    double from = Math.min(to - 1, warp.v(Warp.onset(spectrum.eigenvalues()) + least + 3));
    while (to > from + 2 && logProbability(region, warp.u(to - 1), a, spectrum) < least) {
      to--;
    }
    return new Sweep(region, warp, from, to);
  }

  /** Returns the rough log probability of the slice at u, whose coefficients it leaves in a. */
  static double logProbability(Supremum.Region region, double u, double[] a, Spectrum spectrum) {
    region.coefficients(u, a);
    return NormalTilt.towards(a, spectrum.remainderDf(), Tilts.BALANCE).roughLogProbability();
  }

  /** Returns how many steps of at most this length it takes: none if it is a point. */
  int steps(double step, int fewest) {
    return to > from ? Math.max(fewest, (int) Math.ceil((to - from) / step)) : 0;
  }

  /** Returns the u after j of so many steps. */
  double u(int j, int steps) {
    return warp.u(v(j, steps));
  }

  /** Returns the part between two of so many steps, as far as it goes. */
  Sweep between(int first, int last, int steps) {
    return new Sweep(region, warp, v(first, steps), v(last, steps));
  }

  private double v(int j, int steps) {
    return j <= 0 ? from : j >= steps ? to : from + (to - from) * j / steps;
  }
}
