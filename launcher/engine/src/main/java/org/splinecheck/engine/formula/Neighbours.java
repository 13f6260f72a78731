package org.splinecheck.engine.formula;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.splinecheck.api.Column;
import org.splinecheck.engine.reduction.Vectors;

/**
 * Interpolates among the rows that have the same levels of the factors: in straight lines along one
 * numeric covariate, and by the nearest row for several. Levels that no row has give 0.
 */
final class Neighbours {
  private final double[][] x;
  private final double[] widths;
  private final Map<List<String>, List<Integer>> cells;

  /** Takes the covariates, and a row for each of their distinct values. */
  Neighbours(List<Column> covariates, Collection<Integer> rows) {
    double[][] numbers = numbers(covariates);
    x = numbers;
    widths = Arrays.stream(x).mapToDouble(each -> Vectors.range(each).width()).toArray();
    cells =
        rows.stream()
            .sorted(Comparator.comparingDouble(row -> numbers.length == 0 ? 0 : numbers[0][row]))
            .collect(Collectors.groupingBy(row -> levels(covariates, row)));
  }

  double[][] interpolate(double[][] columns, List<Column> at) {
    double[][] points = numbers(at);
    double[][] values = new double[columns.length][at.get(0).size()];
    for (int row = 0; row < at.get(0).size(); row++) {
      List<Integer> cell = cells.get(levels(at, row));
      if (cell == null) {
        continue;
      }
      int near = nearest(cell, points, row);
      int from = cell.get(near);
      int to = from;
      double share = 0;
      if (x.length == 1 && cell.size() > 1) {
        double offset = points[0][row] - x[0][from];
        to = cell.get(near == 0 || (offset > 0 && near + 1 < cell.size()) ? near + 1 : near - 1);
        share = offset / (x[0][to] - x[0][from]);
      }
      for (int j = 0; j < columns.length; j++) {
        values[j][row] = columns[j][from] + share * (columns[j][to] - columns[j][from]);
      }
    }
    return values;
  }

  private int nearest(List<Integer> cell, double[][] points, int row) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < cell.size(); i++) {
      double distance = 0;
      for (int k = 0; k < x.length; k++) {
        double gap = widths[k] == 0 ? 0 : (points[k][row] - x[k][cell.get(i)]) / widths[k];
        distance += gap * gap;
      }
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    return best;
  }

  private static double[][] numbers(List<Column> covariates) {
    return covariates.stream()
        .filter(column -> !column.isText())
        .map(Column::numbers)
        .toArray(double[][]::new);
  }

  private static List<String> levels(List<Column> covariates, int row) {
    return covariates.stream().filter(Column::isText).map(column -> column.label(row)).toList();
  }
}
