package org.splinecheck.engine.testing;

import java.util.Optional;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.nullfit.Expansion;
import org.splinecheck.engine.nullfit.ModelSpace;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.ErrorEstimate;

/**
 * The null model and the covariance of its errors, estimated together.
 *
 * @param estimate the covariance
 * @param space the model's columns, whitened by it
 */
public record NullErrors(ErrorEstimate estimate, ModelSpace space) {
  private static final int MOST_ROUNDS = 20;

  /** A curve has settled when it moves by less than this many standard errors. */
  private static final double SETTLED = 1e-3;

  /**
   * Returns the estimate, if this model of the errors makes one. For a curve it alternates, as
   * Lindstrom and Bates do, between the covariance on the tangent plane and the curve under that.
   */
  static Optional<NullErrors> of(NullFit plain, Choice<ErrorCovariance> errors) {
    NullFit fit = plain;
    for (int round = 1; ; round++) {
      Optional<ErrorEstimate> estimate =
          errors.plugin().estimateUnderNull(ResponseErrors.alone(fit), errors.options());
      if (estimate.isEmpty()) {
        return Optional.empty();
      }
      Expansion before = fit.space().expansion();
      Expansion after = before.refitted(fit.response(), estimate.get().whitening());
      NullErrors found =
          new NullErrors(estimate.get(), ModelSpace.of(after, estimate.get().whitening()));
      if (before.isLinear() || round == MOST_ROUNDS || found.isNear(before, fit.response())) {
        return Optional.of(found);
      }
      fit = found.onTangent(plain);
    }
  }

  private boolean isNear(Expansion before, double[] response) {
    double[] move = before.mean().values(before.theta());
    Vectors.addTo(move, -1, space.expansion().mean().values(space.expansion().theta()));
    space.whitening().apply(move);
    double[] residuals = space.residuals(response);
    return Vectors.dot(move, move)
        <= SETTLED * SETTLED * Vectors.dot(residuals, residuals) / response.length;
  }

  /** Returns a fit under the known weights, with a curve expanded where this one is. */
  NullFit onTangent(NullFit plain) {
    return space.expansion().isLinear()
        ? plain
        : plain.in(ModelSpace.of(space.expansion(), plain.space().whitening()));
  }

  /** Returns an examination's response under this estimate, at which the model is reported. */
  public Observed observed(Examination examination) {
    ReducedDesign design = examination.observed().design();
    return design.whitening().equals(space.whitening())
        ? examination.observed()
        : design.against(space).observeResponse(examination.nullFit().response());
  }
}
