package org.splinecheck.engine.reduction;

import java.util.Arrays;

/**
 * The product H₀H₁… of Householder reflections H = I - uu', where |u|² is 2 or 0.
 *
 * @param normals each u; number k counts as zero before its entry k + offset
 * @param offset how many leading coordinates they all leave alone
 */
record Reflections(double[][] normals, int offset) {
  /** In a matrix of norm near 1, a shorter vector is nothing, and its squares would underflow. */
  private static final double NEGLIGIBLE = 1e-100;

  /**
   * Overwrites a vector, from an entry on, with the u that reflects that part onto its first axis.
   * Returns the coordinate there.
   */
  static double makeNormal(double[] vector, int from) {
    double length = Math.sqrt(Vectors.dot(vector, vector, from));
    double image = -Math.copySign(length, vector[from]);
    vector[from] -= image;
    double scale = length < NEGLIGIBLE ? 0 : 1 / Math.sqrt(-image * vector[from]);
    for (int i = from; i < vector.length; i++) {
      vector[i] *= scale;
    }
    return image;
  }

  /** Multiplies a vector by the product, in place. */
  void apply(double[] vector) {
    for (int k = normals.length - 1; k >= 0; k--) {
      reflect(k, vector);
    }
  }

  /** Multiplies a matrix, an array for each row, by the product, in place. */
  void apply(double[][] rows) {
    double[] along = new double[rows[0].length];
    for (int k = normals.length - 1; k >= 0; k--) {
      Arrays.fill(along, 0);
      Vectors.addCombination(along, 0, normals[k], rows, k + offset);
      for (int i = k + offset; i < rows.length; i++) {
        Vectors.addTo(rows[i], -normals[k][i], along);
      }
    }
  }

  /** Multiplies a vector by the product's transpose, in place. */
  void applyTransposed(double[] vector) {
    for (int k = 0; k < normals.length; k++) {
      reflect(k, vector);
    }
  }

  private void reflect(int k, double[] vector) {
    int from = k + offset;
    Vectors.addTo(vector, -Vectors.dot(normals[k], vector, from), normals[k], from);
  }
}
