package org.splinecheck.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.splinecheck.api.Table;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.rows.Coordinate;

/**
 * Sets of neighbouring rows along a direction: each value of a coordinate if it has at most 30 and
 * they are repeated, and otherwise sliding windows of a tenth of the rows. Ties stay together.
 *
 * @param windows the sets
 * @param resolution what they are, in words
 */
record Windows(List<Rows> windows, String resolution) {
  private static final int MOST_LEVELS = 30;

  /** A window moves on by this share of its length, or by one value. */
  private static final double STRIDE = 0.1;

  /** A stretch of an order of the rows, with words for where it lies. */
  record Rows(int[] order, int from, int to, Supplier<String> place) {}

  static Windows along(Direction direction, Table data) {
    List<Coordinate> coordinates = direction.coordinates();
    int size = (data.rows() + 9) / 10;
    if (direction.kind() == DirectionResult.Kind.PAIR) {
      return cells(coordinates.get(0), coordinates.get(1), data);
    }
    List<Windows> parts = new ArrayList<>();
    if (direction.kind() == DirectionResult.Kind.BY_LEVEL) {
      Coordinate x = coordinates.get(0);
      Coordinate factor = coordinates.get(1);
      for (double level : factor.distinct()) {
        int[] order =
            Arrays.stream(x.order()).filter(row -> factor.values()[row] == level).toArray();
        parts.add(along(x, order, size, data, ", " + Places.cell(data, factor.name(), order[0])));
      }
      return joined(parts, parts.get(0).resolution + " in each level of " + factor.name());
    }
    coordinates.forEach(x -> parts.add(along(x, x.order(), size, data, "")));
    return parts.size() == 1
        ? parts.get(0)
        : joined(parts, "single values, or windows of " + rows(size) + ", along each covariate");
  }

  private static Windows joined(List<Windows> parts, String resolution) {
    return new Windows(parts.stream().flatMap(part -> part.windows.stream()).toList(), resolution);
  }

  private static String rows(int count) {
    return count == 1 ? "1 row" : count + " rows";
  }

  private static Windows along(Coordinate x, int[] order, int size, Table data, String within) {
    double[] values = x.values();
    int[] starts =
        IntStream.rangeClosed(0, order.length)
            .filter(i -> i == 0 || i == order.length || values[order[i]] != values[order[i - 1]])
            .toArray();
    int levels = starts.length - 1;
    boolean eachLevel = levels <= MOST_LEVELS && order.length >= 1.5 * levels;
    int length = eachLevel ? 1 : Math.min(size, order.length);
    List<Rows> windows = new ArrayList<>();
    int end = 0;
    double next = 0;
    for (int start = 0; start < levels && order.length - starts[start] >= length; start++) {
      int from = starts[start];
      while (starts[end] < from + length) {
        end++;
      }
      int to = starts[end];
      boolean last = order.length - starts[start + 1] < length;
      if (from >= next || last) {
        int upTo = last ? order.length : to;
        windows.add(
            new Rows(
                order,
                from,
                upTo,
                () -> Places.stretch(data, x, order[from], order[upTo - 1]) + within));
        next = from + STRIDE * length;
      }
    }
    String name = x.columns().size() == 1 ? x.columns().get(0) : x.name();
    return new Windows(
        windows,
        eachLevel || length == 1
            ? "each value of " + name
            : "windows of " + rows(length) + " along " + name);
  }

  /** Returns the cells of a grid that cuts each of two coordinates into thirds. */
  private static Windows cells(Coordinate a, Coordinate b, Table data) {
    List<Rows> windows = new ArrayList<>();
    int[] across = thirds(a);
    int[] up = thirds(b);
    for (int cell = 0; cell < 9; cell++) {
      int i = cell / 3;
      int j = cell % 3;
      IntPredicate inside = row -> across[row] == i && up[row] == j;
      int[] byA = Arrays.stream(a.order()).filter(inside).toArray();
      int[] byB = Arrays.stream(b.order()).filter(inside).toArray();
      if (byA.length > 0) {
        int last = byA.length - 1;
        windows.add(
            new Rows(
                byA,
                0,
                byA.length,
                () ->
                    Places.stretch(data, a, byA[0], byA[last])
                        + ", "
                        + Places.stretch(data, b, byB[0], byB[last])));
      }
    }
    return new Windows(
        windows, "a grid of thirds of " + a.columns().get(0) + " and " + b.columns().get(0));
  }

  private static int[] thirds(Coordinate x) {
    double[] distinct = x.distinct();
    return Arrays.stream(x.values())
        .mapToInt(
            value -> (int) (3L * Arrays.binarySearch(distinct, value + 0.0) / distinct.length))
        .toArray();
  }
}
