package org.splinecheck.nulldist.errors;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splinecheck.spi.Whitening;

/**
 * Whitens a first-order autoregression. After the known weights, and in the order of time, each row
 * but the first becomes (v_i - ρ v_{i-1})/√(1 - ρ²).
 *
 * @param known the known weights
 * @param order the rows in order of time
 * @param rho the lag-one autocorrelation
 */
record QuasiDifferences(Whitening known, int[] order, double rho) implements Whitening {
  private double innovationSd() {
    return Math.sqrt(1 - rho * rho);
  }

  @Override
  public double[] apply(double[] v) {
    known.apply(v);
    double sd = innovationSd();
    for (int i = v.length - 1; i > 0; i--) {
      v[order[i]] = (v[order[i]] - rho * v[order[i - 1]]) / sd;
    }
    return v;
  }

  @Override
  public double[] applyTransposed(double[] v) {
    double sd = innovationSd();
    for (int i = 1; i < v.length; i++) {
      v[order[i]] /= sd;
      v[order[i - 1]] -= rho * v[order[i]];
    }
    return known.applyTransposed(v);
  }

  @Override
  public double[] undo(double[] v) {
    double sd = innovationSd();
    for (int i = 1; i < v.length; i++) {
      v[order[i]] = sd * v[order[i]] + rho * v[order[i - 1]];
    }
    return known.undo(v);
  }

  @Override
  public double weight(int row) {
    return known.weight(row);
  }

  @Override
  public double logDeterminant() {
    return known.logDeterminant() - (order.length - 1) * Math.log(innovationSd());
  }

  @Override
  public void precision(int rows, Terms terms) {
    int[] pair = {order[0], 0};
    double[] values = {Math.sqrt(weight(order[0])), 0};
    terms.add(1, pair, values, 1);
    double sd = innovationSd();
    for (int i = 1; i < rows; i++) {
      pair[0] = order[i - 1];
      pair[1] = order[i];
      values[0] = -rho * Math.sqrt(weight(pair[0])) / sd;
      values[1] = Math.sqrt(weight(pair[1])) / sd;
      terms.add(1, pair, values, 2);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QuasiDifferences that
        && rho == that.rho
        && known.equals(that.known)
        && Arrays.equals(order, that.order);
  }

  @Override
  public int hashCode() {
    return Double.hashCode(rho);
  }
}
