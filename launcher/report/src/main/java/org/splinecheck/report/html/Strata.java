package org.splinecheck.report.html;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;

/** The rows split by a column: into its levels, or into its low, middle and high values. */
final class Strata {
  private static final int MOST_VALUES = 4;

  /**
   * Some rows.
   *
   * @param label their level, or the range of their values
   * @param typical the row whose value stands for them all
   * @param isExact whether they all have that value
   */
  record Stratum(String label, int[] rows, int typical, boolean isExact) {}

  private Strata() {}

  /** Returns the levels: numbers in order, and text as it first appears. */
  static List<Stratum> levels(Column column) {
    Map<String, IntStream.Builder> members = new LinkedHashMap<>();
    for (int row = 0; row < column.size(); row++) {
      members.computeIfAbsent(column.label(row), label -> IntStream.builder()).add(row);
    }
    List<Stratum> levels =
        members.values().stream()
            .map(rows -> rows.build().toArray())
            .map(rows -> new Stratum(Words.cell(column, rows[0]), rows, rows[0], true))
            .collect(Collectors.toList());
    if (Covariate.isNumeric(column)) {
      double[] values = column.numbers();
      levels.sort(Comparator.comparingDouble(level -> values[level.typical()]));
    }
    return levels;
  }

  /** Returns the thirds of a covariate's distinct values, or each value if there are few. */
  static List<Stratum> thirds(Covariate covariate) {
    Column column = covariate.column();
    double[] distinct = covariate.distinct();
    if (distinct.length <= MOST_VALUES) {
      return levels(column);
    }
    double[] values = column.numbers();
    return IntStream.range(0, 3)
        .mapToObj(
            third -> {
              int from = (distinct.length * third + 1) / 3;
              int to = (distinct.length * (third + 1) + 1) / 3 - 1;
              int[] rows =
                  IntStream.range(0, values.length)
                      .filter(row -> values[row] >= distinct[from] && values[row] <= distinct[to])
                      .toArray();
              String least = Words.cell(column, find(values, rows, distinct[from]));
              String most = Words.cell(column, find(values, rows, distinct[to]));
              return new Stratum(
                  from == to ? least : least + " to " + most,
                  rows,
                  find(values, rows, distinct[(from + to + third / 2) / 2]),
                  from == to);
            })
        .toList();
  }

  private static int find(double[] values, int[] rows, double value) {
    return Arrays.stream(rows).filter(row -> values[row] == value).findFirst().orElseThrow();
  }
}
