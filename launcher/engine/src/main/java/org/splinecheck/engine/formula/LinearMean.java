package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splinecheck.engine.reduction.DisjointColumns;
import org.splinecheck.spi.MeanFunction;

/**
 * The mean Xθ + offset. A column of X is made only when it is asked for.
 *
 * @param bases the values of each base
 * @param centres what is subtracted from each base
 * @param codes the level of each factor in each row
 * @param offsets the values of each offset
 */
record LinearMean(
    List<ModelColumn> columns,
    double[][] bases,
    double[] centres,
    short[][] codes,
    double[][] offsets,
    int rows)
    implements MeanFunction, DisjointColumns.Source {

  @Override
  public List<String> parameters() {
    List<String> names = new ArrayList<>();
    for (ModelColumn column : columns) {
      names.add(column.name());
    }
    return names;
  }

  @Override
  public double[] values(double[] theta) {
    double[] sum = new double[rows];
    for (double[] offset : offsets) {
      for (int i = 0; i < rows; i++) {
        sum[i] += offset[i];
      }
    }
    FactorTerm large = FactorTerm.largest(columns).orElse(null);
    if (large != null) {
      double[] effects =
          Arrays.copyOfRange(theta, large.first(), large.first() + large.columns().size() + 1);
      effects[effects.length - 1] = 0;
      int[] columnOfRow = large.columnOfRow(codes, rows);
      for (int i = 0; i < rows; i++) {
        sum[i] += effects[columnOfRow[i]];
      }
    }
    double[] column = new double[Math.min(rows, 4096)];
    for (int from = 0; from < rows; from += column.length) {
      int n = Math.min(column.length, rows - from);
      for (int j = 0; j < theta.length; j++) {
        if (theta[j] != 0 && (large == null || !large.holds(j))) {
          fill(columns.get(j), from, n, column);
          for (int i = 0; i < n; i++) {
            sum[from + i] += theta[j] * column[i];
          }
        }
      }
    }
    return sum;
  }

  @Override
  public double[][] jacobian(double[] theta) {
    double[][] jacobian = new double[columns.size()][];
    for (int j = 0; j < jacobian.length; j++) {
      jacobian[j] = derivative(theta, j);
    }
    return jacobian;
  }

  @Override
  public double[] derivative(double[] theta, int parameter) {
    double[] column = new double[rows];
    fill(columns.get(parameter), 0, rows, column);
    return column;
  }

  @Override
  public int[] linearParameters() {
    int[] all = new int[columns.size()];
    for (int j = 0; j < all.length; j++) {
      all[j] = j;
    }
    return all;
  }

  @Override
  public Optional<DisjointColumns> disjointColumns() {
    return FactorTerm.largest(columns)
        .map(
            term -> {
              double[] ones = new double[rows];
              Arrays.fill(ones, 1);
              return new DisjointColumns(
                  term.first(), term.columns().size(), term.columnOfRow(codes, rows), ones);
            });
  }

  private void fill(ModelColumn column, int from, int n, double[] into) {
    Arrays.fill(into, 0, n, 1);
    for (Map.Entry<Integer, Integer> power : column.powers().entrySet()) {
      double[] base = bases[power.getKey()];
      double centre = centres[power.getKey()];
      for (int k = power.getValue(); k > 0; k--) {
        for (int i = 0; i < n; i++) {
          into[i] *= base[from + i] - centre;
        }
      }
    }
    for (Map.Entry<Integer, Integer> level : column.levels().entrySet()) {
      short[] code = codes[level.getKey()];
      int wanted = level.getValue();
      for (int i = 0; i < n; i++) {
        into[i] = code[from + i] == wanted ? into[i] : 0;
      }
    }
  }
}
