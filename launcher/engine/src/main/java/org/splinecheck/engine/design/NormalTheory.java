package org.splinecheck.engine.design;

import java.util.Arrays;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.Axes;
import org.splinecheck.spi.FittedFamily;
import org.splinecheck.spi.Spectrum;

/**
 * How far the normal approximation holds under a family. A spline of a few degrees of freedom, with
 * the smoother A, sees Q = e'Ae of the Pearson residuals e. Rows of granularity κ raise the
 * variance of Q by the share δ = Σ A_ii² κ_i / (2 tr A²), and the log of a tail is then off by
 * about δ |log p|/3 of itself.
 */
final class NormalTheory {
  /** The smoother passes half of this eigenvector. */
  private static final int HALF_PASSED = 6;

  private static final double MOST_EXCESS = 0.025;

  /** The deepest log p that is trusted is this over δ. */
  private static final double DEPTH = -0.25;

  /** A dispersion that is estimated takes up most of a wild row's effect, as with normal errors. */
  private static final double MOST_EXCESS_IF_ESTIMATED = 0.05;

  private NormalTheory() {}

  /** Returns the log of the least p-value that can be trusted; 0 if none can. */
  static double downTo(Spectrum spectrum, Axes axes, FittedFamily fit) {
    double excess = excess(spectrum, axes, fit);
    if (spectrum.isDispersionKnown()) {
      return excess <= MOST_EXCESS ? DEPTH / excess : 0;
    }
    return excess <= MOST_EXCESS_IF_ESTIMATED ? Double.NEGATIVE_INFINITY : 0;
  }

  private static double excess(Spectrum spectrum, Axes axes, FittedFamily fit) {
    double[] mu = spectrum.eigenvalues();
    double half = mu[Math.min(HALF_PASSED, mu.length) - 1];
    int added = spectrum.addedDf();
    double[] passed = new double[Math.min(added + axes.eigenvectors(), axes.entries()[0].length)];
    Arrays.setAll(passed, k -> k < added ? 1 : mu[k - added] / (mu[k - added] + half));
    double sum = 0;
    for (int i = 0; i < axes.rows().length; i++) {
      double leverage = 0;
      for (int k = 0; k < passed.length; k++) {
        leverage += passed[k] * axes.entries()[i][k] * axes.entries()[i][k];
      }
      sum += leverage * leverage * fit.granularity(axes.rows()[i]) / axes.multiplicities()[i];
    }
    return sum / (2 * Vectors.dot(passed, passed));
  }
}
