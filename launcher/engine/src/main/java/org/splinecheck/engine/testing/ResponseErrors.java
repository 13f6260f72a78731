package org.splinecheck.engine.testing;

import java.util.List;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.nullfit.ModelSpace;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.reduction.Subsample;
import org.splinecheck.engine.rows.Coordinate;
import org.splinecheck.spi.ErrorProblem;
import org.splinecheck.spi.Whitening;

/** What a model of the errors is told of a response, in one direction. */
record ResponseErrors(NullFit fit, PreparedDesign plain) implements ErrorProblem {
  @Override
  public int rows() {
    return fit.cases().rows();
  }

  @Override
  public int modelRank() {
    return fit.space().span().rank();
  }

  @Override
  public Whitening known() {
    return fit.space().whitening();
  }

  @Override
  public int[] timeOrder() {
    return fit.cases().timeOrder();
  }

  @Override
  public List<double[]> covariates() {
    return fit.cases().numericCovariates().stream().map(Coordinate::values).toList();
  }

  @Override
  public double[] fitted() {
    return fit.fitted();
  }

  @Override
  public double[] response() {
    return fit.response();
  }

  @Override
  public int[] subsample(int most) {
    return Subsample.of(rows(), most);
  }

  @Override
  public Residuals residuals(Whitening whitening) {
    ModelSpace space = ModelSpace.of(fit.space().expansion(), whitening);
    return new Residuals(space.residuals(response()), space.span().leverages(rows()));
  }

  @Override
  public Likelihood likelihood(Whitening whitening) {
    ReducedDesign design = plain.under(whitening).design();
    Observed observed = design.observeResponse(response());
    return new Likelihood(
        -design.spectrum().contrasts() * Math.log(observed.total())
            - design.reduction().fixed().logGramDeterminant()
            + 2 * whitening.logDeterminant(),
        design.gml().find(observed.squares(), observed.remainder()).score());
  }
}
