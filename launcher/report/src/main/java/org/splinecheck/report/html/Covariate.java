package org.splinecheck.report.html;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;

/**
 * A column along which a departure was looked for.
 *
 * @param distinct its distinct values, in order
 */
record Covariate(Column column, double[] distinct, Axis axis) {
  private static final int GRID = 240;

  static Covariate of(Column column) {
    double[] distinct = distinct(Arrays.stream(column.numbers()));
    return new Covariate(column, distinct, Axis.of(column, distinct));
  }

  String name() {
    return column.name();
  }

  /** Returns observed values at even ranks: all of them, if there are few enough. */
  double[] observed() {
    int size = Math.min(GRID, distinct.length);
    return IntStream.range(0, size)
        .mapToDouble(i -> distinct[(int) (i * (distinct.length - 1L) / (size - 1))])
        .toArray();
  }

  /** Returns values at which to draw a curve: observed ones, and others spread along the axis. */
  double[] grid() {
    double least = distinct[axis.scale() == Axis.Scale.LOG_AND_ZERO ? 1 : 0];
    Range shares = Range.of(axis.share(least), axis.share(distinct[distinct.length - 1]));
    return distinct(
        DoubleStream.concat(
            Arrays.stream(observed()),
            IntStream.range(1, GRID).mapToDouble(i -> axis.at(shares.at(i / (double) GRID)))));
  }

  /** Returns the observed value that is nearest along the axis to a share of it. */
  double nearest(double share) {
    int found = Arrays.binarySearch(distinct, axis.at(share));
    int above = Math.min(distinct.length - 1, found >= 0 ? found : -found - 1);
    int below = Math.max(0, above - 1);
    return axis.share(distinct[above]) - share < share - axis.share(distinct[below])
        ? distinct[above]
        : distinct[below];
  }

  private static double[] distinct(DoubleStream values) {
    // Adding 0 turns -0 into 0. DoubleStream.distinct would box every value.
    double[] sorted = values.map(value -> value + 0.0).toArray();
    Arrays.sort(sorted);
    int size = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (size == 0 || sorted[i] != sorted[size - 1]) {
        sorted[size++] = sorted[i];
      }
    }
    return Arrays.copyOf(sorted, size);
  }
}
