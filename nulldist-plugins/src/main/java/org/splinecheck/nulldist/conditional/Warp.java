package org.splinecheck.nulldist.conditional;

import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

/**
 * A smooth change of scale from v to a region's u. Even steps of v are even in u where any s
 * changes, and lengthen towards γ = 0, and towards γ = ∞ if that is a limit too.
 *
 * @param low the v at which the steps have doubled on the way down
 * @param high the same on the way up
 */
record Warp(double low, double high) {
  private static final double MARGIN = 2.5;
  private static final double EASING = 1.5;

  static Warp of(Supremum.Region region, Spectrum spectrum) {
    if (!(region instanceof Supremum.MovableRegion)) {
      return new Warp(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double[] mu = spectrum.eigenvalues();
    return new Warp(
        onset(mu) - MARGIN,
        spectrum.remainderDf() > 0
            ? Double.POSITIVE_INFINITY
            : MARGIN + 1 - Math.log(mu[mu.length - 1]));
  }

  /** Returns the log γ at which the spline starts to matter: where Σ(γμ)² is 1. */
  static double onset(double[] mu) {
    double sum = 0;
    for (double value : mu) {
      sum += (value / mu[0]) * (value / mu[0]);
    }
    return -Math.log(mu[0]) - 0.5 * Math.log(sum);
  }

  double u(double v) {
    return v + EASING * (Math.exp((v - high) / EASING) - Math.exp((low - v) / EASING));
  }

  /** Returns the λ of an {@link Arch}: 1 where the steps are long, and small between. */
  double lambda(double u) {
    double below = 1 / (1 + Math.exp(u - low - MARGIN));
    double above = 1 / (1 + Math.exp(high - MARGIN - u));
    return Math.max(0.1, Math.max(below, above));
  }

  double v(double u) {
    // From here Newton's steps approach the root from one side.
    double v =
        u < low
            ? low - EASING * Math.log(1 + (low - u) / EASING)
            : u > high ? high + EASING * Math.log(1 + (u - high) / EASING) : u;
    for (int iteration = 0; iteration < 8; iteration++) {
      v -= (u(v) - u) / (1 + Math.exp((v - high) / EASING) + Math.exp((low - v) / EASING));
    }
    return v;
  }
}
