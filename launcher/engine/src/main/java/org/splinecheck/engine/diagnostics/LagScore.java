package org.splinecheck.engine.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.fit.Smoother;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;

/**
 * The restricted score test of ρ = 0 in AR(1) errors, with the spline in the model. It is the local
 * form of the likelihood ratio test, and needs no second fit.
 *
 * <p>With e the spline's residuals, M = I - A and L the symmetric lag matrix, the score is (e'Le/σ²
 * - tr ML)/2. Its variance is tr(MLML)/2, less what estimating σ² and γ takes away. The traces
 * treat the smoother's eigenvectors v as eigenvectors of L, with eigenvalues ℓ = v'Lv.
 *
 * @param z the score over its standard deviation
 * @param correlation the residuals' lag-one autocorrelation, less what smoothing alone gives
 */
record LagScore(double z, double correlation) {
  /** Returns the score beside a spline. */
  static LagScore beside(Departure departure) {
    Smoother smoother = departure.smoother();
    return of(departure, smoother.spent(), departure.whitened(), smoother.variance());
  }

  /**
   * Returns the score beside the few eigenvectors along which the response is largest. A regular
   * wave lies along a few, whereas a correlation spreads over all the smooth ones.
   */
  static LagScore besideLargest(Departure departure, int count) {
    Observed observed = departure.examination().observed();
    double[] z = observed.z();
    double[] spent = new double[z.length];
    double[] taken = new double[z.length];
    IntStream.range(0, z.length / 2)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -Math.abs(z[k])))
        .limit(count)
        .forEach(
            k -> {
              spent[k] = 1;
              taken[k] = z[k];
            });
    double left = observed.total() - Vectors.dot(taken, taken);
    double df = observed.design().spectrum().contrasts() - Vectors.dot(spent, spent);
    return of(departure, spent, observed.departure(taken), left / df);
  }

  private static LagScore of(Departure fit, double[] spent, double[] departure, double variance) {
    ReducedDesign design = fit.design();
    Cases order = fit.cases();
    double[] residuals = fit.examination().observed().residuals().clone();
    Vectors.addTo(residuals, -1, departure);
    Span fixed = design.reduction().fixed();
    double trace = 0;
    double squaredTrace = 2.0 * (design.rows() - 1);
    for (double product : fixed.lagProducts(order::rowAt)) {
      double lag = 2 * product;
      trace -= lag;
      squaredTrace -= lag * lag;
    }
    // Where the eigenvectors are not held, the departure shows how smooth they are in time.
    double[][] vectors = design.reduction().eigenvectorsThatCount(spent).orElse(null);
    double common =
        vectors == null
            ? lag(departure, order) / Math.max(Vectors.dot(departure, departure), Double.MIN_NORMAL)
            : 0;

    double withGamma = 0;
    for (int k = 0; k < (vectors == null ? spent.length : vectors.length); k++) {
      double lag = vectors == null ? common : lag(vectors[k], order);
      trace -= spent[k] * lag;
      squaredTrace -= spent[k] * (2 - spent[k]) * lag * lag;
      withGamma += spent[k] * (1 - spent[k]) * lag;
    }
    double contrasts = design.spectrum().residualDf();
    double df = Arrays.stream(spent).sum();
    double ownGamma = Vectors.dot(spent, spent) - df * df / contrasts;
    withGamma -= trace * df / contrasts;
    double information =
        squaredTrace
            - trace * trace / contrasts
            - (ownGamma > 0 ? withGamma * withGamma / ownGamma : 0);
    double score = lag(residuals, order) / variance - trace;
    return new LagScore(
        information > 0 ? score / Math.sqrt(2 * information) : 0, score / (2 * (contrasts - df)));
  }

  private static double lag(double[] v, Cases order) {
    return 2 * Vectors.lagProduct(v, order::rowAt);
  }
}
