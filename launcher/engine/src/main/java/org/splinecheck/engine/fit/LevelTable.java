package org.splinecheck.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Level;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.nullfit.ModelSpace;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.spi.Whitening;

/**
 * Compares the data with the model at each value of the only covariate.
 *
 * <p>A level's deviation is c'r, the weighted mean of its residuals, with variance σ²c'(I - H)c. σ
 * comes from the replicates if they have enough degrees of freedom, since a misfit inflates the
 * model's own.
 */
public final class LevelTable {
  private static final int MOST_LEVELS = 30;
  private static final int FEWEST_PURE_DF = 3;

  private LevelTable() {}

  /**
   * Returns the levels in order, or none unless there is one numeric covariate with few values, and
   * no family.
   */
  public static List<Level> of(Cases cases, Observed observed) {
    List<String> names = cases.covariates();
    if (cases.specification().family().isPresent()
        || names.size() != 1
        || cases.data().column(names.get(0)).isText()) {
      return List.of();
    }
    double[] at = cases.coordinate(names.get(0)).distinct();
    if (at.length > MOST_LEVELS) {
      return List.of();
    }
    double[] x = cases.coordinate(names.get(0)).values();
    int[] levels = Arrays.stream(x).mapToInt(value -> position(at, value)).toArray();
    double[] theta =
        new ModelSpace(
                observed.design().expansion(),
                observed.design().whitening(),
                observed.design().model())
            .estimate(cases.response());
    UnaryOperator<double[]> model =
        values -> cases.model().meanAt(Table.of(names.get(0), values)).values(theta);
    double[] predicted = model.apply(at);
    Means means = Means.of(cases.response(), levels, at.length, cases.weights());
    double[] margins = margins(observed, cases.response(), levels, at.length);
    double[] back =
        cases.model().numericCovariates().isEmpty()
            ? null
            : BackCalculation.solve(model, at, means.values());
    List<Level> table = new ArrayList<>();
    for (int k = 0; k < at.length; k++) {
      double deviation = means.values()[k] - predicted[k];
      table.add(
          new Level(
              at[k],
              means.counts()[k],
              means.values()[k],
              predicted[k],
              finite(deviation - margins[k]),
              finite(deviation + margins[k]),
              finite(back == null ? Double.NaN : back[k])));
    }
    return List.copyOf(table);
  }

  private static int position(double[] sorted, double value) {
    int k = 0;
    while (sorted[k] < value) {
      k++;
    }
    return k;
  }

  private record Means(double[] values, double[] weights, int[] counts) {
    static Means of(double[] response, int[] levels, int size, Whitening whitening) {
      Means means = new Means(new double[size], new double[size], new int[size]);
      for (int row = 0; row < levels.length; row++) {
        int k = levels[row];
        means.counts[k]++;
        means.weights[k] += whitening.weight(row);
        means.values[k] +=
            (response[row] - means.values[k]) * (whitening.weight(row) / means.weights[k]);
      }
      return means;
    }
  }

  /** Returns half the width of each 90% interval, or NaN where rows are correlated. */
  private static double[] margins(Observed observed, double[] response, int[] levels, int size) {
    Whitening whitening = observed.design().whitening();
    Means means = Means.of(response, levels, size, whitening);
    Span span = observed.design().model();
    double[][] along = new double[size][span.rank()];
    double pure = 0;
    for (int row = 0; row < levels.length; row++) {
      double weight = whitening.weight(row);
      pure += weight * Math.pow(response[row] - means.values()[levels[row]], 2);
      span.addRow(along[levels[row]], Math.sqrt(weight), row);
    }
    boolean isPure = levels.length - size >= FEWEST_PURE_DF && pure > 0;
    int df = levels.length - (isPure ? size : span.rank());
    double variance =
        (isPure ? pure : Vectors.dot(observed.residuals(), observed.residuals())) / df;
    double t = whitening.isDiagonal() ? StudentT.quantile(0.95, df) : Double.NaN;
    return IntStream.range(0, size)
        .mapToDouble(
            k -> {
              double weight = means.weights()[k];
              double leverage = Vectors.dot(along[k], along[k]) / weight;
              return t * Math.sqrt(variance * Math.max(0, 1 - leverage) / weight);
            })
        .toArray();
  }

  static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
