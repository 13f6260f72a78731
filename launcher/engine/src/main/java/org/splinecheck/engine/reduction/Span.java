package org.splinecheck.engine.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.splinecheck.api.InputException;

/**
 * The QR factors of some columns, by Gram-Schmidt run twice. Unlike a pivoted QR it keeps the
 * columns' order, so of two aliased terms it is the later that goes, and it works in place, which
 * matters at ten million rows.
 */
public final class Span {
  /** The span of no columns. */
  public static final Span EMPTY = new Span(List.of(), List.of(), List.of(), 0);

  /** A model's column is aliased when less than this share of its length is new. */
  public static final double ALIASED = 1e-11;

  /** A kernel's column is new to the model when more than this share of its length is. */
  public static final double SPANNED = 1e-8;

  private final List<double[]> q;

  /** The columns of R, each down to its diagonal. */
  private final List<double[]> r;

  private final List<Integer> kept;
  private final int offered;

  private Span(List<double[]> q, List<double[]> r, List<Integer> kept, int offered) {
    this.q = q;
    this.r = r;
    this.kept = kept;
    this.offered = offered;
  }

  /** Returns this span with more columns, each made when needed and then overwritten. */
  public Span extend(int count, IntFunction<double[]> columns, double tolerance) {
    Span span =
        new Span(new ArrayList<>(q), new ArrayList<>(r), new ArrayList<>(kept), offered + count);
    for (int j = 0; j < count; j++) {
      double[] column = columns.apply(j);
      double before = length(column);
      if (!Double.isFinite(before)) {
        throw new InputException(
            "A term of the model is too large for a number to hold. Rescale its column.");
      }
      double[] coordinates = Arrays.copyOf(span.remove(column), span.rank() + 1);
      double after = length(column);
      if (after > tolerance * before) {
        for (int i = 0; i < column.length; i++) {
          column[i] /= after;
        }
        coordinates[span.rank()] = after;
        span.q.add(column);
        span.r.add(coordinates);
        span.kept.add(offered + j);
      }
    }
    return span;
  }

  /** Returns a vector's length, even if its squares overflow, as those of exp(0.2·year) do. */
  public static double length(double[] v) {
    double sum = Vectors.dot(v, v);
    if (Double.isNaN(sum) || (sum > 1e-280 && sum < 1e280)) {
      return Math.sqrt(sum);
    }
    double largest = Arrays.stream(v).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
    return largest * Math.sqrt(Arrays.stream(v).map(each -> Math.pow(each / largest, 2)).sum());
  }

  /** Returns the number of directions. */
  public int rank() {
    return q.size();
  }

  /** Returns the positions, among all the columns offered, of those that added a direction. */
  public List<Integer> kept() {
    return Collections.unmodifiableList(kept);
  }

  /** Returns a column of Q. */
  public double[] direction(int index) {
    return q.get(index);
  }

  /** Projects a vector off the span in place, and returns its coordinates Q'v. */
  public double[] remove(double[] v) {
    double[] coordinates = new double[rank()];
    for (int pass = 0; pass < 2; pass++) {
      for (int j = 0; j < coordinates.length; j++) {
        double along = Vectors.dot(q.get(j), v);
        Vectors.addTo(v, -along, q.get(j));
        coordinates[j] += along;
      }
    }
    return coordinates;
  }

  /** Returns R⁻¹c: the coefficients of the kept columns, given coordinates. */
  public double[] coefficients(double[] coordinates) {
    double[] x = coordinates.clone();
    for (int j = x.length - 1; j >= 0; j--) {
      double[] column = r.get(j);
      x[j] /= column[j];
      for (int i = 0; i < j; i++) {
        x[i] -= column[i] * x[j];
      }
    }
    return x;
  }

  /** Returns the row of Q that goes with a row of all the columns offered: R⁻ᵀ of its kept part. */
  public double[] rowOfQ(double[] row) {
    double[] x = new double[rank()];
    for (int j = 0; j < x.length; j++) {
      double[] column = r.get(j);
      double sum = row[kept.get(j)];
      for (int i = 0; i < j; i++) {
        sum -= column[i] * x[i];
      }
      x[j] = sum / column[j];
    }
    return x;
  }

  /** Returns log det R'R. */
  public double logGramDeterminant() {
    return 2 * IntStream.range(0, rank()).mapToDouble(j -> Math.log(r.get(j)[j])).sum();
  }

  /** Returns the diagonal of QQ'. */
  public double[] leverages(int rows) {
    double[] leverages = new double[rows];
    for (double[] direction : q) {
      for (int i = 0; i < rows; i++) {
        leverages[i] += direction[i] * direction[i];
      }
    }
    return leverages;
  }
}
