package org.splinecheck.nulldist.conditional;

import java.util.Arrays;

/**
 * Working rows of a block's length, a set for each use and thread. A design may be tested only
 * once, and then new memory would cost more than the arithmetic in it.
 */
enum Scratch {
  LUMPS,
  HEADS,
  RESTS,
  EVENTS;

  private static final ThreadLocal<double[][][]> HELD =
      ThreadLocal.withInitial(() -> new double[values().length][0][]);

  /** Returns at least this many rows, with anything in them. */
  @SuppressWarnings("EnumOrdinal")
  double[][] rows(int count) {
    double[][][] held = HELD.get();
    double[][] rows = held[ordinal()];
    if (rows.length < count) {
      int known = rows.length;
      rows = Arrays.copyOf(rows, count);
      for (int j = known; j < count; j++) {
        rows[j] = new double[SobolSequence.BLOCK];
      }
      held[ordinal()] = rows;
    }
    return rows;
  }
}
