package org.splinecheck.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Fit;

/**
 * The values at which the other covariates are held while one or two are varied. Each is a value
 * that was observed, so it is also a level of any factor made from it.
 *
 * @param row one row, of the columns that the fits depend on
 */
record Baseline(Fit fit, Table row) {
  private static final int CANDIDATES = 201;

  static Baseline of(Fit fit) {
    List<Column> typical = new ArrayList<>();
    fit.data().columns().forEach(column -> typical.add(typical(column)));
    Table all = Table.of(typical);
    typical.removeIf(column -> !isNeeded(fit, all, column));
    return new Baseline(fit, Table.of(typical));
  }

  /** Returns the baseline with a column at its value in one row of the data. */
  Baseline at(String name, int dataRow) {
    return new Baseline(fit, row.with(fit.data().select(new int[] {dataRow}).column(name)));
  }

  /**
   * Returns the baseline with each of some smooth covariates where it shifts no other's departure.
   */
  Baseline neutralIn(List<String> smooth) {
    Baseline baseline = this;
    for (String name : smooth) {
      baseline = baseline.neutralIn(name);
    }
    return baseline;
  }

  /** Evaluates the fits with some columns, all of one length, in place of their held values. */
  FittedCurves vary(Column... columns) {
    Table rows = row.select(new int[columns[0].size()]);
    for (Column column : columns) {
      rows = rows.with(column);
    }
    return new FittedCurves(fit.predict(rows));
  }

  /** Returns the held values, such as {@code batch = A, z = 3}; empty if nothing is held. */
  String held(String... varied) {
    return row.columns().stream()
        .filter(column -> !List.of(varied).contains(column.name()))
        .map(column -> column.name() + " = " + Markup.clip(Words.cell(column, 0), 60))
        .collect(Collectors.joining(", "));
  }

  /**
   * Moves a smooth covariate to where the departure along it equals its own mean. Its median is
   * often the top of a bend, which would shift the departure along every other covariate off zero.
   */
  private Baseline neutralIn(String name) {
    Column column = fit.data().column(name);
    double[] values = quantiles(column);
    double[] departure = vary(Column.ofNumbers(name, values)).departure();
    double mean = Arrays.stream(departure).average().orElseThrow();
    double[] gap = Arrays.stream(departure).map(value -> value - mean).toArray();
    int best =
        IntStream.range(1, gap.length)
            .filter(i -> gap[i - 1] * gap[i] <= 0)
            .mapToObj(i -> Math.abs(gap[i - 1]) < Math.abs(gap[i]) ? i - 1 : i)
            .min(Comparator.comparingInt(i -> Math.abs(i - CANDIDATES / 2)))
            .orElse(CANDIDATES / 2);
    return new Baseline(fit, row.with(single(column, values[best])));
  }

  /** The data also hold the response, weights and order; a prediction refuses only a covariate. */
  private static boolean isNeeded(Fit fit, Table row, Column column) {
    try {
      fit.predict(row.with(single(column, Double.NaN)));
      return false;
    } catch (InputException e) {
      return true;
    }
  }

  /** Returns the median of numbers, and the commonest value of anything else. */
  private static Column typical(Column column) {
    try {
      return single(column, quantiles(column)[CANDIDATES / 2]);
    } catch (InputException holdsText) {
      Map<String, Integer> counts = new HashMap<>();
      int best = 0;
      int most = 0;
      for (int row = 0; row < column.size(); row++) {
        int count = counts.merge(column.label(row), 1, Integer::sum);
        best = count > most ? row : best;
        most = Math.max(most, count);
      }
      return Table.of(List.of(column)).select(new int[] {best}).columns().get(0);
    }
  }

  private static double[] quantiles(Column column) {
    double[] sorted = column.numbers().clone();
    Arrays.sort(sorted);
    return IntStream.range(0, CANDIDATES)
        .mapToDouble(i -> sorted[(int) (i * (sorted.length - 1L) / (CANDIDATES - 1))])
        .toArray();
  }

  private static Column single(Column like, double value) {
    double[] cell = {value};
    return like.isDate() ? Column.ofDays(like.name(), cell) : Column.ofNumbers(like.name(), cell);
  }
}
