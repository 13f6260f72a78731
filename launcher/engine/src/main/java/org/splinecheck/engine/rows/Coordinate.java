package org.splinecheck.engine.rows;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.splinecheck.api.Table;

/** A quantity along which a departure is looked for: a column, or a function of columns. */
public final class Coordinate {
  private final String name;
  private final List<String> columns;
  private final Function<Table, double[]> function;
  private final double[] values;
  private final Supplier<double[]> distinct;
  private final Supplier<int[]> order;

  /** Evaluates a function of some columns on the rows in use. */
  public Coordinate(
      String name, List<String> columns, Function<Table, double[]> function, Table rows) {
    this.name = name;
    this.columns = columns;
    this.function = function;
    values = function.apply(rows);
    distinct = Suppliers.memoize(() -> distinct(values));
    order = Suppliers.memoize(() -> orderOf(values));
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns the columns that it reads. */
  public List<String> columns() {
    return columns;
  }

  /** Returns its values at the rows in use. */
  public double[] values() {
    return values;
  }

  /** Returns its values at other rows. */
  public double[] at(Table rows) {
    return function.apply(rows);
  }

  /** Returns the same function on other rows. */
  public Coordinate on(Table rows) {
    return new Coordinate(name, columns, function, rows);
  }

  /** Returns its distinct values, ascending. */
  public double[] distinct() {
    return distinct.get();
  }

  /** Returns the rows in its order, tied ones in their own. */
  public int[] order() {
    return order.get();
  }

  private static double[] distinct(double[] column) {
    double[] sorted = column.clone();
    Arrays.parallelSort(sorted);
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value != sorted[count - 1]) {
        sorted[count++] = value + 0.0;
      }
    }
    return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
  }

  /** Returns the rows in ascending order of a column, tied ones in their own order. */
  public static int[] orderOf(double[] column) {
    double[] levels = distinct(column);
    int[] ranks = new int[column.length];
    Arrays.setAll(ranks, row -> Arrays.binarySearch(levels, column[row] + 0.0));
    int[] starts = new int[levels.length + 1];
    for (int rank : ranks) {
      starts[rank + 1]++;
    }
    for (int level = 0; level < levels.length; level++) {
      starts[level + 1] += starts[level];
    }
    int[] order = new int[column.length];
    for (int row = 0; row < order.length; row++) {
      order[starts[ranks[row]]++] = row;
    }
    return order;
  }
}
