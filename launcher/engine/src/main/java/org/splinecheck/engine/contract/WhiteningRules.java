package org.splinecheck.engine.contract;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.splinecheck.api.Table;
import org.splinecheck.spi.Whitening;

/** A whitening's methods must all describe one matrix T, since the engine mixes their answers. */
final class WhiteningRules {
  private static final double ROUNDING = 1e-8;

  private WhiteningRules() {}

  static String check(Trial trial) {
    int n = TrialDesign.ROWS;
    for (Table table : trial.answered()) {
      Whitening whitening = trial.analysis().design(table).whitening();
      DMatrixRMaj t = matrix(whitening::apply);
      require(
          CommonOps_DDRM.transpose(t, null),
          matrix(whitening::applyTransposed),
          "applyTransposed is not the transpose of apply");
      require(
          CommonOps_DDRM.identity(n),
          matrix(v -> whitening.undo(whitening.apply(v))),
          "undo does not undo apply");
      DMatrixRMaj listed = new DMatrixRMaj(n, n);
      whitening.precision(
          n,
          (sign, rows, values, length) -> {
            for (int i = 0; i < length * length; i++) {
              listed.add(
                  rows[i / length],
                  rows[i % length],
                  sign * values[i / length] * values[i % length]);
            }
          });
      require(
          CommonOps_DDRM.multTransA(t, t, null),
          listed,
          "the terms of precision do not add up to T'T");
      if (whitening.isDiagonal()) {
        double[] roots =
            IntStream.range(0, n).mapToDouble(row -> Math.sqrt(whitening.weight(row))).toArray();
        require(
            CommonOps_DDRM.diag(roots),
            t,
            "it says that it is diagonal, but does not multiply by the roots of its weights");
      }
      double logDeterminant = Math.log(Math.abs(CommonOps_DDRM.det(t)));
      if (!(Math.abs(logDeterminant - whitening.logDeterminant()) <= ROUNDING * n)) {
        throw new Breach(
            "logDeterminant is " + whitening.logDeterminant() + ", not " + logDeterminant);
      }
    }
    return "its transpose, inverse, precision and determinant agree with apply";
  }

  private static DMatrixRMaj matrix(UnaryOperator<double[]> map) {
    double[][] columns = CommonOps_DDRM.identity(TrialDesign.ROWS).get2DData();
    return CommonOps_DDRM.transpose(
        new DMatrixRMaj(Arrays.stream(columns).map(map).toArray(double[][]::new)), null);
  }

  private static void require(DMatrixRMaj expected, DMatrixRMaj actual, String fault) {
    if (!MatrixFeatures_DDRM.isIdentical(
        expected, actual, ROUNDING * CommonOps_DDRM.elementMaxAbs(expected))) {
      throw new Breach(fault);
    }
  }
}
