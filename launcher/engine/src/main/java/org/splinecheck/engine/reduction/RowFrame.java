package org.splinecheck.engine.reduction;

import java.util.function.ObjIntConsumer;
import org.ejml.data.DMatrixRMaj;
import org.splinecheck.spi.Whitening;

/** The plain frame: the rows themselves. It holds Z whole, so is for data of moderate size. */
final class RowFrame implements Frame {
  private final BasisRows basis;
  private final Whitening whitening;
  private final Span fixed;
  private final double[][] cross;
  private double squaredNorm;

  RowFrame(BasisRows basis, Whitening whitening, Span fixed) {
    this.basis = basis;
    this.whitening = whitening;
    this.fixed = fixed;
    this.cross = new double[fixed.rank()][basis.features()];
  }

  @Override
  public DMatrixRMaj takeProjectedBasis() {
    return whitenedBasis(
        (column, k) -> {
          squaredNorm += Vectors.dot(column, column);
          double[] along = fixed.remove(column);
          for (int j = 0; j < along.length; j++) {
            cross[j][k] = along[j];
          }
        });
  }

  @Override
  public double basisNorm() {
    return Math.sqrt(squaredNorm);
  }

  @Override
  public double[][] fixedCrossProducts() {
    return cross;
  }

  @Override
  public DMatrixRMaj unprojectedBasis() {
    return whitenedBasis((column, k) -> {});
  }

  /** Returns TZ, after each of its columns has been changed in place. */
  private DMatrixRMaj whitenedBasis(ObjIntConsumer<double[]> change) {
    DMatrixRMaj z = new DMatrixRMaj(basis.rows(), basis.features());
    BasisRows.Cursor cursor = basis.new Cursor();
    for (int row = 0; row < z.numRows; row++) {
      cursor.load(row);
      double[] features = basis.features(cursor.columns, cursor.values, cursor.values.length);
      System.arraycopy(features, 0, z.data, row * z.numCols, z.numCols);
    }
    double[] column = new double[z.numRows];
    for (int k = 0; k < z.numCols; k++) {
      for (int row = 0; row < column.length; row++) {
        column[row] = z.unsafe_get(row, k);
      }
      change.accept(whitening.apply(column), k);
      for (int row = 0; row < column.length; row++) {
        z.unsafe_set(row, k, column[row]);
      }
    }
    return z;
  }

  @Override
  public double[] coordinates(double[] vector) {
    return vector;
  }

  @Override
  public double[] vector(double[] coordinates) {
    return coordinates;
  }
}
