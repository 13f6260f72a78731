package org.splinecheck.engine.testing;

import java.util.function.UnaryOperator;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.reduction.Reduction;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.SpectralFrame;

/**
 * A reduction as a model of the errors sees it.
 *
 * @param fixed the span of [X U]
 * @param eigenvalues μ
 * @param squares z²
 * @param expand takes z to Γz
 * @param left what the null model leaves of the response
 */
record ReducedFrame(
    Span fixed,
    double[] eigenvalues,
    double[] squares,
    UnaryOperator<double[]> expand,
    double[] left)
    implements SpectralFrame {
  /** Returns the frame of the null model alone, unless that leaves no errors to model. */
  static ReducedFrame of(NullFit fit) {
    double[] residuals = fit.space().residuals(fit.response());
    ExactFit.refuse(fit, Vectors.dot(residuals, residuals), 0);
    return new ReducedFrame(fit.space().span(), new double[0], new double[0], z -> z, residuals);
  }

  static ReducedFrame of(Observed observed) {
    Reduction reduction = observed.design().reduction();
    return new ReducedFrame(
        reduction.fixed(),
        reduction.eigenvalues(),
        observed.squares().clone(),
        reduction::expand,
        observed.residuals());
  }

  @Override
  public int fixedRank() {
    return fixed.rank();
  }

  @Override
  public double[] column(int index) {
    if (index < fixed.rank()) {
      return fixed.direction(index).clone();
    }
    double[] z = new double[eigenvalues.length];
    z[index - fixed.rank()] = 1;
    return expand.apply(z);
  }

  @Override
  public double[] residuals() {
    return project(left.clone());
  }

  @Override
  public double[] project(double[] v) {
    fixed.remove(v);
    return v;
  }
}
