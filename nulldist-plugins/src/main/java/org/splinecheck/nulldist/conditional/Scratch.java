package org.splinecheck.nulldist.conditional;

import java.util.Arrays;

/**
 * Working rows of a block's length, a set for each use and thread. A design may be tested only
 * once, and then new memory would cost more than the arithmetic in it.
 */
final class Scratch {
  static final Scratch LUMPS = new Scratch();
  static final Scratch HEADS = new Scratch();
  static final Scratch RESTS = new Scratch();
  static final Scratch EVENTS = new Scratch();

  private final ThreadLocal<double[][]> held = new ThreadLocal<>();

  private Scratch() {}

  /** Returns at least this many rows, with anything in them. */
  double[][] rows(int count) {
    double[][] rows = held.get();
    if (rows == null || rows.length < count) {
      int known = rows == null ? 0 : rows.length;
      rows = rows == null ? new double[count][] : Arrays.copyOf(rows, count);
      for (int j = known; j < count; j++) {
        rows[j] = new double[SobolSequence.BLOCK];
      }
      held.set(rows);
    }
    return rows;
  }
}
