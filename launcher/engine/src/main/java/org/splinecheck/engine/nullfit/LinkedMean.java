package org.splinecheck.engine.nullfit;

import java.util.Arrays;
import java.util.List;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Link;
import org.splinecheck.spi.MeanFunction;

/**
 * A function that gives the mean itself, on the scale of a link.
 *
 * @param margin how far a mean that lies on a limit, such as 0, is moved inside
 */
record LinkedMean(MeanFunction mean, Family family, Link link, double margin)
    implements MeanFunction {
  /**
   * A curve may touch a limit, at a dose of 0 or by rounding, where its rows then carry no weight.
   */
  static final double TOUCHING = 1e-15;

  /** Returns a mean, moved off any limit. */
  static double inside(Family family, double mean, double margin) {
    if (family.variance(mean) != 0) {
      return mean;
    }
    return family.variance(mean + margin) > 0 ? mean + margin : mean - margin;
  }

  LinkedMean of(MeanFunction other) {
    return new LinkedMean(other, family, link, margin);
  }

  @Override
  public List<String> parameters() {
    return mean.parameters();
  }

  @Override
  public double[] values(double[] theta) {
    double[] values = mean.values(theta);
    Arrays.setAll(values, row -> link.predictor(inside(family, values[row], margin)));
    return values;
  }

  @Override
  public double[][] jacobian(double[] theta) {
    double[][] jacobian = mean.jacobian(theta);
    double[] predictors = values(theta);
    for (int row = 0; row < predictors.length; row++) {
      double slope = link.slope(predictors[row]);
      for (double[] column : jacobian) {
        column[row] /= slope;
      }
    }
    return jacobian;
  }
}
