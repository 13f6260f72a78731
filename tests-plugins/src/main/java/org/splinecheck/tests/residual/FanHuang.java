package org.splinecheck.tests.residual;

import org.splinecheck.spi.Design;
import org.splinecheck.spi.NotApplicableException;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.Statistic;

/**
 * The adaptive Neyman test of Fan and Huang (2001).
 *
 * <p>Let c be the Fourier coefficients of the residuals in order of x, and σ² the variance of those
 * after the first n/4. With T* the largest over m of Σ_(i ≤ m) (c_i² - σ²)/√(2mσ⁴), and L = log log
 * n, the statistic is √(2L)·T* - 2L - ½ log L + ½ log 4π. Its limit law is reached too slowly to be
 * of use, so it is calibrated by simulation.
 */
public final class FanHuang implements Statistic {
  private static final int LEAST_ROWS = 4;

  @Override
  public String name() {
    return "fan-huang";
  }

  @Override
  public String description() {
    return "Adaptive Neyman test on the Fourier coefficients of the residuals";
  }

  @Override
  public boolean coversAddedTerms() {
    return true;
  }

  @Override
  public Score prepare(Design design, Options options) {
    if (design.spectrum().isDispersionKnown()) {
      throw new NotApplicableException(
          "fan-huang does not suit this family, whose variance follows from its mean. Use gcv, or a quasi family.");
    }
    if (design.rows() < LEAST_ROWS || design.rows() - design.modelRank() < 2) {
      throw new NotApplicableException(
          "fan-huang needs at least "
              + LEAST_ROWS
              + " rows, and two more than the model has coefficients. Measure at more points.");
    }
    int[] order = design.order();
    RealFourier fourier = new RealFourier(order.length);
    return observation -> statistic(fourier.coefficients(observation.residuals(), order));
  }

  private static double statistic(double[] coefficients) {
    double variance = highFrequencyVariance(coefficients);
    double sum = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int m = 1; m <= coefficients.length; m++) {
      sum += coefficients[m - 1] * coefficients[m - 1] / variance - 1;
      best = Math.max(best, sum / Math.sqrt(2.0 * m));
    }
    double logLog = Math.log(Math.log(coefficients.length));
    return Math.sqrt(2 * logLog) * best - 2 * logLog - Math.log(logLog / (4 * Math.PI)) / 2;
  }

  private static double highFrequencyVariance(double[] coefficients) {
    int first = coefficients.length / 4;
    int count = coefficients.length - first;
    double mean = 0;
    for (int i = first; i < coefficients.length; i++) {
      mean += coefficients[i] / count;
    }
    double squares = 0;
    double total = 0;
    for (int i = 0; i < coefficients.length; i++) {
      total += coefficients[i] * coefficients[i];
      squares += i < first ? 0 : (coefficients[i] - mean) * (coefficients[i] - mean);
    }
    // A slow wave without noise has no variance here but rounding; keep its score finite.
    return Math.max(squares / count, 1e-32 * total + Double.MIN_NORMAL);
  }
}
