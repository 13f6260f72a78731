package org.splinecheck.engine.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.fit.Smoother;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Subsample;
import org.splinecheck.engine.reduction.Vectors;

/**
 * The spline's residuals over their standard deviations, at up to 50,000 rows.
 *
 * @param departure the fit
 * @param rows the rows
 * @param values the residuals there
 */
record Standardized(Departure departure, int[] rows, double[] values) {
  private static final int ROWS_EXAMINED = 50_000;

  /**
   * Jarque and Bera's statistic has a long tail in small samples; this is near its 1% point there.
   */
  private static final double CRITICAL_NORMALITY = 13;

  static Standardized of(Departure departure, double[] residuals) {
    Smoother smoother = departure.smoother();
    int[] rows = Subsample.of(residuals.length, ROWS_EXAMINED);
    IntToDoubleFunction leverages = smoother.leverages();
    return new Standardized(
        departure,
        rows,
        Arrays.stream(rows)
            .mapToDouble(
                row ->
                    residuals[row]
                        / Math.sqrt(smoother.variance() * (1 - leverages.applyAsDouble(row))))
            .toArray());
  }

  Standardized without(int row) {
    int[] kept = IntStream.range(0, rows.length).filter(i -> rows[i] != row).toArray();
    return new Standardized(
        departure,
        Arrays.stream(kept).map(i -> rows[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
  }

  /**
   * The p-values of Glejser's test of equal variance. Each is 1 for a change too small to matter.
   *
   * @param any against any of its terms
   * @param trend against a steady rise or fall along the first coordinate
   */
  record EqualVariance(double any, double trend) {}

  /**
   * Regresses the absolute residuals on the rank of the first coordinate, its square, the next
   * coordinate, and the fit. Ranks keep a few far points, which the spline meets, from deciding it.
   */
  EqualVariance equalVariance() {
    Direction direction = departure.examination().direction();
    double[][] covariates = direction.values();
    double[] distinct = direction.coordinates().get(0).distinct();
    IntToDoubleFunction rank =
        row -> Arrays.binarySearch(distinct, covariates[0][row] + 0.0) / (double) distinct.length;
    List<IntToDoubleFunction> terms = new ArrayList<>();
    terms.add(row -> 1);
    terms.add(rank);
    terms.add(row -> Math.pow(rank.applyAsDouble(row), 2));
    if (covariates.length > 1) {
      terms.add(row -> covariates[1][row] - covariates[1][0]);
    }
    double[] response = departure.examination().nullFit().response();
    double[] residuals = departure.examination().observed().rawResiduals();
    terms.add(row -> response[row] - residuals[row]);
    Span span =
        Span.EMPTY.extend(
            terms.size(), j -> Arrays.stream(rows).mapToDouble(terms.get(j)).toArray(), 1e-6);
    double[] sizes = Arrays.stream(values).map(Math::abs).toArray();
    double[] along = span.remove(sizes);
    double explained = Vectors.dot(along, along) - along[0] * along[0];
    double total = explained + Vectors.dot(sizes, sizes);
    return along.length < 2
        ? new EqualVariance(1, 1)
        : new EqualVariance(
            tail(explained / total, along.length - 1), tail(along[1] * along[1] / total, 1));
  }

  private double tail(double share, int df) {
    // Smoothing ties neighbouring residuals together, so they count for less than their number.
    double worth = Math.min(rows.length, departure.smoother().residualWorth());
    return share > 0.01 ? Gamma.regularizedGammaQ(0.5 * df, 0.5 * share * worth) : 1;
  }

  Optional<Warning> nonNormality() {
    int n = values.length;
    double mean = Arrays.stream(values).average().orElseThrow();
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (double value : values) {
      double d = value - mean;
      second += d * d / n;
      third += d * d * d / n;
      fourth += d * d * d * d / n;
    }
    double skewness = third / Math.pow(second, 1.5);
    double kurtosis = fourth / (second * second) - 3;
    double distance = skewness * skewness / 6 + kurtosis * kurtosis / 24;
    return n * distance > CRITICAL_NORMALITY && distance > 0.01
        ? Optional.of(
            new Warning(
                "non-normal",
                String.format(
                    Locale.ROOT,
                    "The residuals are not normal (skewness %.1f, excess kurtosis %.1f), so small"
                        + " p-values are rough. Look for outliers, or use --null permutation.",
                    skewness,
                    kurtosis)))
        : Optional.empty();
  }
}
