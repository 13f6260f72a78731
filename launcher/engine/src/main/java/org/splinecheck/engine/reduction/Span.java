package org.splinecheck.engine.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.splinecheck.api.InputException;

/**
 * The QR factors of some columns, by Gram-Schmidt run twice. The first directions may be the {@link
 * DisjointDirections} of an absorbed factor; the others are dense.
 *
 * <p>A library's QR does not serve. EJML's plain one cannot pass over an aliased column, and its
 * pivoted one loses the order by which the later of two aliased terms goes. Neither can extend a
 * span while sharing it, as each direction of a scan does. And with Q formed, EJML 0.46.1 takes
 * four times as long on 10,000 rows of 30 columns, and seven times on a million rows of 4.
 */
public final class Span {
  /** The span of no columns. */
  public static final Span EMPTY = of(DisjointDirections.NONE);

  /** A model's column is aliased when less than this share of its length is new. */
  public static final double ALIASED = 1e-11;

  /** A kernel's column is new to the model when more than this share of its length is. */
  public static final double SPANNED = 1e-8;

  private final DisjointDirections cells;

  /** The dense columns of Q. */
  private final List<double[]> q;

  /** Their columns of R, each down to its diagonal. */
  private final List<double[]> r;

  private final List<Integer> kept;
  private final int offered;

  private Span(
      DisjointDirections cells,
      List<double[]> q,
      List<double[]> r,
      List<Integer> kept,
      int offered) {
    this.cells = cells;
    this.q = q;
    this.r = r;
    this.kept = kept;
    this.offered = offered;
  }

  /** Returns the span of some cells, whose positions are to be skipped when their turn comes. */
  static Span of(DisjointDirections cells) {
    return new Span(
        cells, List.of(), List.of(), Arrays.stream(cells.positions()).boxed().toList(), 0);
  }

  /** Returns this span, with the next few positions passed over. */
  Span skip(int count) {
    return new Span(cells, q, r, kept, offered + count);
  }

  /** Returns this span with more columns, each made when needed and then overwritten. */
  public Span extend(int count, IntFunction<double[]> columns, double tolerance) {
    Span span =
        new Span(
            cells, new ArrayList<>(q), new ArrayList<>(r), new ArrayList<>(kept), offered + count);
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
    return kept.size();
  }

  /** Returns, for each direction, the position among all the columns of the one that added it. */
  public List<Integer> kept() {
    return Collections.unmodifiableList(kept);
  }

  DisjointDirections cells() {
    return cells;
  }

  /** Returns whether it holds the cells of a factor. */
  public boolean absorbs() {
    return cells.count() > 0;
  }

  /** Returns whether a whitening that mixes rows would take seconds, by undoing an absorption. */
  public boolean isCostlyToMix() {
    return Math.pow(cells.count(), 2) * cells.entries().length > 1e8;
  }

  /** Returns whether the directions are many enough, for these rows, that leverages matter. */
  public boolean isWide(int rows) {
    return rank() > rows / 1000;
  }

  /** Returns a column of Q. That of a cell has to be made, which costs what absorbing it saved. */
  public double[] direction(int index) {
    return index < cells.count() ? cells.direction(index) : q.get(index - cells.count());
  }

  /** Adds a multiple of a row of Q to a sum. */
  public void addRow(double[] sum, double factor, int row) {
    if (cells.count() > 0) {
      sum[cells.ofRow()[row]] += factor * cells.entries()[row];
    }
    for (int j = 0; j < q.size(); j++) {
      sum[cells.count() + j] += factor * q.get(j)[row];
    }
  }

  /** Projects a vector off the span in place, and returns its coordinates Q'v. */
  public double[] remove(double[] v) {
    double[] coordinates = new double[rank()];
    for (int pass = 0; pass < 2; pass++) {
      cells.remove(v, coordinates);
      for (int j = 0; j < q.size(); j++) {
        double along = Vectors.dot(q.get(j), v);
        Vectors.addTo(v, -along, q.get(j));
        coordinates[cells.count() + j] += along;
      }
    }
    return coordinates;
  }

  /** Adds Qc to a vector, for the first {@link #rank} of some coordinates c. */
  public void addTo(double[] v, double[] coordinates) {
    cells.addTo(v, 1, coordinates);
    for (int j = 0; j < q.size(); j++) {
      Vectors.addTo(v, coordinates[cells.count() + j], q.get(j));
    }
  }

  /** Returns R⁻¹c: the coefficients of the kept columns, given coordinates. */
  public double[] coefficients(double[] coordinates) {
    double[] x = coordinates.clone();
    for (int j = x.length - 1; j >= 0; j--) {
      x[j] /= diagonal(j);
      if (j >= cells.count()) {
        double[] column = r.get(j - cells.count());
        for (int i = 0; i < j; i++) {
          x[i] -= column[i] * x[j];
        }
      }
    }
    return x;
  }

  /** Returns the row of Q that goes with a row of all the columns offered: R⁻ᵀ of its kept part. */
  public double[] rowOfQ(double[] row) {
    double[] x = new double[rank()];
    for (int j = 0; j < x.length; j++) {
      double sum = row[kept.get(j)];
      if (j >= cells.count()) {
        double[] column = r.get(j - cells.count());
        for (int i = 0; i < j; i++) {
          sum -= column[i] * x[i];
        }
      }
      x[j] = sum / diagonal(j);
    }
    return x;
  }

  private double diagonal(int j) {
    return j < cells.count() ? cells.lengths()[j] : r.get(j - cells.count())[j];
  }

  /** Returns log det R'R. */
  public double logGramDeterminant() {
    return 2 * IntStream.range(0, rank()).mapToDouble(j -> Math.log(diagonal(j))).sum();
  }

  /** Returns the diagonal of QQ'. */
  public double[] leverages(int rows) {
    double[] leverages = Arrays.copyOf(cells.entries(), rows);
    for (int i = 0; i < cells.entries().length; i++) {
      leverages[i] *= leverages[i];
    }
    for (double[] direction : q) {
      for (int i = 0; i < rows; i++) {
        leverages[i] += direction[i] * direction[i];
      }
    }
    return leverages;
  }

  /** Returns {@link Vectors#lagProduct} of each direction. */
  public double[] lagProducts(IntUnaryOperator rowAt) {
    double[] sums = new double[rank()];
    cells.addLagProducts(rowAt, sums);
    for (int j = 0; j < q.size(); j++) {
      sums[cells.count() + j] = Vectors.lagProduct(q.get(j), rowAt);
    }
    return sums;
  }
}
