package org.splinecheck.engine.fit;

import java.util.Arrays;
import org.splinecheck.engine.Tolerance;
import org.splinecheck.engine.nullfit.Linearization;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.Whitening;

/**
 * The mean residual in a window, with its standard error. For the window's indicator a, it is the
 * least-squares coefficient of Ta in the whitened residuals, which for weights is the weighted
 * mean.
 */
record WindowMean(Windows.Rows rows, double mean, double stdError) {
  /** The standard errors on each side of a 90% interval. */
  private static final double WILSON_REACH = 1.645;

  private static final int WILSON_ROUNDS = 8;

  /** Estimates it from the null model's whitened residuals and the errors' standard deviation. */
  static WindowMean of(Windows.Rows rows, double[] residuals, Whitening whitening, double sigma) {
    int count = rows.to() - rows.from();
    if (!whitening.isDiagonal()) {
      double[] indicator = new double[residuals.length];
      Arrays.stream(rows.order(), rows.from(), rows.to()).forEach(row -> indicator[row] = 1);
      double information = Vectors.dot(whitening.apply(indicator), indicator);
      return new WindowMean(
          rows, Vectors.dot(indicator, residuals) / information, sigma / Math.sqrt(information));
    }
    double total = 0;
    double sum = 0;
    double squares = 0;
    for (int i = rows.from(); i < rows.to(); i++) {
      int row = rows.order()[i];
      double weight = whitening.weight(row);
      total += weight;
      sum += Math.sqrt(weight) * residuals[row];
      squares += residuals[row] * residuals[row];
    }
    // Where the rows scatter more than elsewhere, the pooled σ would make the interval too short.
    double own = count < 3 ? 0 : (squares - sum * sum / total) / (count - 1);
    return new WindowMean(rows, sum / total, Math.sqrt(Math.max(sigma * sigma, own) / total));
  }

  /**
   * Estimates it under a family, as the observed mean less the fitted one. A window with no events
   * does not prove that they are rare, so the variance is the largest that its interval allows, as
   * in Wilson's interval.
   */
  static WindowMean of(Windows.Rows rows, double[] response, Linearization family, double sigma) {
    double total = 0;
    double observed = 0;
    double fitted = 0;
    double variance = 0;
    for (int i = rows.from(); i < rows.to(); i++) {
      int row = rows.order()[i];
      double weight = family.weights()[row];
      total += weight;
      observed += weight * response[row];
      fitted += weight * family.means()[row];
      variance += weight * family.family().variance(family.means()[row]);
    }
    double stdError = sigma * Math.sqrt(variance) / total;
    for (int round = 0; round < WILSON_ROUNDS; round++) {
      for (double end : new double[] {-WILSON_REACH * stdError, WILSON_REACH * stdError}) {
        double there = family.family().variance(family.possible(observed / total + end));
        stdError = Math.max(stdError, sigma * Math.sqrt(there / total));
      }
    }
    return new WindowMean(rows, (observed - fitted) / total, stdError);
  }

  /**
   * Returns how far from 0 the interval of so many standard errors reaches; if negative, starts.
   */
  double reach(double standardErrors) {
    return Math.abs(mean) + standardErrors * stdError;
  }

  Tolerance.Window result(double standardErrors) {
    double half = standardErrors * stdError;
    return new Tolerance.Window(rows.place().get(), mean, mean - half, mean + half);
  }
}
