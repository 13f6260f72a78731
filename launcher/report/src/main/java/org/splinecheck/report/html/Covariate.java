package org.splinecheck.report.html;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;

/**
 * A column along which a departure was looked for.
 *
 * @param distinct its distinct values, in order
 */
record Covariate(Column column, double[] distinct, Axis axis) {
  private static final int GRID = 240;

  /** Returns a covariate; a logged one is drawn on the log scale unless it spans too little. */
  static Covariate of(Column column, boolean logged) {
    double[] distinct = Values.distinct(column.numbers());
    return new Covariate(column, distinct, Axis.of(column, distinct, logged));
  }

  static boolean isNumeric(Column column) {
    try {
      return !column.isText() && column.numbers().length > 0;
    } catch (InputException strayText) {
      return false;
    }
  }

  /** Returns the covariate on the same axis, with only the values of some rows. */
  Covariate among(int[] rows) {
    return new Covariate(column, Values.distinct(Values.at(column.numbers(), rows)), axis);
  }

  String name() {
    return column.name();
  }

  /** Returns observed values at even ranks: all of them, if there are few enough. */
  double[] observed() {
    int size = Math.min(GRID, distinct.length);
    return IntStream.range(0, size)
        .mapToDouble(i -> distinct[(int) (i * (distinct.length - 1L) / Math.max(1, size - 1))])
        .toArray();
  }

  /** Returns values at which to draw a curve: observed ones, and others spread along the axis. */
  double[] grid() {
    if (distinct.length == 1) {
      return distinct;
    }
    double least = distinct[axis.isLog() && distinct[0] == 0 ? 1 : 0];
    Range shares = Range.of(axis.share(least), axis.share(distinct[distinct.length - 1]));
    return Values.distinct(
        DoubleStream.concat(
                Arrays.stream(observed()),
                IntStream.range(1, GRID).mapToDouble(i -> axis.at(shares.at(i / (double) GRID))))
            .toArray());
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
}
