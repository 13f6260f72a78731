package org.splinecheck.nulldist.errors.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The relative covariance factor Λ: for each term a lower triangle, whose product with its
 * transpose is the covariance of a cluster's coefficients over σ². Any triangle gives a covariance,
 * so a search has no boundary to stick on.
 *
 * @param triangles a square array for each term
 */
record Lambda(double[][][] triangles) {
  /** An entry's place. */
  record Entry(int term, int row, int column) {}

  /** Returns the identity, for terms of these sizes. */
  static Lambda identity(int[] sizes) {
    return new Lambda(
            Arrays.stream(sizes)
                .mapToObj(size -> new double[size][size])
                .toArray(double[][][]::new))
        .map(entry -> entry.row == entry.column ? 1 : 0);
  }

  /** Returns the places on and below the diagonals. */
  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (int term = 0; term < triangles.length; term++) {
      for (int row = 0; row < triangles[term].length; row++) {
        for (int column = 0; column <= row; column++) {
          entries.add(new Entry(term, row, column));
        }
      }
    }
    return entries;
  }

  double get(Entry entry) {
    return triangles[entry.term][entry.row][entry.column];
  }

  /**
   * Returns the unit for an entry: the relative sd of its row's coefficient, or 1 if that is less.
   */
  double scale(Entry entry) {
    double[] row = triangles[entry.term][entry.row];
    return Math.max(1, Math.sqrt(Sums.dot(row, row)));
  }

  /** Returns a factor of the same shape, whose entries are asked for in their order. */
  Lambda map(ToDoubleFunction<Entry> values) {
    double[][][] other = new double[triangles.length][][];
    Arrays.setAll(other, term -> new double[triangles[term].length][triangles[term].length]);
    for (Entry entry : entries()) {
      other[entry.term][entry.row][entry.column] = values.applyAsDouble(entry);
    }
    return new Lambda(other);
  }

  Lambda with(Entry place, double value) {
    return map(entry -> entry.equals(place) ? value : get(entry));
  }

  /** Returns the factor of the covariance that lies a share of the way to another. */
  Lambda toward(Lambda other, double share) {
    Lambda mixed = map(entry -> (1 - share) * covariance(entry) + share * other.covariance(entry));
    // Cholesky's steps in place, with a column of zeros where the covariance is singular.
    for (Entry entry : entries()) {
      double[] row = mixed.triangles[entry.term][entry.row];
      double[] pivot = mixed.triangles[entry.term][entry.column];
      double whole = row[entry.column];
      double rest = whole;
      for (int k = 0; k < entry.column; k++) {
        rest -= row[k] * pivot[k];
      }
      if (entry.row == entry.column) {
        row[entry.column] = rest > 1e-14 * whole ? Math.sqrt(rest) : 0;
      } else {
        row[entry.column] = pivot[entry.column] > 0 ? rest / pivot[entry.column] : 0;
      }
    }
    return mixed;
  }

  private double covariance(Entry entry) {
    return Sums.dot(triangles[entry.term][entry.row], triangles[entry.term][entry.column]);
  }

  /** Returns whether every variance is 0. */
  boolean isZero() {
    return entries().stream().allMatch(entry -> get(entry) == 0);
  }
}
