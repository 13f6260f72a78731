package org.splinecheck.engine.nullfit;

import org.splinecheck.api.ErrorModel;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.ErrorEstimate;
import org.splinecheck.spi.ErrorProblem;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Whitening;

/** The default model of the errors, which adds nothing to the known weights. */
public final class IndependentErrors implements ErrorCovariance {
  @Override
  public String name() {
    return "iid";
  }

  @Override
  public String description() {
    return "Independent errors of one variance, apart from any --weights";
  }

  @Override
  public ErrorModel resembles() {
    return ErrorModel.IID;
  }

  @Override
  public boolean dependsOnAlternative() {
    return false;
  }

  @Override
  public ErrorEstimate estimate(ErrorProblem problem, Options options) {
    Whitening known = problem.known();
    return ErrorEstimate.of(
        known, known.equals(Whitening.none()) ? "independent, equal variance" : "independent");
  }
}
