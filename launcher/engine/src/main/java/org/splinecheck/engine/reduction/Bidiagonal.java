package org.splinecheck.engine.reduction;

/**
 * Golub and Kahan's A = HBG', with B upper bidiagonal, for a matrix no wider than it is tall.
 *
 * @param diagonal the diagonal of B
 * @param above the entries above it
 * @param left H
 * @param right G
 */
record Bidiagonal(double[] diagonal, double[] above, Reflections left, Reflections right) {
  /** Reduces a matrix of norm near 1. Its columns' arrays become the normals of H. */
  static Bidiagonal of(double[][] columns) {
    int size = columns.length;
    double[] diagonal = new double[size];
    double[] above = new double[size - 1];
    double[][] rightNormals = new double[size - 1][size];
    for (int k = 0; k < size; k++) {
      diagonal[k] = Reflections.makeNormal(columns[k], k);
      if (k < size - 1) {
        above[k] = reflectBothSides(columns, k, rightNormals[k]);
      }
    }
    return new Bidiagonal(
        diagonal, above, new Reflections(columns, 0), new Reflections(rightNormals, 1));
  }

  /**
   * With u in column k, finds the v that clears row k, and returns what is left of that row. The
   * rest becomes (I - uu')A(I - vv') = A - uw' - xv' in one update, for w = A'u and x = Av - u·w'v.
   */
  private static double reflectBothSides(double[][] columns, int k, double[] v) {
    double[] u = columns[k];
    double[] w = new double[columns.length];
    Vectors.dots(u, k, columns, k + 1, w);
    for (int j = k + 1; j < columns.length; j++) {
      v[j] = columns[j][k] - u[k] * w[j];
    }
    double image = Reflections.makeNormal(v, k + 1);
    double[] x = new double[u.length];
    Vectors.addCombination(x, k + 1, v, columns, k + 1);
    Vectors.addTo(x, -Vectors.dot(w, v, k + 1), u, k + 1);
    for (int j = k + 1; j < columns.length; j++) {
      subtractBoth(columns[j], k + 1, w[j], u, v[j], x);
    }
    return image;
  }

  private static void subtractBoth(
      double[] column, int from, double w, double[] u, double v, double[] x) {
    for (int i = from; i < column.length; i++) {
      column[i] -= w * u[i] + v * x[i];
    }
  }
}
