package org.splinecheck.nulldist.quadratic;

import java.util.OptionalDouble;
import org.splinecheck.api.ComputationException;

/**
 * The series in Laguerre polynomials. With a half the sum of the df, y = x/2β, and c the {@link
 * SeriesCoefficients} with γ = 1 - w/β,
 *
 * <p>P(Q &gt; x) = P(χ²(2a) &gt; 2y) - y^a exp(-y) Σ c_k (k - 1)! L_(k-1)^(a)(y)/Γ(a + k), k ≥ 1.
 *
 * <p>It converges for β above half the largest weight, and fastest midway between the extreme
 * weights. The error bound rests on Szegő's |L_j(y)| ≤ L_j(0) exp(y/2).
 */
public final class Laguerre {
  private Laguerre() {}

  /**
   * Returns log P(Q &gt; x), for weights that are not negative.
   *
   * @throws ComputationException if a relative error of 1e-6 cannot be proved
   */
  public static double logTail(ChiSquareSum q, double x) {
    q.requirePositive("laguerre");
    OptionalDouble certain = q.certainLogTail(x);
    return certain.isPresent()
        ? certain.getAsDouble()
        : SeriesCoefficients.orFail(sum(q, x), "laguerre");
  }

  private static double sum(ChiSquareSum q, double x) {
    double beta = (q.largest() + q.least()) / 2;
    SeriesCoefficients series = new SeriesCoefficients(q, weight -> 1 - weight / beta);
    double y = x / beta / 2;
    double a = q.totalDf() / 2;
    double epsilons = SeriesCoefficients.gammaEpsilons(a, y);
    double envelope = Math.exp(ChiSquare.logPoisson(a, y) + y / 2);
    double tail = Math.exp(ChiSquare.logTail(2 * y, 2 * a));
    double rounding = tail * series.rounding(epsilons);
    // L_j(y)/(L_j(0) exp(y/2)), which stays within ±1, and the one before.
    double polynomial = Math.exp(-y / 2);
    double before = 0;
    if (polynomial < SeriesCoefficients.TINY) {
      return Double.NaN;
    }
    while (rounding < SeriesCoefficients.ACCURACY && series.advance()) {
      double j = series.index() - 1;
      tail -= envelope * series.coefficient() * polynomial;
      rounding += envelope * series.rounding(epsilons + 2 * j * j);
      double rest = envelope * Math.exp(series.logRest());
      if (rest <= SeriesCoefficients.TRUNCATION * tail) {
        return SeriesCoefficients.verified(tail, rounding + rest);
      }
      double next = ((2 * j + 1 + a - y) * polynomial - j * before) / (j + 1 + a);
      before = polynomial;
      polynomial = next;
    }
    return Double.NaN;
  }
}
