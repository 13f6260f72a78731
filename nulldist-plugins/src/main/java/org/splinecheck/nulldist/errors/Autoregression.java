package org.splinecheck.nulldist.errors;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.Warning;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.ErrorEstimate;
import org.splinecheck.spi.ErrorProblem;
import org.splinecheck.spi.Option;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Whitening;

/** Errors that follow a first-order autoregression in the order of time. */
public final class Autoregression implements ErrorCovariance {
  private static final String AUTOCORRELATION = "autocorrelation";
  private static final Option<Double> RHO =
      Option.of(
          "rho",
          "a number between -1 and 1",
          "the correlation of neighbours, if it is known; by default it is estimated",
          Autoregression::parseRho);

  @Override
  public String name() {
    return "ar1";
  }

  @Override
  public String description() {
    return "Each error is correlated with the one before, in the order of the rows or of --order";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RHO);
  }

  private static Double parseRho(String text) {
    double rho = new BigDecimal(text).doubleValue();
    if (!(Math.abs(rho) < 1)) {
      throw new IllegalArgumentException();
    }
    return rho;
  }

  @Override
  public ErrorModel resembles() {
    return ErrorModel.AR1;
  }

  @Override
  public Set<String> allowsFor() {
    return Set.of(AUTOCORRELATION);
  }

  @Override
  public ErrorEstimate estimate(ErrorProblem problem, Options options) {
    Double known = options.find(RHO).orElse(null);
    if (known != null) {
      return at(known, new QuasiDifferences(problem.known(), problem.timeOrder(), known));
    }
    RhoSearch search = new RhoSearch(problem);
    int index = search.choose();
    double rho = RhoSearch.rho(index);
    ErrorEstimate estimate = at(rho, search.whitening(index)).withEvidence(search.evidence());
    // The estimate from a true random walk falls short of 1 by up to about 15/n.
    return rho > Math.min(0.985, Math.max(0.8, 1 - 15.0 / problem.rows()))
        ? estimate.withWarning(
            new Warning(
                AUTOCORRELATION,
                "The errors are close to a random walk, which hides most misfits and makes the p-values rough."
                    + " Check that the rows are in order of time, or name that order with --order COLUMN."))
        : estimate;
  }

  private static ErrorEstimate at(double rho, Whitening whitening) {
    return ErrorEstimate.of(whitening, "autocorrelated, rho " + Figures.rounded(rho))
        .withParameter("rho", rho);
  }
}
