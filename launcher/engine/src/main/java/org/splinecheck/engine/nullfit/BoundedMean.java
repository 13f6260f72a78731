package org.splinecheck.engine.nullfit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splinecheck.engine.formula.BoundModel;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.ParameterSpace;

/**
 * A mean with limits on its parameters, as the tests see it. A parameter on its limit has no slope,
 * so it leaves X. Whether it is there depends on the response, so the mean never counts as linear.
 */
record BoundedMean(BoundModel model) implements MeanFunction {
  static MeanFunction of(BoundModel model) {
    ParameterSpace space = model.space();
    return IntStream.range(0, model.mean().parameters().size())
            .anyMatch(j -> Double.isFinite(space.low(j)) || Double.isFinite(space.high(j)))
        ? new BoundedMean(model)
        : model.mean();
  }

  @Override
  public List<String> parameters() {
    return model.mean().parameters();
  }

  @Override
  public double[] values(double[] theta) {
    return model.mean().values(theta);
  }

  @Override
  public double[][] jacobian(double[] theta) {
    double[][] jacobian = model.mean().jacobian(theta);
    for (int j = 0; j < jacobian.length; j++) {
      if (model.isHeld(theta, j)) {
        Arrays.fill(jacobian[j], 0);
      }
    }
    return jacobian;
  }
}
