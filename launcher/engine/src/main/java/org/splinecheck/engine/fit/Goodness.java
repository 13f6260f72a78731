package org.splinecheck.engine.fit;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.nullfit.Linearization;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.spi.Whitening;

/**
 * The figures by which models are compared.
 *
 * @param aic -2 log L + 2k, with σ among the k parameters, as R's
 * @param aicc that plus 2k(k + 1)/(n - k - 1)
 * @param rSquared the share of the weighted variance that the model explains
 */
record Goodness(OptionalDouble aic, OptionalDouble aicc, OptionalDouble rSquared) {
  /** Errors that were estimated beside the spline give no maximum of the model's own likelihood. */
  static Goodness of(Cases cases, ReducedDesign design, double rss) {
    Linearization family = design.linearization().orElse(null);
    if (family != null) {
      return of(cases, family, design.modelRank());
    }
    Whitening whitening = design.whitening();
    int n = design.rows();
    int k = design.modelRank() + 1;
    double aic =
        whitening.equals(cases.weights())
            ? n * (Math.log(2 * Math.PI * rss / n) + 1) - 2 * whitening.logDeterminant() + 2 * k
            : Double.NaN;
    double aicc = n > k + 1 ? aic + 2.0 * k * (k + 1) / (n - k - 1) : Double.NaN;

    double[] y = whitening.apply(cases.response().clone());
    if (!cases.model().isThroughOrigin()) {
      double[] ones = new double[n];
      Arrays.fill(ones, 1);
      whitening.apply(ones);
      Vectors.addTo(y, -Vectors.dot(ones, y) / Vectors.dot(ones, ones), ones);
    }
    return new Goodness(
        LevelTable.finite(aic),
        LevelTable.finite(aicc),
        cases.randomTerms().isEmpty()
            ? LevelTable.finite(1 - rss / Vectors.dot(y, y))
            : OptionalDouble.empty());
  }

  /** A family has no R², and has a criterion only if it has a likelihood. */
  private static Goodness of(Cases cases, Linearization family, int rank) {
    // R counts weights beside cbind as copies of a row, which the trials alone cannot tell apart.
    boolean copies =
        cases.specification().outcomes().isPresent()
            && cases.specification().find(OptionKey.WEIGHTS).isPresent();
    OptionalDouble rest =
        copies
            ? OptionalDouble.empty()
            : family.family().aic(cases.response(), family.means(), family.weights());
    return new Goodness(
        LevelTable.finite(rest.orElse(Double.NaN) + 2 * rank),
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }
}
