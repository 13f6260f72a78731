package org.splinecheck.engine.fit;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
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
        LevelTable.finite(1 - rss / Vectors.dot(y, y)));
  }
}
