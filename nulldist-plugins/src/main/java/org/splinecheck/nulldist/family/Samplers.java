package org.splinecheck.nulldist.family;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.splinecheck.spi.Family.Sampler;

/**
 * Samplers that are prepared once for a row and then drawn from thousands of times. Hipparchus
 * inverts a count's distribution function afresh for each draw, which would be most of a test's
 * time.
 */
final class Samplers {
  /** Beyond this variance a table is long, and a rounded gamma variable is as good. */
  private static final double MOST_TABULATED = 10_000;

  private static final double NEGLIGIBLE = 1e-14;

  private Samplers() {}

  /**
   * Returns a count, by its tabulated distribution function.
   *
   * @param ratio P(k + 1)/P(k), given k
   */
  static Sampler counts(double mean, double variance, DoubleUnaryOperator ratio) {
    if (variance > MOST_TABULATED) {
      Sampler smooth = gamma(mean, mean * mean / variance);
      return random -> Math.rint(smooth.draw(random));
    }
    double first = Math.floor(mean);
    double mass = 1;
    for (; first > 0 && mass > NEGLIGIBLE; first--) {
      mass /= ratio.applyAsDouble(first - 1);
    }
    double[] sums = new double[16];
    int size = 0;
    double total = 0;
    for (double k = first; k <= mean || mass > NEGLIGIBLE * total; k++) {
      total += mass;
      sums = size < sums.length ? sums : Arrays.copyOf(sums, 2 * size);
      sums[size++] = total;
      mass *= ratio.applyAsDouble(k);
    }
    return table(first, Arrays.copyOf(sums, size));
  }

  /** A guide gives the place from which to search, so that a draw takes about one comparison. */
  private static Sampler table(double first, double[] sums) {
    double total = sums[sums.length - 1];
    int[] guide = new int[sums.length];
    for (int i = 0, k = 0; i < guide.length; i++) {
      while (sums[k] < total * i / guide.length) {
        k++;
      }
      guide[i] = k;
    }
    return random -> {
      double u = random.nextDouble();
      int k = guide[(int) (u * guide.length)];
      while (sums[k] < u * total) {
        k++;
      }
      return first + k;
    };
  }

  /** Returns a gamma variable, by Marsaglia and Tsang's method. */
  static Sampler gamma(double mean, double shape) {
    double scale = mean / shape;
    return shape >= 1
        ? random -> scale * standardGamma(shape, random)
        : random ->
            Math.max(
                scale * standardGamma(shape + 1, random) * Math.pow(random.nextDouble(), 1 / shape),
                Double.MIN_NORMAL);
  }

  private static double standardGamma(double shape, RandomGenerator random) {
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double x = random.nextGaussian();
      double root = 1 + c * x;
      double v = root * root * root;
      double u = random.nextDouble();
      if (root > 0
          && (u < 1 - 0.0331 * (x * x) * (x * x)
              || Math.log(u) < 0.5 * x * x + d * (1 - v + Math.log(v)))) {
        return d * v;
      }
    }
  }
}
