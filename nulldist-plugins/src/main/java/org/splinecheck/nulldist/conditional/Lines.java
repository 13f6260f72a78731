package org.splinecheck.nulldist.conditional;

import java.util.Arrays;
import org.splinecheck.spi.DrawBlock;

/**
 * A block of lines: data sets in which only the directions within the head and within the rest
 * count.
 */
final class Lines {
  private static final int SIZE = SobolPoints.SIZE;

  /** The log of each line's weight, in its sampler's unit. */
  final double[] logWeights = new double[SIZE];

  private final DrawBlock head;
  private final DrawBlock rest;
  private final double[] perHead = new double[SIZE];
  private final double[] perRest = new double[SIZE];

  Lines(double[][] squares, int rank, double[] remainder, int headSize) {
    head = new DrawBlock(Arrays.copyOf(squares, headSize), remainder, remainder);
    rest = new DrawBlock(Arrays.copyOfRange(squares, headSize, rank), remainder, remainder);
    double[] ones = new double[rank];
    Arrays.fill(ones, 1);
    sums(ones, 1, perHead, perRest);
    for (int i = 0; i < SIZE; i++) {
      perHead[i] = 1 / perHead[i];
      perRest[i] = 1 / perRest[i];
    }
  }

  private void sums(double[] weights, double ofRemainder, double[] inHead, double[] inRest) {
    int size = head.squares().length;
    head.combine(Arrays.copyOf(weights, size), 0, inHead);
    rest.combine(Arrays.copyOfRange(weights, size, weights.length), ofRemainder, inRest);
  }

  /** Fills in the mean of the weights over each line's head, and over its rest. */
  void means(double[] weights, double ofRemainder, double[] inHead, double[] inRest) {
    sums(weights, ofRemainder, inHead, inRest);
    multiply(inHead, perHead);
    multiply(inRest, perRest);
  }

  private static void multiply(double[] values, double[] factors) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factors[i];
    }
  }
}
