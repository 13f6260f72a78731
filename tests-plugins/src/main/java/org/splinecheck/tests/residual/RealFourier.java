package org.splinecheck.tests.residual;

import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * The real Fourier coefficients of a series of any length n. Bluestein's identity 2ij = i² + j² -
 * (j - i)² makes them a convolution with a chirp, which transforms of a power of two can do.
 *
 * <p>Hipparchus does those, but no other length. JTransforms 3.1 takes any: it measured 9 times as
 * fast at n = 100 and 1,000, and 0.5 and 1.3 times at the primes 101 and 1,009. But it would add
 * three jars and 3.4 MB to every program that uses these tests, for one that is not run by default.
 */
final class RealFourier {
  private final double[] cos;
  private final double[] sin;
  private final double[][] chirpTransform;

  RealFourier(int n) {
    cos = new double[n];
    sin = new double[n];
    int size = 2 * Integer.highestOneBit(n + n / 2 - 1);
    chirpTransform = new double[2][size];
    for (int k = 0; k < n; k++) {
      double angle = Math.PI * (double) ((long) k * k % (2L * n)) / n;
      cos[k] = Math.cos(angle);
      sin[k] = Math.sin(angle);
    }
    for (int lag = 1 - n; lag <= n / 2; lag++) {
      chirpTransform[0][Math.floorMod(lag, size)] = cos[Math.abs(lag)];
      chirpTransform[1][Math.floorMod(lag, size)] = sin[Math.abs(lag)];
    }
    transform(chirpTransform, TransformType.FORWARD);
  }

  /**
   * Returns √(2/n) Σ e_i cos(2πij/n) and then the same with the sine, for j from 1 to n/2, where e₁
   * to e_n are the values in the given order. If n is odd, Σe/√n comes last.
   */
  double[] coefficients(double[] values, int[] order) {
    int n = cos.length;
    double[][] work = new double[2][chirpTransform[0].length];
    double[] re = work[0];
    double[] im = work[1];
    for (int i = 0; i < n; i++) {
      double value = values[order[i == 0 ? n - 1 : i - 1]];
      re[i] = value * cos[i];
      im[i] = -value * sin[i];
    }
    transform(work, TransformType.FORWARD);
    for (int k = 0; k < re.length; k++) {
      double real = re[k] * chirpTransform[0][k] - im[k] * chirpTransform[1][k];
      im[k] = re[k] * chirpTransform[1][k] + im[k] * chirpTransform[0][k];
      re[k] = real;
    }
    transform(work, TransformType.INVERSE);
    double scale = Math.sqrt(2.0 / n);
    double[] coefficients = new double[n];
    for (int j = 1; j <= n / 2; j++) {
      coefficients[2 * j - 2] = scale * (re[j] * cos[j] + im[j] * sin[j]);
      coefficients[2 * j - 1] = scale * (re[j] * sin[j] - im[j] * cos[j]);
    }
    if (n % 2 == 1) {
      coefficients[n - 1] = re[0] / Math.sqrt(n);
    }
    return coefficients;
  }

  private static void transform(double[][] data, TransformType direction) {
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, direction);
  }
}
