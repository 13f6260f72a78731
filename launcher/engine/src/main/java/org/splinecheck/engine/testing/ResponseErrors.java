package org.splinecheck.engine.testing;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.nullfit.ModelSpace;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Subsample;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Coordinate;
import org.splinecheck.spi.ErrorEstimate;
import org.splinecheck.spi.ErrorProblem;
import org.splinecheck.spi.RandomTerm;
import org.splinecheck.spi.SpectralFrame;
import org.splinecheck.spi.Whitening;

/**
 * What a model of the errors is told of a response.
 *
 * @param fit the null model under the known weights
 * @param plain its reduction in a direction; none when the null model stands alone
 * @param underNull the estimate that was made when it stood alone
 */
record ResponseErrors(
    NullFit fit, @Nullable PreparedDesign plain, Optional<ErrorEstimate> underNull)
    implements ErrorProblem {
  static ResponseErrors alone(NullFit fit) {
    return new ResponseErrors(fit, null, Optional.empty());
  }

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
  public int[] replicates() {
    return fit.cases().replicates().ids();
  }

  @Override
  public List<RandomTerm> randomTerms() {
    return fit.cases().randomTerms();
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
    if (plain == null) {
      ModelSpace space = ModelSpace.of(fit.space().expansion(), whitening);
      double[] residuals = space.residuals(response());
      return new Likelihood(
          withoutSpline(Vectors.dot(residuals, residuals), space.span(), whitening), 0);
    }
    ReducedDesign design = plain.under(whitening).design();
    Observed observed = design.observeResponse(response());
    return new Likelihood(
        withoutSpline(observed.total(), design.reduction().fixed(), whitening),
        design.gml().find(observed.squares(), observed.remainder()).score());
  }

  private double withoutSpline(double total, Span fixed, Whitening whitening) {
    return -(rows() - fixed.rank()) * Math.log(total)
        - fixed.logGramDeterminant()
        + 2 * whitening.logDeterminant();
  }

  @Override
  public SpectralFrame frame() {
    return plain == null
        ? ReducedFrame.of(fit)
        : ReducedFrame.of(plain.design().observeResponse(response()));
  }
}
