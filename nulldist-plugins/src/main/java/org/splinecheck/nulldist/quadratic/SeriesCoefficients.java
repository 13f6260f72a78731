package org.splinecheck.nulldist.quadratic;

import java.util.function.DoubleUnaryOperator;
import org.splinecheck.api.ComputationException;

/**
 * The coefficients c₀, c₁, … of C(z) = Π (1 - γ_j z)^(-df_j/2), one at a time. Each of the
 * classical series is a sum of these times known functions. Their majorants, the coefficients with
 * |γ| in place of γ, bound both the rounding and what is cut off.
 */
final class SeriesCoefficients {
  /** The relative error that a series must prove. */
  static final double ACCURACY = 1e-6;

  /** A series goes on until what is cut off is this share of the tail. */
  static final double TRUNCATION = 1e-9;

  /** Below this, underflow could have taken digits that the bounds do not count. */
  static final double TINY = 1e-280;

  private static final double EPSILON = Math.ulp(1.0);
  private static final int MOST_TERMS = 200_000;
  private static final int MOST_WORK = 10_000_000;

  private final int[] df;
  private final double[] gammas;
  private final double[] sums;
  private final double[] majorantSums;

  // Radii inside the circle of convergence and the majorant there, as logarithms.
  private final double[] logRadii = new double[20];
  private final double[] logValues = new double[logRadii.length];

  private int index;
  private double coefficient = 1;
  private double majorant = 1;

  /** Starts at c₀ = 1, given γ as a function of the weight. */
  SeriesCoefficients(ChiSquareSum q, DoubleUnaryOperator gamma) {
    df = q.df();
    gammas = new double[q.size()];
    sums = new double[q.size()];
    majorantSums = new double[q.size()];
    double largest = EPSILON;
    for (int j = 0; j < gammas.length; j++) {
      gammas[j] = gamma.applyAsDouble(q.weights()[j]);
      largest = Math.max(largest, Math.abs(gammas[j]));
    }
    for (int i = 0; i < logRadii.length; i++) {
      logRadii[i] = -Math.log(largest) * (1 - Math.pow(0.7, i + 1));
      double radius = Math.exp(logRadii[i]);
      for (int j = 0; j < gammas.length; j++) {
        logValues[i] -= 0.5 * df[j] * Math.log1p(-Math.abs(gammas[j]) * radius);
      }
    }
  }

  /** Moves to the next coefficient, by k·c_k = ½ Σ_j df_j Σ_i γ_j^i c_(k-i); false to give up. */
  boolean advance() {
    index++;
    double next = 0;
    double nextMajorant = 0;
    for (int j = 0; j < gammas.length; j++) {
      sums[j] = gammas[j] * (sums[j] + coefficient);
      majorantSums[j] = Math.abs(gammas[j]) * (majorantSums[j] + majorant);
      next += df[j] * sums[j];
      nextMajorant += df[j] * majorantSums[j];
    }
    coefficient = next / (2 * index);
    majorant = nextMajorant / (2 * index);
    return index <= Math.min(MOST_TERMS, MOST_WORK / gammas.length) && majorant < 1 / TINY;
  }

  int index() {
    return index;
  }

  double coefficient() {
    return coefficient;
  }

  /** Bounds the rounding error of the coefficient, times a factor with its own, in epsilons. */
  double rounding(double factorEpsilons) {
    return majorant * EPSILON * ((index + 1.0) * (gammas.length + 8) + factorEpsilons);
  }

  /** Bounds log Σ|c_k| over the later k by Cauchy's estimate, if every |γ| is below 1. */
  double logRest() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < logRadii.length; i++) {
      least = Math.min(least, logValues[i] - (index + 1) * logRadii[i]);
    }
    return least;
  }

  /** Bounds, in epsilons, the relative error of a χ² tail or density on 2a df at 2y. */
  static double gammaEpsilons(double a, double y) {
    return 100 + 4 * (y + a * (Math.abs(Math.log(y)) + Math.log1p(a)));
  }

  /** Returns the log of a tail if its error is small enough, and otherwise NaN. */
  static double verified(double tail, double error) {
    return tail > TINY && tail < 1 + ACCURACY && error <= ACCURACY * tail
        ? Math.min(0, Math.log(tail))
        : Double.NaN;
  }

  /** Returns a verified log tail, or says that the method has failed. */
  static double orFail(double logTail, String method) {
    if (Double.isNaN(logTail)) {
      throw new ComputationException(
          "The null method "
              + method
              + " cannot reach a relative error of 1e-6: the eigenvalues are too widely spread for"
              + " its series, or the tail is too far out. Use --null davies.");
    }
    return logTail;
  }
}
