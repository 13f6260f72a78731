package org.splinecheck.nulldist.conditional;

import java.util.Arrays;
import org.splinecheck.spi.DrawBlock;
import org.splinecheck.spi.Spectrum;

/**
 * Rows of weights on z² and R, cut into a head and a rest. Neighbouring z² whose weights are all
 * but equal form a lump, which has their mean weight and costs one term.
 */
final class Lumps {
  private final int[] headEdges;
  private final int[] restEdges;
  private final boolean hasRemainder;
  private final double[][] headWeights;
  private final double[][] restWeights;

  /**
   * Lumps the rows.
   *
   * @param ofRemainder each row's weight on R
   * @param starts whether a lump starts at k
   */
  Lumps(double[][] rows, double[] ofRemainder, boolean[] starts, int head, Spectrum spectrum) {
    headEdges = edges(starts, 0, head);
    restEdges = edges(starts, head, spectrum.rank());
    hasRemainder = spectrum.remainderDf() > 0;
    headWeights = new double[rows.length][];
    restWeights = new double[rows.length][];
    for (int j = 0; j < rows.length; j++) {
      headWeights[j] = means(rows[j], headEdges, 0);
      restWeights[j] = means(rows[j], restEdges, hasRemainder ? 1 : 0);
      if (hasRemainder) {
        restWeights[j][restEdges.length - 1] = ofRemainder[j];
      }
    }
  }

  private static int[] edges(boolean[] starts, int from, int to) {
    int[] edges = new int[to - from + 1];
    int count = 0;
    for (int k = from; k <= to; k++) {
      if (k == from || k == to || starts[k]) {
        edges[count++] = k;
      }
    }
    return Arrays.copyOf(edges, count);
  }

  private static double[] means(double[] row, int[] edges, int room) {
    double[] means = new double[edges.length - 1 + room];
    for (int lump = 0; lump + 1 < edges.length; lump++) {
      double sum = 0;
      for (int k = edges[lump]; k < edges[lump + 1]; k++) {
        sum += row[k];
      }
      means[lump] = sum / (edges[lump + 1] - edges[lump]);
    }
    return means;
  }

  int rows() {
    return headWeights.length;
  }

  /** Fills in each row's mean weight over each line's head, and over its rest. */
  void means(Lines lines, double[][] inHead, double[][] inRest) {
    double[][] space = Scratch.LUMPS.rows(Math.max(headEdges.length, restEdges.length + 1));
    DrawBlock shares = lines.shares(headEdges, false, space);
    for (int j = 0; j < rows(); j++) {
      shares.combine(headWeights[j], 0, inHead[j]);
    }
    shares = lines.shares(restEdges, hasRemainder, space);
    for (int j = 0; j < rows(); j++) {
      shares.combine(restWeights[j], 0, inRest[j]);
    }
  }
}
