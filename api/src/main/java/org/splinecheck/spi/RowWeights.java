package org.splinecheck.spi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Multiplies each row by the root of its weight; with no weights, by 1. */
final class RowWeights implements Whitening {
  static final RowWeights NONE = new RowWeights(null);

  private final double @Nullable [] weights;

  RowWeights(double @Nullable [] weights) {
    this.weights = weights;
  }

  @Override
  public double[] apply(double[] v) {
    if (weights != null) {
      for (int row = 0; row < v.length; row++) {
        v[row] *= Math.sqrt(weights[row]);
      }
    }
    return v;
  }

  @Override
  public double[] applyTransposed(double[] v) {
    return apply(v);
  }

  @Override
  public double[] undo(double[] v) {
    if (weights != null) {
      for (int row = 0; row < v.length; row++) {
        v[row] /= Math.sqrt(weights[row]);
      }
    }
    return v;
  }

  @Override
  public double weight(int row) {
    return weights == null ? 1 : weights[row];
  }

  @Override
  public double logDeterminant() {
    return weights == null ? 0 : 0.5 * Arrays.stream(weights).map(Math::log).sum();
  }

  @Override
  public boolean isDiagonal() {
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RowWeights that && Arrays.equals(weights, that.weights);
  }

  @Override
  public int hashCode() {
    return weights == null ? 0 : Double.hashCode(weights[0] - weights[weights.length / 2]);
  }
}
