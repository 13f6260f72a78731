package org.splinecheck.spi;

import java.util.stream.IntStream;

/**
 * A linear map T that makes errors independent and alike: if they have covariance σ²V, then T'T =
 * V⁻¹. Known weights, an autoregression, random effects and a family's working weights are all
 * given in this form, and the tests see only the whitened rows.
 *
 * <p>A whitening is immutable, and its methods take time linear in the rows. Equal whitenings share
 * a reduction.
 */
public interface Whitening {
  /** Returns the whitening that leaves vectors as they are. */
  static Whitening none() {
    return RowWeights.NONE;
  }

  /** Returns the whitening by the roots of these inverse variances. The array is not copied. */
  static Whitening ofWeights(double[] weights) {
    return new RowWeights(weights);
  }

  /** Replaces v by Tv, and returns it. */
  double[] apply(double[] v);

  /** Replaces v by T'v, and returns it. */
  double[] applyTransposed(double[] v);

  /** Replaces v by T⁻¹v, and returns it. */
  double[] undo(double[] v);

  /** Returns a row's weight: the inverse of the variance of its own error, up to a scale. */
  double weight(int row);

  /** Returns log |det T|. */
  double logDeterminant();

  /** Returns whether T only multiplies each row by the root of its weight. */
  default boolean isDiagonal() {
    return false;
  }

  /**
   * Lists sparse vectors t such that V⁻¹ = Σ ± tt'. It is asked for beyond 1,000 rows. The default
   * lists the rows of T in time n², so a whitening meant for many rows should list them directly.
   */
  default void precision(int rows, Terms terms) {
    int[] all = IntStream.range(0, rows).toArray();
    for (int row = 0; row < rows; row++) {
      double[] unit = new double[rows];
      unit[row] = 1;
      terms.add(1, all, applyTransposed(unit), rows);
    }
  }

  /** Receives the terms of V⁻¹. */
  @FunctionalInterface
  interface Terms {
    /** Adds sign·tt', where t is zero but for the first {@code length} of these rows and values. */
    void add(int sign, int[] rows, double[] values, int length);
  }
}
