package org.splinecheck.engine.reduction;

import java.util.Arrays;

/**
 * The left or the right singular vectors W of a matrix, as reflections times rotations. A product
 * with one vector takes time n², where forming W takes n³.
 */
final class SingularVectors {
  private final int length;
  private final Reflections reflections;
  private final Rotations rotations;
  private final int[] positions;
  private final double[] signs;
  private double[][] formed = new double[0][];

  /** Vector k, of this length, is column {@code positions[k]} of the product, times its sign. */
  SingularVectors(
      int length, Reflections reflections, Rotations rotations, int[] positions, double[] signs) {
    this.length = length;
    this.reflections = reflections;
    this.rotations = rotations;
    this.positions = positions;
    this.signs = signs;
  }

  /** Returns no vectors of this length. */
  static SingularVectors none(int length) {
    return new SingularVectors(
        length, new Reflections(new double[0][], 0), new Rotations(), new int[0], new double[0]);
  }

  /** Returns W'v. */
  double[] coordinates(double[] vector) {
    double[] all = vector.clone();
    reflections.applyTransposed(all);
    rotations.applyTransposed(all);
    double[] coordinates = new double[positions.length];
    for (int k = 0; k < coordinates.length; k++) {
      coordinates[k] = signs[k] * all[positions[k]];
    }
    return coordinates;
  }

  /** Returns Wc. */
  double[] vector(double[] coordinates) {
    double[] vector = new double[length];
    for (int k = 0; k < coordinates.length; k++) {
      vector[positions[k]] = signs[k] * coordinates[k];
    }
    rotations.apply(vector);
    reflections.apply(vector);
    return vector;
  }

  /** Returns all the vectors, an array for each. */
  double[][] all() {
    return leading(positions.length);
  }

  /**
   * Returns the first few, which are kept. No bit of one depends on how many are formed with it.
   */
  synchronized double[][] leading(int count) {
    int known = formed.length;
    if (count > known) {
      // Doubling bounds the work for responses that each ask for a few more.
      int wanted = Math.min(positions.length, Math.max(count, 2 * known));
      double[][] rows = new double[length][wanted - known];
      for (int k = known; k < wanted; k++) {
        rows[positions[k]][k - known] = signs[k];
      }
      rotations.apply(rows);
      reflections.apply(rows);
      formed = Arrays.copyOf(formed, wanted);
      System.arraycopy(Vectors.transpose(rows, wanted - known), 0, formed, known, wanted - known);
    }
    return count == formed.length ? formed : Arrays.copyOf(formed, count);
  }
}
