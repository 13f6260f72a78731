package org.splinecheck.kernel.polynomial;

import java.util.Arrays;
import java.util.Optional;
import org.splinecheck.api.InputException;
import org.splinecheck.spi.Basis;

/**
 * Brownian motion in each of some levels, on hat functions: each step between two breaks is an
 * independent normal whose variance is its share of the range. It is flat beyond a level's data.
 */
final class BrokenLines implements Basis {
  private final double[] levels;
  private final double[][] breaks;
  private final double range;
  private final boolean reduced;

  /** The first hat of each level. Each has a spare one at its end, so a row always has two. */
  private final int[] starts;

  BrokenLines(double[] levels, double[][] breaks, double range, boolean reduced) {
    this.levels = levels;
    this.breaks = breaks;
    this.range = range;
    this.reduced = reduced;
    starts = new int[levels.length + 1];
    for (int g = 0; g < levels.length; g++) {
      starts[g + 1] = starts[g] + breaks[g].length + 1;
    }
  }

  private int level(double[] point) {
    int level = Arrays.binarySearch(levels, point[1] + 0.0);
    if (level < 0) {
      throw new InputException(
          "A row has a level that the spline was not fitted to. Leave it out.");
    }
    return level;
  }

  @Override
  public int unpenalizedSize() {
    return levels.length;
  }

  @Override
  public void unpenalized(double[] point, double[] row) {
    Arrays.fill(row, 0);
    row[level(point)] = 1;
  }

  @Override
  public int size() {
    return starts[levels.length];
  }

  @Override
  public int width() {
    return 2;
  }

  @Override
  public void evaluate(double[] point, int[] columns, double[] values) {
    int level = level(point);
    double[] own = breaks[level];
    int found = Arrays.binarySearch(own, point[0] + 0.0);
    int left = Math.max(0, found < 0 ? -found - 2 : found);
    double share =
        left + 1 < own.length
            ? Math.max(0, (point[0] - own[left]) / (own[left + 1] - own[left]))
            : 0;
    columns[0] = starts[level] + left;
    columns[1] = columns[0] + 1;
    values[0] = 1 - share;
    values[1] = share;
  }

  @Override
  public Optional<double[][]> transform() {
    double[][] transform = new double[size()][size() - 2 * levels.length];
    int column = 0;
    for (int g = 0; g < levels.length; g++) {
      for (int i = 1; i < breaks[g].length; i++) {
        double[] row = transform[starts[g] + i - 1].clone();
        row[column++] = Math.sqrt((breaks[g][i] - breaks[g][i - 1]) / range);
        transform[starts[g] + i] = row;
      }
    }
    return Optional.of(transform);
  }

  @Override
  public boolean isLowRank() {
    return reduced;
  }
}
