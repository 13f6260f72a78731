package org.splinecheck.nulldist.conditional;

import java.util.Arrays;
import org.splinecheck.spi.FRatio;

/**
 * The distribution of q, the share of S that lies outside a head of m among N contrasts: beta with
 * b = (N - m)/2 and m/2. For an even m, P(share ≤ q) = q^b Σ (b)_i (1 - q)^i / i!, over i &lt; m/2.
 */
final class ShareLaw {
  private static final double LARGE = 1e100;

  /** With no more terms than this, the sum is negligible wherever q^b underflows. */
  private static final int FEW_TERMS = 200;

  private final int head;
  private final int rest;

  /** The ratio of each term's coefficient to the one before. */
  private final double[] ratios;

  ShareLaw(int head, int contrasts) {
    this.head = head;
    rest = contrasts - head;
    ratios = new double[Math.max(0, head / 2 - 1)];
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = (0.5 * rest + i) / (i + 1);
    }
  }

  /** Fills in the probability and the density at each q, which it first brings into [0, 1]. */
  void evaluate(double[] q, Lines lines, double[] probabilities, double[] densities) {
    clamp(q);
    if (lines.isWeighted() || head % 2 == 1 || ratios.length > FEW_TERMS) {
      for (int i = 0; i < q.length; i++) {
        onLogScale(q[i], lines.logWeight(i), i, probabilities, densities);
      }
      return;
    }
    // Loops of products vectorise, and exponentials do not. The densities first hold q^b.
    Arrays.fill(densities, 1);
    for (int bit = Integer.highestOneBit(rest); bit > 1; bit >>= 1) {
      if ((rest & bit) == 0) {
        square(densities);
      } else {
        squareTimes(densities, q);
      }
    }
    if (rest % 2 == 1) {
      timesRoot(densities, q);
    }
    System.arraycopy(densities, 0, probabilities, 0, q.length);
    for (double ratio : ratios) {
      addTerm(ratio, q, densities, probabilities);
    }
    toDensity(0.5 * rest + ratios.length, q, densities);
  }

  private static void clamp(double[] q) {
    for (int i = 0; i < q.length; i++) {
      q[i] = Math.max(0, Math.min(1, q[i]));
    }
  }

  private static void square(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= values[i];
    }
  }

  private static void squareTimes(double[] values, double[] q) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= values[i] * q[i];
    }
  }

  private static void timesRoot(double[] values, double[] q) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= Math.sqrt(q[i]);
    }
  }

  private static void addTerm(double ratio, double[] q, double[] terms, double[] sums) {
    for (int i = 0; i < q.length; i++) {
      double term = terms[i] * ratio * (1 - q[i]);
      terms[i] = term;
      sums[i] += term;
    }
  }

  private static void toDensity(double factor, double[] q, double[] terms) {
    for (int i = 0; i < q.length; i++) {
      terms[i] *= factor / (q[i] + Double.MIN_NORMAL * LARGE);
    }
  }

  private void onLogScale(
      double q, double logWeight, int line, double[] probabilities, double[] densities) {
    if (q == 0 || q == 1) {
      probabilities[line] = q == 1 ? Math.exp(logWeight) : 0;
      densities[line] = 0;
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
      probabilities[line] = factor * sum;
      densities[line] = factor * term * (0.5 * rest + ratios.length) / q;
    } else {
      double step = 1e-4 * q * (1 - q);
      probabilities[line] = Math.exp(logWeight + logProbability(q));
      densities[line] =
          (probabilities[line] - Math.exp(logWeight + logProbability(q - step))) / step;
    }
  }

  private double logProbability(double q) {
    return FRatio.logTail((1 - q) * rest / (q * head), head, rest);
  }
}
