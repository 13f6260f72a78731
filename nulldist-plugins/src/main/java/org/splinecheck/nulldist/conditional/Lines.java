package org.splinecheck.nulldist.conditional;

import static org.splinecheck.nulldist.conditional.SobolSequence.BLOCK;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splinecheck.spi.DrawBlock;

/**
 * A block of lines: draws of which only the directions within the head and within the rest count.
 *
 * @param squares z², by eigenvalue and then by line; there may be more than the rank
 * @param remainder R
 * @param logWeights the log of each line's weight, unless they are drawn as the null has them
 */
record Lines(double[][] squares, double[] remainder, double @Nullable [] logWeights) {
  boolean isWeighted() {
    return logWeights != null;
  }

  double logWeight(int line) {
    return logWeights == null ? 0 : logWeights[line];
  }

  /**
   * Returns the shares of some lumps in their total.
   *
   * @param edges the first k of each lump, and the end of the last
   * @param withRemainder whether R is one more lump
   * @param space an array for each lump, and one more
   */
  DrawBlock shares(int[] edges, boolean withRemainder, double[][] space) {
    int lumps = edges.length - 1 + (withRemainder ? 1 : 0);
    double[] total = space[lumps];
    Arrays.fill(total, 0);
    for (int lump = 0; lump < lumps; lump++) {
      boolean last = lump == edges.length - 1;
      System.arraycopy(last ? remainder : squares[edges[lump]], 0, space[lump], 0, BLOCK);
      for (int k = edges[lump] + 1; !last && k < edges[lump + 1]; k++) {
        add(squares[k], space[lump]);
      }
      add(space[lump], total);
    }
    invert(total);
    for (int lump = 0; lump < lumps; lump++) {
      multiply(total, space[lump]);
    }
    return new DrawBlock(Arrays.copyOf(space, lumps), total, total);
  }

  private static void add(double[] values, double[] sums) {
    for (int i = 0; i < values.length; i++) {
      sums[i] += values[i];
    }
  }

  private static void invert(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = 1 / values[i];
    }
  }

  private static void multiply(double[] factors, double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factors[i];
    }
  }
}
