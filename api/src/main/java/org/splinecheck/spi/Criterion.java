package org.splinecheck.spi;

import java.util.Arrays;

/**
 * A criterion for the smoothing parameter, as a gain over γ = 0: gain(γ) = -log(Q/S) - penalty(γ),
 * where Q = Σ s^power z² + R and s = 1/(1 + γμ). Derivatives are in u = log γ.
 */
abstract sealed class Criterion {
  final double[] mu;
  final int power;

  private Criterion(double[] mu, int power) {
    this.mu = mu;
    this.power = power;
  }

  /** Returns the factor that turns a gain into a score. */
  abstract double scale();

  abstract double penalty(double gamma);

  /** Returns the penalty's derivative in γ at 0. */
  abstract double penaltySlope();

  /** Fills in the gain's first and second derivatives. */
  abstract void derivatives(double gamma, double[] squares, double remainder, double[] into);

  /** Returns the largest eigenvalue involved, which sets where the criterion starts to bend. */
  double largest() {
    return mu[0];
  }

  /** Returns the weight of z² in Q. */
  final double weight(double gamma, int k) {
    double s = 1 / (1 + gamma * mu[k]);
    return power == 1 ? s : s * s;
  }

  final double gain(double gamma, double[] squares, double remainder) {
    double kept = remainder;
    double removed = 0;
    for (int k = 0; k < mu.length; k++) {
      double s = 1 / (1 + gamma * mu[k]);
      double e = gamma * mu[k] * s;
      kept += (power == 1 ? s : s * s) * squares[k];
      removed += (power == 1 ? e : e * (1 + s)) * squares[k];
    }
    return Logs.log1p(removed / kept) - penalty(gamma);
  }

  /** A likelihood: the penalty is Σ log(1 + γξ) / size. With ξ = μ and size N it is restricted. */
  static final class Likelihood extends Criterion {
    private final double[] xi;
    private final int size;

    Likelihood(double[] mu, double[] xi, int size) {
      super(mu, 1);
      this.xi = xi;
      this.size = size;
    }

    @Override
    double scale() {
      return size;
    }

    @Override
    double largest() {
      return Arrays.stream(xi).reduce(mu[0], Math::max);
    }

    @Override
    double penalty(double gamma) {
      // One logarithm of Π(1 + γξ) - 1 in place of K, emptied before it can overflow.
      double sum = 0;
      double product = 0;
      for (double value : xi) {
        double x = gamma * value;
        product = product * (1 + x) + x;
        if (product > 1e150) {
          sum += Math.log(product);
          product = 0;
        }
      }
      return (sum + Logs.log1p(product)) / size;
    }

    @Override
    double penaltySlope() {
      return Arrays.stream(xi).sum() / size;
    }

    @Override
    void derivatives(double gamma, double[] squares, double remainder, double[] into) {
      double q = remainder;
      double q1 = 0;
      double q2 = 0;
      double p1 = 0;
      double p2 = 0;
      for (int k = 0; k < mu.length; k++) {
        double s = 1 / (1 + gamma * mu[k]);
        double e = gamma * mu[k] * s;
        double term = s * squares[k];
        q += term;
        q1 += term * e;
        q2 += term * e * (s - e);
        p1 += e;
        p2 += e * s;
      }
      if (xi != mu) {
        p1 = 0;
        p2 = 0;
        for (double value : xi) {
          double s = 1 / (1 + gamma * value);
          p1 += gamma * value * s;
          p2 += gamma * value * s * s;
        }
      }
      into[0] = q1 / q - p1 / size;
      into[1] = q2 / q + (q1 / q) * (q1 / q) - p2 / size;
    }
  }

  /** Generalized cross-validation: the penalty is 2 log(N / (Σs + r)). */
  static final class CrossValidation extends Criterion {
    private final int remainderDf;

    private final double scale;

    CrossValidation(Spectrum spectrum) {
      super(spectrum.eigenvalues(), 2);
      remainderDf = spectrum.remainderDf();
      scale = spectrum.isDispersionKnown() ? spectrum.contrasts() : 1;
    }

    @Override
    double scale() {
      return scale;
    }

    @Override
    double penalty(double gamma) {
      double trace = remainderDf;
      double spent = 0;
      for (double value : mu) {
        double s = 1 / (1 + gamma * value);
        trace += s;
        spent += gamma * value * s;
      }
      return 2 * Logs.log1p(spent / trace);
    }

    @Override
    double penaltySlope() {
      return 2 * Arrays.stream(mu).sum() / (mu.length + remainderDf);
    }

    @Override
    void derivatives(double gamma, double[] squares, double remainder, double[] into) {
      double q = remainder;
      double q1 = 0;
      double q2 = 0;
      double t = remainderDf;
      double t1 = 0;
      double t2 = 0;
      for (int k = 0; k < mu.length; k++) {
        double s = 1 / (1 + gamma * mu[k]);
        double e = gamma * mu[k] * s;
        double term = s * s * squares[k];
        q += term;
        q1 += term * e;
        q2 += term * e * (s - 2 * e);
        t += s;
        t1 += s * e;
        t2 += s * e * (s - e);
      }
      into[0] = 2 * (q1 / q - t1 / t);
      into[1] = 2 * (q2 / q + 2 * (q1 / q) * (q1 / q) - t2 / t - (t1 / t) * (t1 / t));
    }
  }
}
