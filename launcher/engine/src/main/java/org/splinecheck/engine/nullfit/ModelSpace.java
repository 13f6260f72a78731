package org.splinecheck.engine.nullfit;

import org.splinecheck.engine.reduction.Absorption;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.Whitening;

/**
 * The null model's columns X, whitened. For a linear model it is the same for every response.
 *
 * @param expansion the mean, whose Jacobian is X
 * @param whitening T
 * @param span the QR factors of TX
 */
public record ModelSpace(Expansion expansion, Whitening whitening, Span span) {
  /** Whitens and factors the columns of an expansion. */
  public static ModelSpace of(Expansion expansion, Whitening whitening) {
    MeanFunction mean = expansion.mean();
    double[] theta = expansion.theta();
    if (expansion.isLinear()) {
      return new ModelSpace(expansion, whitening, Absorption.span(mean, theta, whitening));
    }
    double[][] jacobian = mean.jacobian(theta);
    return new ModelSpace(
        expansion,
        whitening,
        Span.EMPTY.extend(theta.length, j -> whitening.apply(jacobian[j]), Span.ALIASED));
  }

  /** Returns the whitened residuals of a response. */
  public double[] residuals(double[] response) {
    double[] residuals = whitened(response);
    span.remove(residuals);
    return residuals;
  }

  /** Returns the least-squares parameters for a response, those that are aliased being held. */
  public double[] estimate(double[] response) {
    double[] theta = expansion.theta().clone();
    if (expansion.isLinear()) {
      double[] steps = span.coefficients(span.remove(whitened(response)));
      for (int j = 0; j < steps.length; j++) {
        theta[span.kept().get(j)] += steps[j];
      }
    }
    return theta;
  }

  private double[] whitened(double[] response) {
    return whitening.apply(expansion.workingResponse(response).clone());
  }
}
