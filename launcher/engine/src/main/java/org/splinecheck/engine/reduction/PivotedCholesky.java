package org.splinecheck.engine.reduction;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * G = LL' for a singular G, which EJML's Cholesky refuses. Each step takes the column with the
 * largest share of its original length left, and stops when that is rounding. Hipparchus 4.0.3's
 * {@code RectangularCholeskyDecomposition} pivots by size and not by share, so would drop a
 * B-spline with few rows, and it takes nine times as long on 200 columns.
 */
final class PivotedCholesky {
  private static final double TOLERANCE = 1e-9;

  /** The columns of L. */
  private final double[][] columns;

  private final int[] pivots;
  private final int size;

  /** Factors {@code gram}; {@code scale} holds the columns' squared lengths. */
  PivotedCholesky(double[][] gram, double[] scale) {
    size = gram.length;
    double[][] found = new double[size][];

    int[] taken = new int[size];
    double[] left = IntStream.range(0, size).mapToDouble(i -> gram[i][i]).toArray();
    double[] factors = new double[size];
    int rank = 0;
    for (int pivot = largestShare(left, scale); pivot >= 0; pivot = largestShare(left, scale)) {
      for (int j = 0; j < rank; j++) {
        factors[j] = -found[j][pivot];
      }
      double[] column = Vectors.combineSparse(factors, j -> found[j], rank, size);
      Vectors.addTo(column, 1, gram[pivot]);
      for (int j = 0; j < rank; j++) {
        column[taken[j]] = 0;
      }
      column[pivot] = left[pivot];
      Vectors.scale(column, 1 / Math.sqrt(left[pivot]));
      for (int i = 0; i < size; i++) {
        left[i] -= column[i] * column[i];
      }
      left[pivot] = 0;
      found[rank] = column;
      taken[rank++] = pivot;
    }

    columns = Arrays.copyOf(found, rank);
    pivots = Arrays.copyOf(taken, rank);
  }

  private static int largestShare(double[] left, double[] scale) {
    int pivot = -1;
    double best = TOLERANCE;
    for (int i = 0; i < left.length; i++) {
      if (left[i] > best * scale[i] && scale[i] > 0) {
        best = left[i] / scale[i];
        pivot = i;
      }
    }
    return pivot;
  }

  /** Returns L'. */
  double[][] factor() {
    return columns;
  }

  /** Solves Lx = b on the pivots; b is overwritten. */
  double[] forward(double[] b) {
    double[] x = new double[columns.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = b[pivots[j]] / columns[j][pivots[j]];
      Vectors.addTo(b, -x[j], columns[j]);
    }
    return x;
  }

  /** Solves L'a = x, with a zero off the pivots. */
  double[] backward(double[] x) {
    double[] a = new double[size];
    for (int j = x.length - 1; j >= 0; j--) {
      a[pivots[j]] = (x[j] - Vectors.dot(columns[j], a)) / columns[j][pivots[j]];
    }
    return a;
  }
}
