package org.splinecheck.nulldist.importance;

import java.util.Arrays;

/**
 * The exponential tilt towards the event Q = Σ a_k z_k² - R ≥ 0, at the saddlepoint θ where Q has
 * mean 0. Under it z_k is normal with precision 1 - 2θa_k, and R is χ² over 1 + 2θ.
 *
 * @param twoTheta 2θ
 * @param precisions 1 - 2θa_k
 * @param logDeterminant the sum of their logarithms
 * @param logBound the logarithm of Chernoff's bound on the event, Π(1 - 2θa)^(-1/2) with R's terms
 * @param deviation the standard deviation of Q under the tilt
 */
public record NormalTilt(
    double twoTheta,
    double[] precisions,
    double logDeterminant,
    double logBound,
    double deviation) {
  private static final double LEAST_LOG_PRECISION = -40;

  /**
   * Returns the tilt; its bound is 0 if the event is impossible.
   *
   * @param balance how many standard deviations the mean of Q may lie from 0
   */
  public static NormalTilt towards(double[] a, int remainderDf, double balance) {
    double largest = Double.NEGATIVE_INFINITY;
    double mean = -remainderDf;
    double squares = remainderDf;
    for (double value : a) {
      largest = value > largest ? value : largest;
      mean += value;
      squares += value * value;
    }
    double[] precisions = new double[a.length];
    if (!(largest > 0) || mean >= 0) {
      Arrays.fill(precisions, 1);
      double logBound = largest > 0 ? 0 : Double.NEGATIVE_INFINITY;
      return new NormalTilt(0, precisions, 0, logBound, Math.sqrt(2 * squares));
    }
    // Newton's method on the log of Q's positive part over its negative one. It moves the log of
    // the least precision, since 2θ comes very close to its pole, 1/largest.
    double low = LEAST_LOG_PRECISION;
    double high = 0;
    double logLeast = -1;
    for (int iteration = 0; ; iteration++) {
      double least = Math.exp(logLeast);
      double twoTheta = (1 - least) / largest;
      double up = 0;
      double upSquares = 0;
      double down = Double.MIN_NORMAL + remainderDf / (1 + twoTheta);
      double downSquares = down / (1 + twoTheta);
      for (int k = 0; k < a.length; k++) {
        precisions[k] = least + twoTheta * (largest - a[k]);
        double term = a[k] / precisions[k];
        if (term > 0) {
          up += term;
          upSquares += term * term;
        } else {
          down -= term;
          downSquares += term * term;
        }
      }
      double deviation = Math.sqrt(2 * (upSquares + downSquares));
      if (Math.abs(up - down) <= balance * deviation || iteration == 100) {
        double logDeterminant = logProduct(precisions);
        double logBound = -0.5 * (logDeterminant + remainderDf * Math.log(1 + twoTheta));
        return new NormalTilt(twoTheta, precisions, logDeterminant, logBound, deviation);
      }
      if (up > down) {
        low = logLeast;
      } else {
        high = logLeast;
      }
      double slope = (upSquares / up + downSquares / down) * least / largest;
      double next = logLeast + Math.log(up / down) / slope;
      logLeast = next > low && next < high ? next : 0.5 * (low + high);
    }
  }

  private static double logProduct(double[] factors) {
    double log = 0;
    double product = 1;
    for (double factor : factors) {
      product *= factor;
      if (product > 1e100 || product < 1e-100) {
        log += Math.log(product);
        product = 1;
      }
    }
    return log + Math.log(product);
  }

  /** Returns the log probability of the event, to within a factor of about 2 at any depth. */
  public double roughLogProbability() {
    return logBound - Math.log(2 + Math.sqrt(Math.PI / 2) * twoTheta * deviation);
  }
}
