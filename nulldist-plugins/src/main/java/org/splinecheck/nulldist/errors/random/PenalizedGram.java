package org.splinecheck.nulldist.errors.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Makes I + Λ'A'AΛ. Two clusters that share rows have a small dense block S in A'A, which becomes
 * Λ'SΛ. Like entries of all the blocks of two terms are kept in one array, so that the long loop is
 * the inner one.
 */
final class PenalizedGram {
  private final DMatrixSparseCSC pattern;
  private final List<Blocks> pairs = new ArrayList<>();

  /**
   * The blocks between two terms, on or above the diagonal. Both arrays are indexed by the row and
   * the column within a block, and then by the block.
   *
   * @param places where the entries stand among the matrix's values
   */
  private record Blocks(int left, int right, int[][][] places, double[][][] entries) {}

  /** Takes A'A with its rows in order, and each term's first coefficient and size. */
  PenalizedGram(DMatrixSparseCSC gram, int[] starts, int[] sizes) {
    pattern = gram;
    for (int right = 0; right < sizes.length; right++) {
      for (int left = 0; left <= right; left++) {
        pairs.add(blocks(left, right, starts, sizes));
      }
    }
  }

  private Blocks blocks(int left, int right, int[] starts, int[] sizes) {
    int[] corners = new int[pattern.col_idx[starts[right + 1]] - pattern.col_idx[starts[right]]];
    int[] lengths = new int[corners.length];
    int count = 0;
    for (int column = starts[right]; column < starts[right + 1]; column += sizes[right]) {
      for (int at = pattern.col_idx[column]; at < pattern.col_idx[column + 1]; at++) {
        int row = pattern.nz_rows[at];
        if (row >= starts[left]
            && row < starts[left + 1]
            && (row - starts[left]) % sizes[left] == 0) {
          corners[count] = at;
          lengths[count++] = pattern.col_idx[column + 1] - pattern.col_idx[column];
        }
      }
    }
    int[][][] places = new int[sizes[left]][sizes[right]][count];
    double[][][] entries = new double[sizes[left]][sizes[right]][count];
    for (int i = 0; i < sizes[left]; i++) {
      for (int j = 0; j < sizes[right]; j++) {
        for (int block = 0; block < count; block++) {
          places[i][j][block] = corners[block] + j * lengths[block] + i;
          entries[i][j][block] = pattern.nz_values[places[i][j][block]];
        }
      }
    }
    return new Blocks(left, right, places, entries);
  }

  /** Returns a matrix that {@link #fill} can write to. */
  DMatrixSparseCSC blank() {
    return pattern.copy();
  }

  /** Writes the upper triangle, which is all that Cholesky's method reads. */
  void fill(Lambda lambda, DMatrixSparseCSC into) {
    for (Blocks blocks : pairs) {
      double[][] left = lambda.triangles()[blocks.left];
      double[][] right = lambda.triangles()[blocks.right];
      boolean onDiagonal = blocks.left == blocks.right;
      double[] sums = new double[blocks.places[0][0].length];
      for (int i = 0; i < left.length; i++) {
        for (int j = onDiagonal ? i : 0; j < right.length; j++) {
          Arrays.fill(sums, onDiagonal && i == j ? 1 : 0);
          for (int a = i; a < left.length; a++) {
            for (int b = j; b < right.length; b++) {
              Sums.addTo(sums, left[a][i] * right[b][j], blocks.entries[a][b]);
            }
          }
          scatter(sums, blocks.places[i][j], into.nz_values);
        }
      }
    }
  }

  private static void scatter(double[] values, int[] places, double[] into) {
    for (int block = 0; block < values.length; block++) {
      into[places[block]] = values[block];
    }
  }
}
