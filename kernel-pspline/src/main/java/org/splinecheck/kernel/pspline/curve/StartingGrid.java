package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Data on which a named curve starts itself. The curve lays a grid over its nonlinear parameters,
 * and at each point the linear ones are solved for by weighted least squares.
 */
final class StartingGrid {
  private static final int MAX_ROWS = 2000;
  private static final int GUESSES = 3;

  /** A whole parameter vector and its sum of squares, which is infinite where it is undefined. */
  record Point(double[] theta, double rss) {}

  final double[] x;
  final double[] y;
  final double[] roots;
  final double min;
  final double max;

  /** The least |x| above 0. */
  final double least;

  /**
   * Takes all the rows, or one from each of many equal runs when there are a great many. Replicates
   * become their weighted mean, which changes every sum of squares by the same amount.
   */
  StartingGrid(double[] allX, double[] allY, double[] weights) {
    int n = Math.min(allX.length, MAX_ROWS);
    Map<Double, double[]> sums = new LinkedHashMap<>();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < n; i++) {
      int row = (int) random.nextLong((long) i * allX.length / n, (i + 1L) * allX.length / n);
      double[] sum = sums.computeIfAbsent(allX[row], unseen -> new double[3]);
      sum[0] = allX[row];
      sum[1] += weights[row];
      sum[2] += weights[row] * allY[row];
    }
    x = new double[sums.size()];
    y = new double[x.length];
    roots = new double[x.length];
    int next = 0;
    for (double[] sum : sums.values()) {
      x[next] = sum[0];
      roots[next] = Math.sqrt(sum[1]);
      y[next++] = sum[1] > 0 ? sum[2] / sum[1] : 0;
    }
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double small = Double.POSITIVE_INFINITY;
    for (double value : allX) {
      low = Math.min(low, value);
      high = Math.max(high, value);
      small = value == 0 ? small : Math.min(small, Math.abs(value));
    }
    min = low;
    max = high;
    least = Double.isFinite(small) ? small : 1;
  }

  double range() {
    return max > min ? max - min : 1;
  }

  double logRange() {
    return max > least ? Math.log(max / least) : 1;
  }

  /** Returns a rate of decay that is all but over by the second value of x. */
  double fastestRate() {
    double gap = range();
    for (double value : x) {
      gap = value > min ? Math.min(gap, value - min) : gap;
    }
    return Math.max(30 / range(), 3 / gap);
  }

  /** Returns the column exp(-rate·(x - min)). */
  double[] decay(double rate) {
    double[] decay = new double[x.length];
    Arrays.setAll(decay, i -> Math.exp(-rate * (x[i] - min)));
    return decay;
  }

  /** Returns a column of ones. */
  double[] ones() {
    double[] ones = new double[x.length];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Fits y on columns, which it overwrites. Theta holds their coefficients, then the others. */
  Point solve(double[][] columns, double... others) {
    double[] residuals = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      residuals[i] = roots[i] * y[i];
    }
    for (double[] column : columns) {
      for (int i = 0; i < y.length; i++) {
        column[i] *= roots[i];
      }
      if (!Double.isFinite(Projection.norm(column))) {
        return new Point(new double[columns.length + others.length], Double.POSITIVE_INFINITY);
      }
    }
    Projection projection = new Projection(columns);
    double[] linear = Projection.solve(projection.triangle(), projection.remove(residuals));
    double[] theta = Arrays.copyOf(linear, linear.length + others.length);
    System.arraycopy(others, 0, theta, linear.length, others.length);
    return new Point(theta, Projection.dot(residuals, residuals));
  }

  /** Returns values from one to another of the same sign, in equal ratios. */
  static double[] geometric(double from, double to, int count) {
    double[] grid = new double[count];
    for (int k = 0; k < count; k++) {
      grid[k] = from * Math.pow(to / from, k / (count - 1.0));
    }
    return grid;
  }

  /** Returns a geometric grid of positive values after its mirror image, in ascending order. */
  static double[] bothSigns(double from, double to, int count) {
    double[] half = geometric(from, to, count);
    double[] grid = new double[2 * count];
    for (int k = 0; k < count; k++) {
      grid[count + k] = half[k];
      grid[count - 1 - k] = -half[k];
    }
    return grid;
  }

  /** Returns the points of a line that lie below their neighbours, with or without its ends. */
  static List<Point> valleys(List<Point> line, boolean ends) {
    List<Point> valleys = new ArrayList<>();
    for (int k = 0; k < line.size(); k++) {
      double rss = line.get(k).rss();
      if ((k == 0 ? ends : rss < line.get(k - 1).rss())
          && (k == line.size() - 1 ? ends : rss <= line.get(k + 1).rss())) {
        valleys.add(line.get(k));
      }
    }
    return valleys;
  }

  static Point lowest(List<Point> points) {
    Point lowest = points.get(0);
    for (Point point : points) {
      lowest = point.rss() < lowest.rss() ? point : lowest;
    }
    return lowest;
  }

  /** Returns the few lowest points at which the curve is defined, the best first. */
  static List<double[]> guesses(List<Point> points) {
    List<Point> sorted = new ArrayList<>(points);
    sorted.sort(Comparator.comparingDouble(Point::rss));
    List<double[]> guesses = new ArrayList<>();
    for (Point point : sorted) {
      if (guesses.size() < GUESSES && Double.isFinite(point.rss())) {
        guesses.add(point.theta());
      }
    }
    return guesses;
  }
}
