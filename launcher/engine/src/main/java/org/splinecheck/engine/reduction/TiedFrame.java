package org.splinecheck.engine.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinecheck.spi.Whitening;

/**
 * The frame for weighted rows with many ties. Z is the same in tied rows, so PZ lies in the span of
 * one vector for each distinct point, and of the few ways in which the fixed columns vary within
 * the ties.
 */
final class TiedFrame implements Frame {
  /** A unit vector that varies less than this within the ties does so by rounding. */
  private static final double ROUNDING = 1e-14;

  private final BasisRows basis;
  private final Grouping ties;
  private final Span fixed;

  /** The root of each point's total weight. */
  private final double[] roots;

  /** Each row's entry in its point's unit vector. */
  private final double[] shares;

  /** Orthonormal vectors for what varies within the ties. */
  private final List<double[]> within = new ArrayList<>();

  private final double[][] cross;
  private double squaredNorm;

  /** Prepares the frame, for a whitening that is diagonal. */
  TiedFrame(BasisRows basis, Grouping ties, Whitening whitening, Span fixed) {
    this.basis = basis;
    this.ties = ties;
    this.fixed = fixed;
    cross = new double[fixed.rank()][basis.features()];
    roots = new double[ties.count()];
    shares = new double[basis.rows()];
    for (int row = 0; row < shares.length; row++) {
      roots[ties.ids()[row]] += whitening.weight(row);
    }
    for (int point = 0; point < roots.length; point++) {
      roots[point] = Math.sqrt(roots[point]);
    }
    for (int row = 0; row < shares.length; row++) {
      shares[row] = Math.sqrt(whitening.weight(row)) / roots[ties.ids()[row]];
    }
    for (int j = 0; j < fixed.rank(); j++) {
      include(fixed.direction(j).clone());
    }
  }

  private void include(double[] direction) {
    for (int pass = 0; pass < 2; pass++) {
      Vectors.addTo(direction, -1, vector(coordinates(direction)));
    }
    double length = Math.sqrt(Vectors.dot(direction, direction));
    if (length > ROUNDING) {
      Vectors.scale(direction, 1 / length);
      within.add(direction);
    }
  }

  @Override
  public double[][] takeProjectedBasis() {
    Span framed = Span.EMPTY.extend(fixed.rank(), j -> coordinates(fixed.direction(j)), 0);
    double[][] columns = unprojectedBasis();
    for (int k = 0; k < columns.length; k++) {
      columns[k] = Arrays.copyOf(columns[k], roots.length + within.size());
      squaredNorm += Vectors.dot(columns[k], columns[k]);
      double[] along = framed.remove(columns[k]);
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
    int[] first = ties.firstRows();
    double[][] columns = basis.columns(first.length, point -> first[point]);
    for (double[] column : columns) {
      for (int point = 0; point < column.length; point++) {
        column[point] *= roots[point];
      }
    }
    return columns;
  }

  @Override
  public double[] coordinates(double[] vector) {
    double[] coordinates = new double[roots.length + within.size()];
    for (int row = 0; row < vector.length; row++) {
      coordinates[ties.ids()[row]] += shares[row] * vector[row];
    }
    for (int j = 0; j < within.size(); j++) {
      coordinates[roots.length + j] = Vectors.dot(within.get(j), vector);
    }
    return coordinates;
  }

  @Override
  public double[] vector(double[] coordinates) {
    double[] vector = new double[shares.length];
    for (int row = 0; row < vector.length; row++) {
      vector[row] = shares[row] * coordinates[ties.ids()[row]];
    }
    for (int j = 0; j < within.size(); j++) {
      Vectors.addTo(vector, coordinates[roots.length + j], within.get(j));
    }
    return vector;
  }
}
