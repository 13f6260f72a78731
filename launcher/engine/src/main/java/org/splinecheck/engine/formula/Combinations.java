package org.splinecheck.engine.formula;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Writes columns as linear combinations of others. */
final class Combinations {
  private static final double ROUNDING = 1e-8;

  private Combinations() {}

  /** Returns each target's coefficients, if the basis spans them all. */
  static Optional<double[][]> of(double[][] targets, double[][] basis) {
    int size = basis.length;
    if (size == 0 || size > basis[0].length) {
      return Optional.empty();
    }
    int rows = basis[0].length;
    double[] scales =
        Arrays.stream(basis).mapToDouble(Combinations::largest).map(s -> s > 0 ? s : 1).toArray();
    DMatrixRMaj scaled = new DMatrixRMaj(rows, size);
    Arrays.setAll(scaled.data, at -> basis[at % size][at / size] / scales[at % size]);
    LinearSolverDense<DMatrixRMaj> solver =
        LinearSolverFactory_DDRM.leastSquaresQrPivot(false, false);
    if (!solver.setA(scaled)) {
      return Optional.empty();
    }
    double[][] coefficients = new double[targets.length][size];
    for (int j = 0; j < targets.length; j++) {
      DMatrixRMaj solution = new DMatrixRMaj(size, 1);
      solver.solve(new DMatrixRMaj(targets[j]), solution);
      Arrays.setAll(coefficients[j], k -> solution.data[k] / scales[k]);
      if (!agree(targets[j], sum(basis, coefficients[j], rows))) {
        return Optional.empty();
      }
    }
    return Optional.of(coefficients);
  }

  static double[] sum(double[][] columns, double[] weights, int rows) {
    double[] sum = new double[rows];
    for (int k = 0; k < weights.length; k++) {
      for (int row = 0; weights[k] != 0 && row < rows; row++) {
        sum[row] += weights[k] * columns[k][row];
      }
    }
    return sum;
  }

  /** Returns whether two columns differ by no more than rounding. */
  static boolean agree(double[] a, double[] b) {
    double limit = ROUNDING * largest(a);
    return IntStream.range(0, a.length).allMatch(row -> Math.abs(a[row] - b[row]) <= limit);
  }

  private static double largest(double[] column) {
    return Arrays.stream(column).map(Math::abs).max().orElse(0);
  }
}
