package org.splinecheck.nulldist.conditional;

import org.splinecheck.spi.FRatio;

/**
 * The distribution of q, the share of S that lies outside a head of m among N contrasts: beta with
 * b = (N - m)/2 and m/2. For an even m, P(share ≤ q) = q^b Σ (b)_i (1 - q)^i / i!, over i &lt; m/2.
 * For one thread.
 */
final class ShareLaw {
  private static final double LARGE = 1e100;

  private final int head;
  private final int rest;
  private final double[] ratios;

  /** The probability and the density at the last q, times the weight. */
  double probability;

  double density;

  ShareLaw(int head, int contrasts) {
    this.head = head;
    rest = contrasts - head;
    ratios = new double[Math.max(0, head / 2 - 1)];
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = (0.5 * rest + i) / (i + 1);
    }
  }

  void evaluate(double q, double logWeight) {
    if (!(q > 0 && q < 1)) {
      probability = q >= 1 ? Math.exp(logWeight) : 0;
      density = 0;
    } else if (head % 2 == 0) {
      double log = logWeight + 0.5 * rest * Math.log(q);
      double term = 1;
      double sum = 1;
      for (double ratio : ratios) {
        term *= ratio * (1 - q);
        sum += term;
        if (sum > LARGE) {
          log += Math.log(sum);
          term /= sum;
          sum = 1;
        }
      }
      double factor = Math.exp(log);
      probability = factor * sum;
      density = factor * term * (0.5 * rest + ratios.length) / q;
    } else {
      double step = 1e-4 * q * (1 - q);
      probability = Math.exp(logWeight + logProbability(q));
      density = (probability - Math.exp(logWeight + logProbability(q - step))) / step;
    }
  }

  private double logProbability(double q) {
    return FRatio.logTail((1 - q) * rest / (q * head), head, rest);
  }
}
