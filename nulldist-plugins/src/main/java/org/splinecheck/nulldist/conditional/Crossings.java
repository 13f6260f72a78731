package org.splinecheck.nulldist.conditional;

import java.util.Arrays;

/**
 * Where a block of lines enters each slice of a region. If the coefficients have the mean A over a
 * line's head and B over its rest, the line is in the slice while the rest's share of S is at most
 * q = (A - offset·rate)/(A - B).
 */
final class Crossings {
  private static final int SIZE = SobolPoints.SIZE;

  /** The q at no offset, and its fall with the offset, by slice and then by line. */
  private final double[][] shares;

  private final double[][] falls;

  Crossings(Lines lines, Slices slices) {
    shares = new double[slices.size()][SIZE];
    falls = new double[slices.size()][SIZE];
    for (int j = 0; j < shares.length; j++) {
      lines.means(slices.coefficients[j], -1, shares[j], falls[j]);
      divide(shares[j], falls[j], slices.rates[j]);
    }
  }

  private static void divide(double[] head, double[] rest, double rate) {
    for (int i = 0; i < head.length; i++) {
      double inverse = 1 / (head[i] - rest[i]);
      head[i] *= inverse;
      rest[i] = rate * inverse;
    }
  }

  /** Fills in each line's greatest q over the region, and how fast that falls with the offset. */
  void greatest(double offset, double[] share, double[] fall) {
    Arrays.fill(share, Double.NEGATIVE_INFINITY);
    for (int j = 0; j < shares.length; j++) {
      keepGreater(shares[j], falls[j], offset, share);
    }
    int last = shares.length - 1;
    for (int i = 0; i < SIZE; i++) {
      int j = 0;
      while (j < last && shares[j][i] - offset * falls[j][i] < share[i]) {
        j++;
      }
      fall[i] = falls[j][i];
      if (last > 0) {
        share[i] = Math.max(share[i], peak(Math.max(1, Math.min(last - 1, j)), i, offset));
      }
    }
  }

  private static void keepGreater(double[] shares, double[] falls, double offset, double[] best) {
    for (int i = 0; i < best.length; i++) {
      best[i] = Math.max(best[i], shares[i] - offset * falls[i]);
    }
  }

  /** Returns the top of the parabola through a slice and its neighbours, if it lies among them. */
  private double peak(int j, int i, double offset) {
    double before = shares[j - 1][i] - offset * falls[j - 1][i];
    double at = shares[j][i] - offset * falls[j][i];
    double after = shares[j + 1][i] - offset * falls[j + 1][i];
    double bend = 2 * at - before - after;
    double slope = 0.5 * (after - before);
    return Math.abs(slope) < bend ? at + 0.5 * slope * slope / bend : at;
  }
}
