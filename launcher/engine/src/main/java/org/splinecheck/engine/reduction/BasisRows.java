package org.splinecheck.engine.reduction;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.spi.Basis;

/** A kernel's basis at the rows of the data. Rows are computed when needed, never stored. */
public final class BasisRows {
  private final Basis basis;
  private final double[][] covariates;

  /** T; null if Z is B. */
  private final double @Nullable [][] transform;

  /** Ties a basis to covariates, an array for each. */
  public BasisRows(Basis basis, double[][] covariates) {
    this.basis = basis;
    this.covariates = covariates;
    this.transform = basis.transform().orElse(null);
    if (transform != null && transform.length != basis.size()) {
      throw new IllegalArgumentException("A basis's transform needs a row per function");
    }
  }

  /** Returns the basis. */
  public Basis basis() {
    return basis;
  }

  /** Returns the number of rows. */
  public int rows() {
    return covariates[0].length;
  }

  /** Returns the number of columns of Z. */
  public int features() {
    return transform == null ? basis.size() : transform.length == 0 ? 0 : transform[0].length;
  }

  /** Returns the sum of squares of a row of T. */
  double squaredLength(int function) {
    return transform == null ? 1 : Vectors.dot(transform[function], transform[function]);
  }

  /** Returns the rows that share a point. */
  Grouping ties() {
    return Grouping.of(List.of(covariates));
  }

  private void locate(int row, double[] point) {
    for (int j = 0; j < point.length; j++) {
      point[j] = covariates[j][row];
    }
  }

  /** Returns a column of U, unwhitened. */
  public double[] unpenalized(int column) {
    double[] point = new double[covariates.length];
    double[] entries = new double[basis.unpenalizedSize()];
    double[] values = new double[rows()];
    for (int row = 0; row < values.length; row++) {
      locate(row, point);
      basis.unpenalized(point, entries);
      values[row] = entries[column];
    }
    return values;
  }

  /** Returns the row of Z at any point, unwhitened. */
  public double[] featuresAt(double[] point) {
    int[] columns = IntStream.range(0, basis.width()).toArray();
    double[] values = new double[columns.length];
    basis.evaluate(point, columns, values);
    return features(columns, values);
  }

  /** Returns the columns of Z, unwhitened, on some of the rows. */
  double[][] columns(int count, IntUnaryOperator rows) {
    Cursor cursor = new Cursor();
    double[][] columns = new double[features()][count];
    for (int i = 0; i < count; i++) {
      cursor.load(rows.applyAsInt(i));
      double[] z = features(cursor.columns, cursor.values);
      for (int k = 0; k < z.length; k++) {
        columns[k][i] = z[k];
      }
    }
    return columns;
  }

  /** Returns b'T, for the b that has these values in these columns. */
  double[] features(int[] columns, double[] values) {
    double[][] rows = transform;
    if (rows != null) {
      return Vectors.combineSparse(values, i -> rows[columns[i]], values.length, features());
    }
    double[] z = new double[features()];
    for (int i = 0; i < values.length; i++) {
      z[columns[i]] = values[i];
    }
    return z;
  }

  /** Walks the rows of B, for one thread. */
  final class Cursor {
    final int[] columns = IntStream.range(0, basis.width()).toArray();
    final double[] values = new double[columns.length];
    private final double[] point = new double[covariates.length];

    /** Loads a row. */
    void load(int row) {
      locate(row, point);
      basis.evaluate(point, columns, values);
    }

    /** Adds a multiple of the row that is loaded. */
    void addTo(double[] target, double factor) {
      for (int i = 0; i < columns.length; i++) {
        target[columns[i]] += factor * values[i];
      }
    }
  }
}
