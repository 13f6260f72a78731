package org.splinecheck.engine.expression;

import org.hipparchus.special.Erf;

/** The standard normal distribution, to full relative precision in the lower tail. */
final class StandardNormal {
  private static final double ROOT_2 = Math.sqrt(2);
  private static final double ROOT_2_PI = Math.sqrt(2 * Math.PI);

  private StandardNormal() {}

  static double density(double z) {
    return Math.exp(-z * z / 2) / ROOT_2_PI;
  }

  static double probability(double z) {
    return Double.isNaN(z) ? z : Erf.erfc(-z / ROOT_2) / 2;
  }

  /** The library inverts 2p - 1, which loses a small p; Newton's method on log Φ restores it. */
  static double quantile(double p) {
    if (p > 0.5) {
      return -quantile(1 - p);
    } else if (!(p > 0)) {
      return p == 0 ? Double.NEGATIVE_INFINITY : Double.NaN;
    }
    double z = ROOT_2 * Erf.erfInv(2 * Math.max(p, 1e-12) - 1);
    z = p < 1e-12 ? -Math.sqrt(-2 * Math.log(p) - Math.log(-4 * Math.PI * Math.log(p))) : z;
    for (int step = 0; step < 3 && p < 0.01; step++) {
      double reached = probability(z);
      z -= Math.log(reached / p) * reached / density(z);
    }
    return z;
  }
}
