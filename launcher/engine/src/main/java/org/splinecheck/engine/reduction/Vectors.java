package org.splinecheck.engine.reduction;

import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Loops over arrays that are too long to be worth copying into a matrix. */
public final class Vectors {
  private Vectors() {}

  /** Returns a·b. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0);
  }

  /** Returns a·b over the entries from one on. */
  static double dot(double[] a, double[] b, int from) {
    // Four sums, so that each addition need not wait for the one before.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < a.length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Adds factor·a to b. */
  public static void addTo(double[] b, double factor, double[] a) {
    addTo(b, factor, a, 0);
  }

  /** Adds factor·a to b in the entries from one on. */
  static void addTo(double[] b, double factor, double[] a, int from) {
    for (int i = from; i < b.length; i++) {
      b[i] += factor * a[i];
    }
  }

  /** Multiplies a vector by a factor, in place. */
  static void scale(double[] vector, double factor) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= factor;
    }
  }

  /** Returns Σ factors·rows. */
  public static double[] combine(double[] factors, double[][] rows) {
    double[] sum = new double[rows[0].length];
    addCombination(sum, 0, factors, rows, 0);
    return sum;
  }

  /** Returns Σ factors·rows, of this width, in time proportional to the factors that are not 0. */
  public static double[] combineSparse(double[] factors, double[][] rows, int width) {
    return combineSparse(factors, i -> rows[i], factors.length, width);
  }

  /** Returns the same of the first few rows. */
  static double[] combineSparse(
      double[] factors, IntFunction<double[]> rows, int count, int width) {
    double[] used = new double[count];
    double[][] chosen = new double[count][];
    int first = count;
    for (int i = count - 1; i >= 0; i--) {
      if (factors[i] != 0) {
        used[--first] = factors[i];
        chosen[first] = rows.apply(i);
      }
    }
    double[] sum = new double[width];
    addCombination(sum, 0, used, chosen, first);
    return sum;
  }

  /** Adds Σ factors·rows, over the rows from {@code first} on, to the entries from one on. */
  static void addCombination(double[] sum, int from, double[] factors, double[][] rows, int first) {
    int j = first;
    for (; j < rows.length - 3; j += 4) {
      addFour(sum, from, factors, rows, j);
    }
    for (; j < rows.length; j++) {
      addTo(sum, factors[j], rows[j], from);
    }
  }

  /** Four rows share the loads and stores of the sum, and the cost of starting a short loop. */
  private static void addFour(double[] sum, int from, double[] factors, double[][] rows, int j) {
    double[] a = rows[j];
    double[] b = rows[j + 1];
    double[] c = rows[j + 2];
    double[] d = rows[j + 3];
    double fa = factors[j];
    double fb = factors[j + 1];
    double fc = factors[j + 2];
    double fd = factors[j + 3];
    for (int i = from; i < sum.length; i++) {
      sum[i] += (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
    }
  }

  /** Returns each row's dot product with a vector. */
  public static double[] apply(double[][] rows, double[] vector) {
    double[] products = new double[rows.length];
    dots(vector, 0, rows, 0, products);
    return products;
  }

  /** Fills in the products of the rows from {@code first} on, over the entries from one on. */
  static void dots(double[] vector, int from, double[][] rows, int first, double[] products) {
    int j = first;
    for (; j < rows.length - 3; j += 4) {
      dotFour(vector, from, rows, j, products);
    }
    for (; j < rows.length; j++) {
      products[j] = dot(rows[j], vector, from);
    }
  }

  private static void dotFour(
      double[] vector, int from, double[][] rows, int j, double[] products) {
    double[] a = rows[j];
    double[] b = rows[j + 1];
    double[] c = rows[j + 2];
    double[] d = rows[j + 3];
    double sa = 0;
    double sb = 0;
    double sc = 0;
    double sd = 0;
    for (int i = from; i < a.length; i++) {
      double entry = vector[i];
      sa += entry * a[i];
      sb += entry * b[i];
      sc += entry * c[i];
      sd += entry * d[i];
    }
    products[j] = sa;
    products[j + 1] = sb;
    products[j + 2] = sc;
    products[j + 3] = sd;
  }

  /** Returns the columns of a matrix of this width, which may have no rows. */
  static double[][] transpose(double[][] rows, int width) {
    double[][] columns = new double[width][];
    for (int j = 0; j < width; j++) {
      double[] column = new double[rows.length];
      for (int i = 0; i < column.length; i++) {
        column[i] = rows[i][j];
      }
      columns[j] = column;
    }
    return columns;
  }

  /** Returns the sum of the products of a vector's entries in successive rows of an order. */
  public static double lagProduct(double[] v, IntUnaryOperator rowAt) {
    double sum = 0;
    for (int i = 1; i < v.length; i++) {
      sum += v[rowAt.applyAsInt(i)] * v[rowAt.applyAsInt(i - 1)];
    }
    return sum;
  }

  /** Returns the least and the greatest entry. */
  public static Range range(double[] values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    return new Range(low, high);
  }

  /**
   * An interval.
   *
   * @param low its lower end
   * @param high its upper end
   */
  public record Range(double low, double high) {
    /** Returns its length. */
    public double width() {
      return high - low;
    }

    /** Returns where a value lies in it, from 0 to 1. */
    public double share(double value) {
      return high > low ? (value - low) / (high - low) : 0;
    }
  }
}
