package org.splinecheck.report.html;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Averages values along an axis: exactly at each place if there are few, and otherwise by
 * Cleveland's local lines with tricube weights.
 */
final class RunningLine {
  private static final int MOST_PLACES = 12;
  private static final int GRID = 80;
  private static final int MOST_ROWS = 5000;
  private static final int FEWEST_NEIGHBOURS = 8;

  private final Axis axis;
  private final int[] rows;
  private final double[] shares;
  private final double[] grid;
  private final double[] reach;

  /** Prepares to average over a share of the rows, the span, at each place. */
  RunningLine(Axis axis, double[] x, double span) {
    this(axis, x, span, MOST_PLACES);
  }

  /** Returns a stiff line, which shows a trend through the noise and follows no single level. */
  static RunningLine trend(Axis axis, double[] x) {
    return new RunningLine(axis, x, 2.0 / 3, 4);
  }

  private RunningLine(Axis axis, double[] x, double span, int mostPlaces) {
    this.axis = axis;
    rows = thinned(x);
    shares = Values.of(rows.length, i -> axis.share(x[rows[i]]));
    double[] places = Values.distinct(Values.at(x, rows));
    boolean exact = places.length <= mostPlaces && rows.length >= 2 * places.length;
    Range ends = Range.of(shares);
    grid =
        exact || places.length <= GRID
            ? places
            : Values.distinct(Values.of(GRID + 1, k -> axis.at(ends.at(k / (double) GRID))));
    int neighbours = Math.min(rows.length, Math.max(FEWEST_NEIGHBOURS, (int) (span * rows.length)));
    reach = Values.of(grid.length, k -> 1e-9 + (exact ? 0 : 1.1 * distance(grid[k], neighbours)));
  }

  /** Returns the rows that are averaged: all, or some at even ranks, with both ends. */
  private static int[] thinned(double[] x) {
    if (x.length <= MOST_ROWS) {
      return IntStream.range(0, x.length).toArray();
    }
    Comparator<Integer> byX = Comparator.comparingDouble(row -> x[row]);
    return IntStream.concat(
            IntStream.of(
                IntStream.range(0, x.length).boxed().min(byX).orElseThrow(),
                IntStream.range(0, x.length).boxed().max(byX).orElseThrow()),
            // Steps of the golden ratio fall in with no cycle of the design.
            IntStream.range(0, MOST_ROWS).map(i -> (int) (i * 0.6180339887498949 % 1 * x.length)))
        .distinct()
        .toArray();
  }

  private double distance(double place, int neighbours) {
    double from = axis.share(place);
    double[] distances = Values.of(shares.length, i -> Math.abs(shares[i] - from));
    Arrays.sort(distances);
    return distances[neighbours - 1];
  }

  /** Returns the places at which the averages stand. */
  double[] grid() {
    return grid;
  }

  /** Returns the rows that are read. */
  int[] rows() {
    return rows;
  }

  /** Returns the averages of a value for each row. */
  double[] of(double[] values) {
    return ofRead(Values.at(values, rows));
  }

  /** Returns the averages of a value for each of {@link #rows}. */
  double[] ofRead(double[] values) {
    return Values.of(grid.length, k -> at(axis.share(grid[k]), reach[k], values));
  }

  private double at(double place, double reach, double[] values) {
    double total = 0;
    double first = 0;
    double second = 0;
    double sum = 0;
    double product = 0;
    for (int i = 0; i < shares.length; i++) {
      double gap = (shares[i] - place) / reach;
      if (Math.abs(gap) < 1 && Double.isFinite(values[i])) {
        double weight = Math.pow(1 - Math.abs(gap * gap * gap), 3);
        total += weight;
        first += weight * gap;
        second += weight * gap * gap;
        sum += weight * values[i];
        product += weight * gap * values[i];
      }
    }
    double spread = total * second - first * first;
    return spread > 1e-6 * total * total ? (second * sum - first * product) / spread : sum / total;
  }
}
