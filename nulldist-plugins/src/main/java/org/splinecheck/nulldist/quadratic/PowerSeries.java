package org.splinecheck.nulldist.quadratic;

import java.util.OptionalDouble;
import org.splinecheck.api.ComputationException;

/**
 * The series in powers of x. With a half the sum of the df, y = x/(2 min w), and c the {@link
 * SeriesCoefficients} with γ = -(min w)/w,
 *
 * <p>P(Q ≤ x) = Π(x/2w)^(df/2) Σ c_k y^k/Γ(a + k + 1).
 *
 * <p>A term is at most y^k/k! times the first. The signs alternate, so only a small y keeps digits.
 */
public final class PowerSeries {
  private PowerSeries() {}

  /**
   * Returns log P(Q &gt; x), for weights that are not negative.
   *
   * @throws ComputationException if a relative error of 1e-6 cannot be proved
   */
  public static double logTail(ChiSquareSum q, double x) {
    q.requirePositive("power-series");
    OptionalDouble certain = q.certainLogTail(x);
    return certain.isPresent()
        ? certain.getAsDouble()
        : SeriesCoefficients.orFail(sum(q, x), "power-series");
  }

  private static double sum(ChiSquareSum q, double x) {
    double least = q.least();
    SeriesCoefficients series = new SeriesCoefficients(q, weight -> -least / weight);
    double y = x / least / 2;
    double a = q.totalDf() / 2;
    double logFirst = ChiSquare.logPoisson(a, y) + y;
    for (int j = 0; j < q.size(); j++) {
      logFirst += 0.5 * q.df()[j] * Math.log(least / q.weights()[j]);
    }
    // The terms are summed relative to the first, whose own error then does not grow with them.
    double first = Math.max(Math.exp(logFirst), Double.MIN_NORMAL);
    double firstError =
        series.rounding(SeriesCoefficients.gammaEpsilons(a, y) + 4 * Math.abs(logFirst));
    double power = 1;
    double termBound = 1;
    double sum = 0;
    double rounding = 0;
    do {
      int k = series.index();
      sum += series.coefficient() * power;
      rounding += first * series.rounding(0) * power;
      power *= y / (a + k + 1);
      termBound *= y / (k + 1);
      double below = first * sum;
      double rest = first * termBound / (1 - y / (k + 2));
      if (y < k + 2 && rest <= SeriesCoefficients.TRUNCATION * Math.abs(1 - below)) {
        return SeriesCoefficients.verified(
            1 - below, rounding + rest + firstError * Math.abs(below));
      }
    } while (rounding < SeriesCoefficients.ACCURACY && series.advance());
    return Double.NaN;
  }
}
