package org.splinecheck.engine.nullfit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.reduction.Absorption;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.spi.FittedFamily;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.Whitening;

/**
 * The null model's columns X, whitened. For a linear model it is the same for every response.
 *
 * @param expansion the mean, whose Jacobian is X
 * @param whitening T
 * @param span the QR factors of TX
 * @param family the fit of a family whose working weights T is, if it is that
 */
public record ModelSpace(
    Expansion expansion, Whitening whitening, Span span, @Nullable Linearization family) {
  /** Creates a space with no family. */
  public ModelSpace(Expansion expansion, Whitening whitening, Span span) {
    this(expansion, whitening, span, null);
  }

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

  /** Returns the distribution of the responses under the family. */
  public Optional<FittedFamily> distribution() {
    return Optional.ofNullable(family).map(fit -> fit.fitted(span.rank()));
  }

  /** Returns whether the dispersion is known to be 1. */
  public boolean isDispersionKnown() {
    return family != null && family.choice().isDispersionKnown();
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
