package org.splinecheck.engine.nullfit;

import java.util.Arrays;
import java.util.List;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.MeanFunction;

/**
 * A curve's likelihood as a least-squares problem: the response less its signed deviance residual.
 * So a fitter of curves, with its search and its limits, finds the maximum of the likelihood.
 */
record DevianceResiduals(MeanFunction mean, Scoring scoring) implements MeanFunction {
  /**
   * Closer than this, in standard deviations, the deviance cancels and Pearson's form is as good.
   */
  private static final double CLOSE = 1e-5;

  @Override
  public List<String> parameters() {
    return mean.parameters();
  }

  private double[] means(double[] theta) {
    double[] means = mean.values(theta);
    Arrays.setAll(
        means, row -> LinkedMean.inside(scoring.family(), means[row], LinkedMean.TOUCHING));
    return means;
  }

  /** Returns the deviance residual over the plain one; not a number at an impossible mean. */
  private double ratio(int row, double mean) {
    Family family = scoring.family();
    double response = scoring.responses()[row];
    double residual = response - mean;
    double variance = family.variance(mean);
    if (!(variance > 0)) {
      return Double.NaN;
    }
    return Math.sqrt(
        scoring.weights()[row]
            * (Math.abs(residual) <= CLOSE * Math.min(Math.abs(mean), Math.sqrt(variance))
                ? 1 / family.variance(mean + residual / 3)
                : family.deviance(response, mean) / (residual * residual)));
  }

  @Override
  public double[] values(double[] theta) {
    double[] values = means(theta);
    for (int row = 0; row < values.length; row++) {
      double response = scoring.responses()[row];
      values[row] = response - (response - values[row]) * ratio(row, values[row]);
    }
    return values;
  }

  @Override
  public double[][] jacobian(double[] theta) {
    double[][] jacobian = mean.jacobian(theta);
    double[] means = means(theta);
    for (int row = 0; row < means.length; row++) {
      double factor =
          scoring.weights()[row] / (scoring.family().variance(means[row]) * ratio(row, means[row]));
      for (double[] column : jacobian) {
        column[row] *= factor;
      }
    }
    return jacobian;
  }

  /** Returns whether the family can have every mean at these parameters. */
  boolean admits(double[] theta) {
    return Arrays.stream(values(theta)).allMatch(Double::isFinite);
  }
}
