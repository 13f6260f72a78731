package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.reduction.Absorption;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.Whitening;

/**
 * Corrects the map T from centred to raw coefficients for columns D that were dropped as aliased.
 * Undoing the centring can put weight on such a column, which must pass to the columns that span
 * it. With N the null vectors of the centred columns and M = TN, the map is T - M M_D⁻¹ T_D.
 */
final class Aliasing {
  private Aliasing() {}

  static double[][] corrected(double[][] toRaw, MeanFunction mean, List<Integer> kept) {
    int size = toRaw.length;
    List<Integer> dropped = new ArrayList<>();
    boolean leaks = false;
    for (int j = 0; j < size; j++) {
      if (!kept.contains(j)) {
        dropped.add(j);
        for (int k : kept) {
          leaks |= toRaw[j][k] != 0;
        }
      }
    }
    if (!leaks) {
      return toRaw;
    }
    double[] zero = new double[size];
    Span span = Absorption.span(mean, zero, Whitening.none());
    DMatrixRMaj nulls = new DMatrixRMaj(size, dropped.size());
    for (int d = 0; d < dropped.size(); d++) {
      nulls.set(dropped.get(d), d, 1);
      double[] shares = span.coefficients(span.remove(mean.derivative(zero, dropped.get(d))));
      for (int k = 0; k < shares.length; k++) {
        nulls.add(span.kept().get(k), d, -shares[k]);
      }
    }
    DMatrixRMaj t = new DMatrixRMaj(toRaw);
    DMatrixRMaj m = CommonOps_DDRM.mult(t, nulls, null);
    CommonOps_DDRM.multAdd(-1, m, solve(rows(m, dropped), rows(t, dropped)), t);
    return t.get2DData();
  }

  private static DMatrixRMaj rows(DMatrixRMaj matrix, List<Integer> positions) {
    int[] rows = positions.stream().mapToInt(Integer::intValue).toArray();
    DMatrixRMaj some = new DMatrixRMaj(rows.length, matrix.numCols);
    for (int k = 0; k < rows.length; k++) {
      CommonOps_DDRM.extract(matrix, rows[k], rows[k] + 1, 0, matrix.numCols, some, k, 0);
    }
    return some;
  }

  private static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.qr(a.numRows, a.numCols);
    if (!solver.setA(a)) {
      throw new InputException(
          "Some terms of the model repeat others, and its coefficients cannot be told apart."
              + " Remove the repeated terms.");
    }
    DMatrixRMaj x = new DMatrixRMaj(a.numCols, b.numCols);
    solver.solve(b, x);
    return x;
  }
}
