package org.splinecheck.io.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers in blocks, so that growing copies little and needs no more room than the numbers. */
final class DoubleList {
  private static final int BLOCK = 1 << 15;

  private final List<double[]> full = new ArrayList<>();
  private double[] last = new double[16];
  private int used;

  void add(double value) {
    if (used == last.length) {
      grow();
    }
    last[used++] = value;
  }

  private void grow() {
    if (used < BLOCK) {
      last = Arrays.copyOf(last, 2 * used);
    } else {
      full.add(last);
      last = new double[BLOCK];
      used = 0;
    }
  }

  int size() {
    return full.size() * BLOCK + used;
  }

  DoubleList copy() {
    DoubleList copy = new DoubleList();
    copy.full.addAll(full);
    copy.last = last.clone();
    copy.used = used;
    return copy;
  }

  /** Returns the numbers, and empties the list to free their room. */
  double[] drain() {
    double[] all = new double[size()];
    for (int i = 0; i < full.size(); i++) {
      System.arraycopy(full.get(i), 0, all, i * BLOCK, BLOCK);
    }
    System.arraycopy(last, 0, all, all.length - used, used);
    full.clear();
    used = 0;
    return all;
  }
}
