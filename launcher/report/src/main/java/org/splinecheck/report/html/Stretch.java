package org.splinecheck.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Consecutive positions, both ends included. */
record Stretch(int first, int last) {
  /** Returns the longest runs of positions below {@code size} that meet a condition. */
  static List<Stretch> where(int size, IntPredicate condition) {
    List<Stretch> runs = new ArrayList<>();
    int first = 0;
    for (int i = 0; i <= size; i++) {
      if (i == size || !condition.test(i)) {
        if (i > first) {
          runs.add(new Stretch(first, i - 1));
        }
        first = i + 1;
      }
    }
    return runs;
  }

  int length() {
    return last - first + 1;
  }
}
