package org.splinecheck.nulldist.quadratic;

import java.util.OptionalDouble;
import org.splinecheck.api.ComputationException;

/**
 * Ruben's series of χ² tails: P(Q &gt; x) = Π(β/w)^(df/2) Σ c_k P(χ²(n + 2k) &gt; x/β), where n is
 * the sum of the df and c is the {@link SeriesCoefficients} with γ = 1 - β/w.
 */
public final class Ruben {
  private Ruben() {}

  /**
   * Returns log P(Q &gt; x), for weights that are not negative.
   *
   * @throws ComputationException if a relative error of 1e-6 cannot be proved
   */
  public static double logTail(ChiSquareSum q, double x) {
    q.requirePositive("ruben");
    OptionalDouble certain = q.certainLogTail(x);
    if (certain.isPresent()) {
      return certain.getAsDouble();
    }
    // Ruben's β, the harmonic mean of the extreme weights, converges fastest. The least weight
    // takes twice the terms, but they are all positive, so it serves when the others cancel.
    double fastest = sum(q, x, 2 / (1 / q.largest() + 1 / q.least()));
    return SeriesCoefficients.orFail(
        Double.isNaN(fastest) ? sum(q, x, q.least()) : fastest, "ruben");
  }

  private static double sum(ChiSquareSum q, double x, double beta) {
    double logFactor = 0;
    for (int j = 0; j < q.size(); j++) {
      logFactor += 0.5 * q.df()[j] * Math.log(beta / q.weights()[j]);
    }
    double factor = Math.exp(logFactor);
    if (factor < SeriesCoefficients.TINY) {
      return Double.NaN;
    }
    SeriesCoefficients series = new SeriesCoefficients(q, weight -> 1 - beta / weight);
    double y = x / beta / 2;
    double shape = q.totalDf() / 2;
    double chiSquareTail = Math.exp(ChiSquare.logTail(2 * y, 2 * shape));
    double tail = 0;
    double rounding = 0;
    do {
      tail += factor * series.coefficient() * chiSquareTail;
      // A χ² tail that underflowed may have been as large as the least normal number.
      rounding +=
          factor * series.rounding(SeriesCoefficients.gammaEpsilons(shape, y)) * chiSquareTail
              + factor * Math.abs(series.coefficient()) * Double.MIN_NORMAL;
      double rest = Math.exp(logFactor + series.logRest());
      if (rest <= SeriesCoefficients.TRUNCATION * tail) {
        return SeriesCoefficients.verified(tail, rounding + rest);
      }
      chiSquareTail += Math.exp(ChiSquare.logPoisson(shape, y));
      shape++;
    } while (rounding < SeriesCoefficients.ACCURACY && series.advance());
    return Double.NaN;
  }
}
