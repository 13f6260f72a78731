package org.splinecheck.engine.reduction;

import java.util.Arrays;
import org.splinecheck.api.InputException;

/**
 * The singular values of a matrix that stand clear of rounding, descending, with their vectors.
 *
 * <p>This is the method of EJML's SVD, and as accurate. But a library must form the vectors, and
 * most designs need only their product with one response. A square of 100 columns takes a sixth of
 * the time that EJML 0.46.1 does, and a quarter if the left vectors are formed after all.
 *
 * @param values the singular values
 * @param left the left vectors
 * @param right the right vectors
 */
record Singular(double[] values, SingularVectors left, SingularVectors right) {
  /** Eigenvalues count above 1e-14 of the largest, and they are the squares of these. */
  private static final double RELATIVE_FLOOR = 1e-7;

  /**
   * Decomposes a matrix, keeping at most {@code limit} values above a floor.
   *
   * @param columns an array for each column, which is overwritten
   */
  static Singular of(double[][] columns, double floor, int limit) {
    return of(columns, floor, RELATIVE_FLOOR, limit);
  }

  /** Returns the squares of all the singular values of a matrix, which is overwritten. */
  static double[] squaredValues(double[][] columns) {
    return whole(columns).squares();
  }

  /** Decomposes a matrix, which is overwritten, keeping every value. */
  static Singular whole(double[][] columns) {
    return of(columns, -1, -1, Integer.MAX_VALUE);
  }

  /** Returns the squares of the values. */
  double[] squares() {
    double[] squares = new double[values.length];
    for (int k = 0; k < squares.length; k++) {
      squares[k] = values[k] * values[k];
    }
    return squares;
  }

  private static Singular of(double[][] columns, double floor, double relativeFloor, int limit) {
    int rows = columns.length == 0 ? 0 : columns[0].length;
    if (rows == 0) {
      return new Singular(
          new double[0], SingularVectors.none(0), SingularVectors.none(columns.length));
    }
    if (rows < columns.length) {
      Singular turned = of(Vectors.transpose(columns, rows), floor, relativeFloor, limit);
      return new Singular(turned.values, /* left= */ turned.right, /* right= */ turned.left);
    }
    double scale = normalize(columns);
    Bidiagonal bidiagonal = Bidiagonal.of(columns);
    double[] d = bidiagonal.diagonal();
    QrIteration iteration = new QrIteration(d, bidiagonal.above());
    int[] order = bySize(d);
    double least = Math.max(floor / scale, relativeFloor * Math.abs(d[order[0]]));
    int count = 0;
    while (count < Math.min(limit, d.length) && Math.abs(d[order[count]]) > least) {
      count++;
    }
    int[] kept = Arrays.copyOf(order, count);
    double[] values = new double[count];
    double[] signs = new double[count];
    double[] ones = new double[count];
    for (int k = 0; k < count; k++) {
      values[k] = scale * Math.abs(d[kept[k]]);
      signs[k] = Math.copySign(1, d[kept[k]]);
      ones[k] = 1;
    }
    return new Singular(
        values,
        new SingularVectors(rows, bidiagonal.left(), iteration.left, kept, ones),
        new SingularVectors(columns.length, bidiagonal.right(), iteration.right, kept, signs));
  }

  /** Divides a matrix by the power of two next below its norm, and returns that. */
  private static double normalize(double[][] columns) {
    double sum = 0;
    for (double[] column : columns) {
      sum += Vectors.dot(column, column);
    }
    if (!Double.isFinite(sum)) {
      throw new InputException(
          "The kernel is not finite on these data. Rescale the covariates, or use another --kernel.");
    }
    double scale = sum == 0 ? 1 : Math.scalb(1.0, Math.getExponent(Math.sqrt(sum)));
    for (double[] column : columns) {
      Vectors.scale(column, 1 / scale);
    }
    return scale;
  }

  /** Orders positions by descending size. The iteration leaves them nearly so: insertion suits. */
  private static int[] bySize(double[] d) {
    int[] order = new int[d.length];
    for (int k = 0; k < d.length; k++) {
      int place = k;
      for (; place > 0 && Math.abs(d[order[place - 1]]) < Math.abs(d[k]); place--) {
        order[place] = order[place - 1];
      }
      order[place] = k;
    }
    return order;
  }
}
