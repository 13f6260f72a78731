package org.splinecheck.report.html;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on the arrays that charts draw. */
final class Values {
  private Values() {}

  static double[] of(int size, IntToDoubleFunction value) {
    double[] values = new double[size];
    Arrays.setAll(values, value);
    return values;
  }

  static double[] at(double[] values, int[] positions) {
    return of(positions.length, i -> values[positions[i]]);
  }

  static double[] times(double[] a, double[] b) {
    return of(a.length, i -> a[i] * b[i]);
  }

  /** Returns the distinct values, in order. */
  static double[] distinct(double[] values) {
    // Adding 0 turns -0 into 0. DoubleStream.distinct would box every value.
    double[] sorted = of(values.length, i -> values[i] + 0.0);
    Arrays.sort(sorted);
    int size = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (size == 0 || sorted[i] != sorted[size - 1]) {
        sorted[size++] = sorted[i];
      }
    }
    return Arrays.copyOf(sorted, size);
  }

  /** Returns the broken line through a curve's values on a grid; it is level beyond the ends. */
  static double between(double[] grid, double[] curve, double x) {
    int found = Arrays.binarySearch(grid, x + 0.0);
    int above = -found - 1;
    if (found >= 0 || above == 0 || above == grid.length) {
      return curve[found >= 0 ? found : Math.max(0, above - 1)];
    }
    double share = (x - grid[above - 1]) / (grid[above] - grid[above - 1]);
    return curve[above - 1] + share * (curve[above] - curve[above - 1]);
  }
}
