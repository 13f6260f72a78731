package org.splinecheck.kernel.pspline.curve;

import org.splinecheck.spi.FitProblem;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.NullModel;
import org.splinecheck.spi.Options;

/**
 * Replaces a curve f(θ) by its tangent plane f(θ̂) + J(θ̂)(θ - θ̂) at the least-squares estimate,
 * as Crainiceanu and Ruppert do.
 */
public final class TaylorModel implements NullModel {
  @Override
  public String name() {
    return "taylor";
  }

  @Override
  public String description() {
    return "A nonlinear curve, linearized at its least-squares fit";
  }

  @Override
  public boolean accepts(MeanFunction function) {
    return true;
  }

  @Override
  public double[] expansionPoint(FitProblem problem, Options options) {
    if (problem.function().parameters().isEmpty()) {
      return new double[0];
    }
    ActiveSet limited = new ActiveSet(problem);
    return limited.hasLimits() ? limited.fit() : new Fitter(problem).fit();
  }
}
