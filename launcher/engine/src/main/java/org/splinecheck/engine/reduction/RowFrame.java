package org.splinecheck.engine.reduction;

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
  public double[][] takeProjectedBasis() {
    double[][] columns = unprojectedBasis();
    for (int k = 0; k < columns.length; k++) {
      squaredNorm += Vectors.dot(columns[k], columns[k]);
      double[] along = fixed.remove(columns[k]);
      for (int j = 0; j < along.length; j++) {
        cross[j][k] = along[j];
      }
    }
    return columns;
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
  public double[][] unprojectedBasis() {
    double[][] columns = basis.columns(basis.rows(), row -> row);
    for (double[] column : columns) {
      whitening.apply(column);
    }
    return columns;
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
