package org.splinecheck.nulldist.errors.random;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.splinecheck.spi.Whitening;

/**
 * Lists the inverse of I + GG' as I less the squares of the columns of GL⁻ᵀ. Column j of L⁻ᵀ is
 * zero outside the subtree of j in the elimination tree, which for nested terms is one cluster.
 */
final class ClusterPrecision {
  private final DMatrixSparseCSC effects;
  private final DMatrixSparseCSC lower;
  private final double[] roots;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] subtree;
  private final double[] solution;
  private final int[] rows;
  private final double[] values;

  /** One more than each row's place among the values; 0 if it has none. */
  private final int[] places;

  /** Takes G and L. */
  ClusterPrecision(DMatrixSparseCSC effects, DMatrixSparseCSC lower, Whitening known) {
    this.effects = effects;
    this.lower = lower;
    roots = new double[effects.numRows];
    Arrays.setAll(roots, row -> Math.sqrt(known.weight(row)));
    rows = new int[roots.length];
    values = new double[roots.length];
    places = new int[roots.length];
    subtree = new int[lower.numCols];
    solution = new double[lower.numCols];
    firstChild = new int[lower.numCols];
    nextSibling = new int[lower.numCols];
    Arrays.fill(firstChild, -1);
    for (int j = 0; j < lower.numCols; j++) {
      if (lower.col_idx[j + 1] > lower.col_idx[j] + 1) {
        int parent = lower.nz_rows[lower.col_idx[j] + 1];
        nextSibling[j] = firstChild[parent];
        firstChild[parent] = j;
      }
    }
  }

  void list(Whitening.Terms terms) {
    for (int row = 0; row < roots.length; row++) {
      rows[0] = row;
      values[0] = roots[row];
      terms.add(1, rows, values, 1);
    }
    for (int j = 0; j < lower.numCols; j++) {
      terms.add(-1, rows, values, combine(solve(j)));
    }
  }

  /** Solves L'x = e_j, parents before children, and returns the size of the subtree. */
  private int solve(int j) {
    int size = 0;
    subtree[size++] = j;
    for (int next = 0; next < size; next++) {
      int k = subtree[next];
      double sum = k == j ? 1 : 0;
      for (int at = lower.col_idx[k] + 1; at < lower.col_idx[k + 1]; at++) {
        sum -= lower.nz_values[at] * solution[lower.nz_rows[at]];
      }
      solution[k] = sum / lower.nz_values[lower.col_idx[k]];
      for (int child = firstChild[k]; child >= 0; child = nextSibling[child]) {
        subtree[size++] = child;
      }
    }
    return size;
  }

  /** Gathers the weighted Gx, clears x, and returns the number of rows. */
  private int combine(int size) {
    int length = 0;
    for (int next = 0; next < size; next++) {
      int k = subtree[next];
      for (int at = effects.col_idx[k]; at < effects.col_idx[k + 1]; at++) {
        int row = effects.nz_rows[at];
        if (places[row] == 0) {
          rows[length] = row;
          values[length] = 0;
          places[row] = ++length;
        }
        values[places[row] - 1] += roots[row] * effects.nz_values[at] * solution[k];
      }
      solution[k] = 0;
    }
    for (int i = 0; i < length; i++) {
      places[rows[i]] = 0;
    }
    return length;
  }
}
