package org.splinecheck.engine.fit;

import java.util.Arrays;
import org.splinecheck.engine.Tolerance;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.Whitening;

/**
 * The mean residual in a window, with its standard error. For the window's indicator a, it is the
 * least-squares coefficient of Ta in the whitened residuals, which for weights is the weighted
 * mean.
 */
record WindowMean(Windows.Rows rows, double mean, double stdError) {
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
