package org.splinecheck.report.html;

import java.util.Arrays;

/**
 * Draws rows as dots or, when they are many, as small cells shaded by their count. Every row then
 * marks a cell, so the size of the page is bounded and no outlier is lost.
 */
final class Scatter {
  static final int MOST_DOTS = 3000;

  private static final int CELL = 4;
  private static final int SHADES = 5;

  private Scatter() {}

  static void draw(Chart chart, double[] x, double[] y) {
    if (x.length > MOST_DOTS) {
      shade(chart, x, y);
      return;
    }
    SvgPath dots = new SvgPath();
    for (int row = 0; row < x.length; row++) {
      if (Double.isFinite(y[row])) {
        dots.dot(chart.x(x[row]), chart.y(y[row]));
      }
    }
    chart.draw(dots, x.length > 300 ? "dots fine" : "dots");
  }

  /** Rings the outliers among some rows, and writes where each stands in the file. */
  static void label(Chart chart, Observations seen, int[] rows, double[] x, double[] y) {
    for (int outlier : seen.outliers()) {
      int i = Arrays.binarySearch(rows, outlier);
      if (i >= 0 && Double.isFinite(y[i])) {
        chart.point(chart.x(x[i]), chart.y(y[i]), seen.data().where(outlier));
      }
    }
  }

  /** Returns the legend's entry for so many rows. */
  static Legend.Key key(int rows, String label) {
    return rows > MOST_DOTS
        ? Legend.area("count2", label + ", darker where denser")
        : Legend.dot("dots", label);
  }

  private static void shade(Chart chart, double[] x, double[] y) {
    int[][] counts = new int[chart.height() / CELL + 1][chart.width() / CELL + 1];
    int most = 1;
    for (int row = 0; row < x.length; row++) {
      if (Double.isFinite(y[row])) {
        int[] line = counts[cell(chart.y(y[row]), counts.length)];
        most = Math.max(most, ++line[cell(chart.x(x[row]), line.length)]);
      }
    }
    double perShade = Math.log(most + 1) / SHADES;
    int[][] shades =
        Arrays.stream(counts)
            .map(line -> Arrays.stream(line).map(n -> shade(n, perShade)).toArray())
            .toArray(int[][]::new);
    for (int shade = 0; shade < SHADES; shade++) {
      chart.draw(GridPaths.fill(shades, shade, CELL, CELL), "cells count" + shade);
    }
  }

  private static int shade(int count, double perShade) {
    return count == 0 ? -1 : (int) (Math.log(count) / perShade);
  }

  private static int cell(double pixels, int cells) {
    return Math.max(0, Math.min(cells - 1, (int) (pixels / CELL)));
  }
}
