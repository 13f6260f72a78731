package org.splinecheck.report.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;

/** The departure over two covariates, as a coloured map that is blank far from any row. */
final class DepartureMap {
  private static final int CELLS = 64;

  /** Shades on each side of the middle one, which holds zero. */
  private static final int SHADES = 4;

  private static final int BLANK = Integer.MIN_VALUE;

  private final Slice across;
  private final Slice up;

  DepartureMap(Slice across, Slice up) {
    this.across = across;
    this.up = up;
  }

  /**
   * Returns whether the departure along one covariate changes with the other, as no sum of two
   * curves does.
   */
  boolean showsInteraction() {
    int side = 5;
    double[] xs = Values.of(side * side, k -> value(across, (k % side + 0.5) / side));
    double[] ys = Values.of(side * side, k -> value(up, (Math.floorDiv(k, side) + 0.5) / side));
    double[] departure =
        across
            .baseline()
            .vary(
                Column.ofNumbers(across.covariate().name(), xs),
                Column.ofNumbers(up.covariate().name(), ys))
            .departure();
    double[] contrasts =
        Values.of(
            side * side,
            k -> departure[k] - departure[k % side] - departure[k - k % side] + departure[0]);
    return Range.of(contrasts).width() > 0.2 * Range.of(departure).width();
  }

  Markup figure(Chart.Size size) {
    Covariate x = across.covariate();
    Covariate y = up.covariate();
    double[] xs = new double[CELLS * CELLS];
    double[] ys = new double[CELLS * CELLS];
    Arrays.setAll(xs, k -> value(across, (k % CELLS + 0.5) / CELLS));
    Arrays.setAll(ys, k -> value(up, 1 - (Math.floorDiv(k, CELLS) + 0.5) / CELLS));
    FittedCurves curves =
        across.baseline().vary(Column.ofNumbers(x.name(), xs), Column.ofNumbers(y.name(), ys));
    double[] departure = curves.departure();
    boolean[] near = nearRows();
    int[] shown =
        IntStream.range(0, near.length)
            .filter(k -> near[k] && Double.isFinite(departure[k]))
            .toArray();
    double largest = Arrays.stream(shown).mapToDouble(k -> Math.abs(departure[k])).max().orElse(0);
    // The floor keeps rounding error from being coloured as if it were a departure.
    double least = Math.max(largest, 1e-3 * across.baseline().fit().sigma()) / (SHADES + 0.5);
    BigDecimal step = Ticks.step(least);
    step = step.doubleValue() >= 2 * least ? step.multiply(new BigDecimal("0.5")) : step;
    int[][] shades = new int[CELLS][CELLS];
    int[][] sides = new int[CELLS][CELLS];
    Arrays.stream(shades).forEach(line -> Arrays.fill(line, BLANK));
    for (int k : shown) {
      int shade = (int) Math.rint(departure[k] / step.doubleValue());
      shades[k / CELLS][k % CELLS] = Math.max(-SHADES, Math.min(SHADES, shade));
      sides[k / CELLS][k % CELLS] = curves.side(k);
    }

    Chart chart = new Chart(size, x.axis(), y.axis());
    double width = chart.width() / (double) CELLS;
    double height = chart.height() / (double) CELLS;
    for (int shade = -SHADES; shade <= SHADES; shade++) {
      chart.draw(GridPaths.fill(shades, shade, width, height), "cells " + style(shade));
    }
    chart.draw(GridPaths.outline(sides, 1, width, height), "above");
    chart.draw(GridPaths.outline(sides, -1, width, height), "below");
    List<Legend.Key> keys = new ArrayList<>();
    keys.add(Legend.line("above", "band above zero"));
    keys.add(Legend.line("below", "band below zero"));
    if (x.column().size() <= Scatter.MOST_DOTS) {
      Scatter.draw(chart, x.column().numbers(), y.column().numbers());
      keys.add(Legend.dot("dots", "rows"));
    }
    Markup map = new Markup().open("div", "class", "map");
    map.add(chart.svg("Map of the departure over " + x.name() + " and " + y.name()));
    map.add(colourBar(step)).close();
    String held = across.baseline().held(x.name(), y.name());
    return Figure.of(
        keys,
        List.of(map),
        "The estimated departure from the model, in units of the response"
            + (held.isEmpty() ? "" : ", at " + held)
            + ". Outlines enclose where its pointwise 95% band excludes zero."
            + (shown.length < near.length ? " The map is blank far from the data." : ""));
  }

  /** Stays within the data, and on the observed values where the model has no others. */
  private static double value(Slice slice, double share) {
    Covariate covariate = slice.covariate();
    double[] grid = slice.grid();
    return grid.length == covariate.observed().length
        ? covariate.nearest(share)
        : Math.max(grid[0], Math.min(grid[grid.length - 1], covariate.axis().at(share)));
  }

  /** Marks the cells within reach of a row. The fewer the rows or levels, the longer the reach. */
  private boolean[] nearRows() {
    Covariate x = across.covariate();
    Covariate y = up.covariate();
    double[] xs = x.column().numbers();
    double[] ys = y.column().numbers();
    boolean[] occupied = new boolean[CELLS * CELLS];
    for (int row = 0; row < xs.length; row++) {
      occupied[cell(1 - y.axis().share(ys[row])) * CELLS + cell(x.axis().share(xs[row]))] = true;
    }
    double levels =
        Math.min(Math.sqrt(xs.length), Math.min(x.distinct().length, y.distinct().length));
    int reach = (int) Math.ceil(CELLS * Math.max(0.06, 1.4 / levels));
    boolean[] near = new boolean[occupied.length];
    for (int k = 0; k < occupied.length; k++) {
      for (int other = 0; occupied[k] && other < near.length; other++) {
        int rows = k / CELLS - other / CELLS;
        int columns = k % CELLS - other % CELLS;
        near[other] |= rows * rows + columns * columns <= reach * reach;
      }
    }
    return near;
  }

  private static int cell(double share) {
    return Math.max(0, Math.min(CELLS - 1, (int) (share * CELLS)));
  }

  private static String style(int shade) {
    return "shade" + (shade + SHADES);
  }

  private static Markup colourBar(BigDecimal step) {
    boolean scientific = step.doubleValue() < 1e-4 || step.doubleValue() >= 1e6;
    List<Legend.Key> keys = new ArrayList<>();
    for (int shade = SHADES; shade >= -SHADES; shade--) {
      String label = Ticks.label(step.multiply(BigDecimal.valueOf(shade)), scientific);
      keys.add(Legend.area(style(shade), (shade > 0 ? "+" : "") + label));
    }
    return new Markup().open("div").text("departure").add(Legend.of(keys)).close();
  }
}
