package org.splinecheck.engine.reduction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.spi.Whitening;

/**
 * The frame for many rows. With B whitened, one pass gives B'B and Q'B, and so B'PB = LL'. The
 * frame is the orthonormal set PB·L⁻ᵀ, which is never formed: a vector enters through B'v, in one
 * more pass. Only the well-conditioned B is squared; the steep part of Z lies in T.
 */
final class GramFrame implements Frame {
  /** Rows are summed in a fixed number of stretches, so no sum depends on the threads. */
  private static final int STRETCHES = 8;

  private static final int ROWS_WORTH_SHARING = 50_000;

  private final BasisRows basis;
  private final Whitening whitening;
  private final boolean weighted;
  private final Span fixed;
  private final Workers workers;
  private final int size;
  private final double[][] gram;
  private final double[][] cross;
  private final PivotedCholesky cholesky;

  private interface Stretch {
    void visit(int index, BasisRows.Cursor cursor, int from, int to);
  }

  GramFrame(BasisRows basis, Whitening whitening, Span fixed, Workers workers) {
    this.basis = basis;
    this.whitening = whitening;
    this.weighted = whitening.isDiagonal() && !whitening.equals(Whitening.none());
    this.fixed = fixed;
    this.workers = workers;
    size = basis.basis().size();
    double[][] sums = crossProducts();
    cross = Arrays.copyOfRange(sums, size, sums.length);
    gram = new double[size][size];
    double[][] projected = new double[size][];
    double[][] along = Vectors.transpose(cross, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        gram[i][j] = sums[i][j] + sums[j][i];
      }
      projected[i] = gram[i].clone();
      Vectors.addTo(projected[i], -1, Vectors.combineSparse(along[i], cross, size));
    }
    cholesky = new PivotedCholesky(projected, diagonal());
  }

  private double[] diagonal() {
    return IntStream.range(0, size).mapToDouble(i -> gram[i][i]).toArray();
  }

  private int stretches() {
    return basis.rows() < ROWS_WORTH_SHARING || size > 1000 ? 1 : STRETCHES;
  }

  private void sweep(Stretch stretch) {
    long rows = basis.rows();
    int count = stretches();
    workers.run(
        "rows",
        count,
        () ->
            i ->
                stretch.visit(
                    i,
                    basis.new Cursor(),
                    (int) (rows * i / count),
                    (int) (rows * (i + 1) / count)));
  }

  /** Returns half of B'B, such that it plus its transpose is the whole, above Q'B. */
  private double[][] crossProducts() {
    double[][][] parts = new double[stretches()][size + fixed.rank()][size];
    DisjointDirections cells = fixed.cells();
    int firstDense = size + cells.count();
    double[][] directions =
        IntStream.range(cells.count(), fixed.rank())
            .mapToObj(j -> mixed(fixed.direction(j)))
            .toArray(double[][]::new);
    boolean diagonal = whitening.isDiagonal();
    sweep(
        (index, cursor, from, to) -> {
          double[][] sums = parts[index];
          for (int row = from; row < to; row++) {
            cursor.load(row);
            if (diagonal) {
              addSquare(
                  whitening.weight(row), cursor.columns, cursor.values, cursor.values.length, sums);
            }
            double scale = scale(row);
            if (cells.count() > 0) {
              cursor.addTo(sums[size + cells.ofRow()[row]], scale * cells.entries()[row]);
            }
            for (int j = 0; j < directions.length; j++) {
              cursor.addTo(sums[firstDense + j], scale * directions[j][row]);
            }
          }
        });
    for (int part = 1; part < parts.length; part++) {
      for (int i = 0; i < parts[0].length; i++) {
        Vectors.addTo(parts[0][i], 1, parts[part][i]);
      }
    }
    if (!diagonal) {
      whitening.precision(basis.rows(), new PrecisionSum(parts[0]));
    }
    return parts[0];
  }

  /**
   * T'v is {@link #scale} times this. Weights are left to the pass over the rows, which spares a
   * copy of v.
   */
  private double[] mixed(double[] vector) {
    return whitening.isDiagonal() ? vector : whitening.applyTransposed(vector.clone());
  }

  private double scale(int row) {
    return weighted ? Math.sqrt(whitening.weight(row)) : 1;
  }

  /** Adds half of factor·uu', for a sparse u. */
  private static void addSquare(
      double factor, int[] columns, double[] values, int length, double[][] sums) {
    for (int i = 0; i < length; i++) {
      double value = factor * values[i];
      if (value != 0) {
        double[] target = sums[columns[i]];
        target[columns[i]] += 0.5 * value * values[i];
        for (int j = 0; j < i; j++) {
          target[columns[j]] += value * values[j];
        }
      }
    }
  }

  /** Sums half of B'V⁻¹B, as Σ ± uu' with u = B't for each term t of V⁻¹. */
  private final class PrecisionSum implements Whitening.Terms {
    private final double[][] sums;
    private final BasisRows.Cursor cursor = basis.new Cursor();
    private final int[] columns = new int[size];
    private final double[] entries = new double[size];

    /** One more than each column's place among the entries; 0 if it has none. */
    private final int[] places = new int[size];

    private int loaded = -1;

    PrecisionSum(double[][] sums) {
      this.sums = sums;
    }

    @Override
    public void add(int sign, int[] rows, double[] values, int length) {
      int count = 0;
      for (int i = 0; i < length; i++) {
        if (rows[i] != loaded) {
          loaded = rows[i];
          cursor.load(loaded);
        }
        for (int j = 0; j < cursor.columns.length; j++) {
          int column = cursor.columns[j];
          if (places[column] == 0) {
            columns[count] = column;
            entries[count] = 0;
            places[column] = ++count;
          }
          entries[places[column] - 1] += values[i] * cursor.values[j];
        }
      }
      addSquare(sign, columns, entries, count, sums);
      for (int i = 0; i < count; i++) {
        places[columns[i]] = 0;
      }
    }
  }

  @Override
  public double[][] takeProjectedBasis() {
    return Vectors.transpose(timesTransform(cholesky.factor()), basis.features());
  }

  @Override
  public double basisNorm() {

    return Math.sqrt(
        IntStream.range(0, size).mapToDouble(i -> gram[i][i] * basis.squaredLength(i)).sum());
  }

  @Override
  public double[][] fixedCrossProducts() {
    return timesTransform(cross);
  }

  @Override
  public double[][] unprojectedBasis() {

    return Vectors.transpose(
        timesTransform(new PivotedCholesky(gram, diagonal()).factor()), basis.features());
  }

  private double[][] timesTransform(double[][] rows) {
    int[] all = IntStream.range(0, size).toArray();
    double[][] product = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      product[i] = basis.features(all, rows[i]);
    }
    return product;
  }

  @Override
  public double[] coordinates(double[] vector) {
    double[][] parts = new double[stretches()][size];
    double[] mixed = mixed(vector);
    sweep(
        (index, cursor, from, to) -> {
          for (int row = from; row < to; row++) {
            cursor.load(row);
            cursor.addTo(parts[index], scale(row) * mixed[row]);
          }
        });
    for (int part = 1; part < parts.length; part++) {
      Vectors.addTo(parts[0], 1, parts[part]);
    }
    return cholesky.forward(parts[0]);
  }

  @Override
  public double[] vector(double[] coordinates) {
    double[] coefficients = cholesky.backward(coordinates);
    double[] vector = new double[basis.rows()];
    sweep(
        (index, cursor, from, to) -> {
          for (int row = from; row < to; row++) {
            cursor.load(row);
            double sum = 0;
            for (int i = 0; i < cursor.values.length; i++) {
              sum += cursor.values[i] * coefficients[cursor.columns[i]];
            }
            vector[row] = sum;
          }
        });
    fixed.remove(whitening.apply(vector));
    return vector;
  }
}
