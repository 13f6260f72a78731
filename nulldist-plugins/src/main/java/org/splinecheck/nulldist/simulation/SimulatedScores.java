package org.splinecheck.nulldist.simulation;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.util.KthSelector;

/** The simulated values of one score, in the order drawn. It only grows. */
final class SimulatedScores {
  private final Map<Integer, double[]> sorted = new ConcurrentHashMap<>();
  private volatile double[] values = new double[0];
  private volatile boolean reused;

  double[] values() {
    return values;
  }

  void extendTo(double[] longer) {
    values = longer;
  }

  /** From now on many responses will ask, so it pays to sort. */
  void expectReuse() {
    reused = true;
  }

  /** Returns the value that {@code places} of the first {@code draws} come before, descending. */
  double fromTop(int places, int draws) {
    return reused
        ? sorted(draws)[draws - 1 - places]
        : new KthSelector().select(Arrays.copyOf(values, draws), null, draws - 1 - places);
  }

  private double[] sorted(int draws) {
    return sorted.computeIfAbsent(
        draws,
        size -> {
          double[] prefix = Arrays.copyOf(values, size);
          Arrays.sort(prefix);
          return prefix;
        });
  }

  /** Returns how many of the first {@code draws} values are at least the threshold. */
  int countFrom(double threshold, int draws) {
    if (!reused) {
      return countFrom(threshold, values, draws);
    }
    double[] ascending = sorted(draws);
    int low = 0;
    int high = draws;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < threshold) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return draws - low;
  }

  /** Returns how many of the first {@code size} values are at least the threshold. */
  static int countFrom(double threshold, double[] values, int size) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      count += values[i] >= threshold ? 1 : 0;
    }
    return count;
  }
}
