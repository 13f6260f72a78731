package org.splinecheck.nulldist.errors.random;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.splinecheck.spi.RandomTerm;
import org.splinecheck.spi.Whitening;

/**
 * The sparse columns A of some random terms, and A'A.
 *
 * <p>Terms with more clusters come first, and a cluster's coefficients stand together. Nested terms
 * then leave the Cholesky factor of I + Λ'A'AΛ as sparse as the matrix, and crossed ones fill in
 * only the corner of the smaller factors. Zeros within a cluster are stored, so that the pattern is
 * the same for every Λ.
 */
final class RandomDesign {
  private final Whitening known;
  private final List<ScaledTerm> terms;

  /** Each term's first coefficient, and then their number. */
  private final int[] starts;

  /** A', so that a column is a row of the data. */
  private final DMatrixSparseCSC byRow;

  private final PenalizedGram gram;

  RandomDesign(List<RandomTerm> given, Whitening known) {
    this.known = known;
    terms = inOrder(given).stream().map(term -> ScaledTerm.of(term, known)).toList();
    starts = new int[terms.size() + 1];
    for (int t = 0; t < terms.size(); t++) {
      starts[t + 1] = starts[t] + terms.get(t).size() * terms.get(t).term().count();
    }
    byRow = rows(given.get(0).clusters().length);
    DMatrixSparseCSC product =
        CommonOps_DSCC.mult(byRow, CommonOps_DSCC.transpose(byRow, null, null), null);
    // Transposing sorts the rows in linear time, and the product is symmetric.
    gram = new PenalizedGram(CommonOps_DSCC.transpose(product, null, null), starts, sizes());
  }

  static List<RandomTerm> inOrder(List<RandomTerm> terms) {
    return terms.stream().sorted(Comparator.comparingInt(term -> -term.count())).toList();
  }

  private DMatrixSparseCSC rows(int rows) {
    int width = Arrays.stream(sizes()).sum();
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(size(), rows, Math.multiplyExact(rows, width));
    for (int row = 0; row < rows; row++) {
      for (int t = 0; t < terms.size(); t++) {
        ScaledTerm term = terms.get(t);
        for (int j = 0; j < term.size(); j++) {
          matrix.nz_rows[matrix.nz_length] =
              starts[t] + term.size() * term.term().clusters()[row] + j;
          matrix.nz_values[matrix.nz_length++] = term.columns()[j][row];
        }
      }
      matrix.col_idx[row + 1] = matrix.nz_length;
    }
    matrix.indicesSorted = true;
    return matrix;
  }

  Whitening known() {
    return known;
  }

  List<ScaledTerm> terms() {
    return terms;
  }

  /** Returns the size of each term. */
  int[] sizes() {
    return terms.stream().mapToInt(ScaledTerm::size).toArray();
  }

  /** Returns the number of random coefficients. */
  int size() {
    return starts[terms.size()];
  }

  /** Returns the position of a term's first coefficient. */
  int start(int term) {
    return starts[term];
  }

  int rows() {
    return byRow.numCols;
  }

  /** Returns the number of clusters of the term that has fewest. */
  int fewestClusters() {
    return terms.get(terms.size() - 1).term().count();
  }

  PenalizedGram gram() {
    return gram;
  }

  /** Returns A'v. */
  double[] sums(double[] v) {
    double[] sums = new double[size()];
    for (int row = 0; row < v.length; row++) {
      for (int at = byRow.col_idx[row]; at < byRow.col_idx[row + 1]; at++) {
        sums[byRow.nz_rows[at]] += byRow.nz_values[at] * v[row];
      }
    }
    return sums;
  }

  /** Adds factor·Ab to v, and returns it. */
  double[] addEffects(double[] v, double factor, double[] b) {
    for (int row = 0; row < v.length; row++) {
      double sum = 0;
      for (int at = byRow.col_idx[row]; at < byRow.col_idx[row + 1]; at++) {
        sum += byRow.nz_values[at] * b[byRow.nz_rows[at]];
      }
      v[row] += factor * sum;
    }
    return v;
  }

  /** Replaces b by Λ'b, and returns it. */
  double[] timesTransposed(Lambda lambda, double[] b) {
    for (int t = 0; t < terms.size(); t++) {
      double[][] triangle = lambda.triangles()[t];
      int size = triangle.length;
      for (int j = 0; j < size; j++) {
        for (int at = starts[t] + j; at < starts[t + 1]; at += size) {
          b[at] *= triangle[j][j];
        }
        for (int i = j + 1; i < size; i++) {
          for (int at = starts[t]; at < starts[t + 1]; at += size) {
            b[at + j] += triangle[i][j] * b[at + i];
          }
        }
      }
    }
    return b;
  }

  /** Replaces u by Λu, and returns it. */
  double[] times(Lambda lambda, double[] u) {
    for (int t = 0; t < terms.size(); t++) {
      double[][] triangle = lambda.triangles()[t];
      int size = triangle.length;
      for (int at = starts[t]; at < starts[t + 1]; at += size) {
        for (int i = size - 1; i >= 0; i--) {
          double sum = 0;
          for (int j = 0; j <= i; j++) {
            sum += triangle[i][j] * u[at + j];
          }
          u[at + i] = sum;
        }
      }
    }
    return u;
  }

  /** Returns AΛ, in a new matrix. The columns of a cluster have one pattern. */
  DMatrixSparseCSC effects(Lambda lambda) {
    DMatrixSparseCSC matrix = CommonOps_DSCC.transpose(byRow, null, null);
    double[] values = matrix.nz_values;
    for (int t = 0; t < terms.size(); t++) {
      double[][] triangle = lambda.triangles()[t];
      for (int column = starts[t]; column < starts[t + 1]; column++) {
        int j = (column - starts[t]) % triangle.length;
        int length = matrix.col_idx[column + 1] - matrix.col_idx[column];
        for (int at = matrix.col_idx[column]; at < matrix.col_idx[column + 1]; at++) {
          values[at] *= triangle[j][j];
          for (int i = j + 1; i < triangle.length; i++) {
            values[at] += triangle[i][j] * values[at + (i - j) * length];
          }
        }
      }
    }
    return matrix;
  }
}
