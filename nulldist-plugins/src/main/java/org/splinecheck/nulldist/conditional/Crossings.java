package org.splinecheck.nulldist.conditional;

import static org.splinecheck.nulldist.conditional.SobolSequence.BLOCK;

import java.util.Arrays;

/**
 * Where a block of lines enters each slice of a region. If the coefficients have the mean A over a
 * line's head and B over its rest, the line is in the slice while the rest's share of S is at most
 * q = (A - offset·rate)/(A - B).
 */
final class Crossings {
  private final int slices;
  private final Arch[] arches;

  /** The q at no offset, and its fall with the offset, by slice and then by line. */
  private final double[][] shares;

  private final double[][] falls;

  /**
   * Finds the crossings.
   *
   * @param lasting whether they must outlive the next ones that this thread finds
   */
  Crossings(Lines lines, Slices region, int head, boolean lasting) {
    slices = region.rates.length;
    arches = region.arches;
    shares = lasting ? new double[slices][BLOCK] : Scratch.HEADS.rows(slices);
    falls = lasting ? new double[slices][BLOCK] : Scratch.RESTS.rows(slices);
    region.lumps(head).means(lines, shares, falls);
    for (int j = 0; j < slices; j++) {
      divide(shares[j], falls[j], region.rates[j]);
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
    for (int j = 0; j < slices; j++) {
      keepGreater(shares[j], falls[j], offset, share);
    }
    if (slices == 1) {
      System.arraycopy(falls[0], 0, fall, 0, BLOCK);
      return;
    }
    Arrays.fill(fall, 0);
    for (int j = 1; j < slices; j++) {
      mark(j, shares[j], falls[j], offset, share, fall);
    }
    for (int i = 0; i < BLOCK; i++) {
      int best = (int) fall[i];
      fall[i] = falls[best][i];
      share[i] = Math.max(share[i], peak(Math.max(1, Math.min(slices - 2, best)), i, offset));
    }
  }

  private static void keepGreater(double[] shares, double[] falls, double offset, double[] best) {
    for (int i = 0; i < best.length; i++) {
      best[i] = Math.max(best[i], shares[i] - offset * falls[i]);
    }
  }

  /**
   * Notes the slice on the lines that are greatest there: with no branch, so that it vectorises.
   */
  private static void mark(
      double slice, double[] shares, double[] falls, double offset, double[] best, double[] at) {
    for (int i = 0; i < best.length; i++) {
      at[i] = Math.max(at[i], slice + (shares[i] - offset * falls[i] - best[i]) * 1e300);
    }
  }

  private double peak(int j, int i, double offset) {
    double before = shares[j - 1][i] - offset * falls[j - 1][i];
    double at = shares[j][i] - offset * falls[j][i];
    double after = shares[j + 1][i] - offset * falls[j + 1][i];
    return at + arches[j - 1].rise(before - at, after - at);
  }
}
