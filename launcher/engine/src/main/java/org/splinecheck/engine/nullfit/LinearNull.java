package org.splinecheck.engine.nullfit;

import org.splinecheck.spi.FitProblem;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.NullModel;
import org.splinecheck.spi.Options;

/** The null model for a mean that is linear in its parameters: any point expands it exactly. */
public final class LinearNull implements NullModel {
  @Override
  public String name() {
    return "linear";
  }

  @Override
  public String description() {
    return "Ordinary least squares, for a model that is linear in its parameters";
  }

  @Override
  public boolean accepts(MeanFunction function) {
    return function.linearParameters().length == function.parameters().size();
  }

  @Override
  public double[] expansionPoint(FitProblem problem, Options options) {
    return new double[problem.function().parameters().size()];
  }
}
