package org.splinecheck.engine.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splinecheck.engine.reduction.Reduction;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.Axes;

/** Writes out a design's {@link Axes}, for all its rows or for a sample that stands for them. */
final class RowAxes {
  private static final int MOST_ROWS = 1000;

  /** A sample of that size determines about so many eigenvectors. */
  private static final int EIGENVECTORS_SAMPLED = 48;

  private static final double GOLDEN = 0.6180339887498949;

  private RowAxes() {}

  static Axes of(ReducedDesign design) {
    int n = design.rows();
    int rank = design.spectrum().rank();
    if (n <= MOST_ROWS) {
      int[] rows = IntStream.range(0, n).toArray();
      double[] ones = new double[n];
      Arrays.fill(ones, 1);
      return new Axes(rows, ones, entries(design, rows, rank, design.modelRank()), rank);
    }
    double[] chances = chances(design);
    int[] rows =
        IntStream.range(0, n).filter(row -> (row + 1) * GOLDEN % 1 < chances[row]).toArray();
    double[] counts =
        Arrays.stream(rows).mapToDouble(row -> Math.max(1, 1 / chances[row])).toArray();
    double[][] sampled = entries(design, rows, Math.min(rank, EIGENVECTORS_SAMPLED), 0);
    // The sample's axes are orthonormal only roughly, and are made so exactly, the leading ones
    // first.
    Span exact =
        Span.EMPTY.extend(
            sampled[0].length,
            k ->
                IntStream.range(0, rows.length)
                    .mapToDouble(i -> Math.sqrt(counts[i]) * sampled[i][k])
                    .toArray(),
            0.01);
    int held = (int) IntStream.range(0, exact.rank()).filter(k -> exact.kept().get(k) == k).count();
    double[][] entries = new double[rows.length][held];
    for (int k = 0; k < held; k++) {
      for (int i = 0; i < rows.length; i++) {
        entries[i][k] = exact.direction(k)[i];
      }
    }
    return new Axes(rows, counts, entries, Math.max(0, held - design.spectrum().addedDf()));
  }

  /**
   * Returns each row's chance of being sampled. A third of the sample is even, a third goes by
   * weight, and a third to the ends of the direction, where a single row can bend a spline.
   */
  private static double[] chances(ReducedDesign design) {
    int n = design.rows();
    double[] weights = new double[n];
    Arrays.setAll(weights, design::weight);
    double total = Arrays.stream(weights).sum();
    double[] chances = new double[n];
    double[][] coordinates = design.direction().values();
    for (double[] x : coordinates) {
      double centre = Vectors.dot(weights, x) / total;
      double width = Vectors.range(x).width();
      double sum = 0;
      for (double value : x) {
        sum += fourth((value - centre) / width);
      }
      for (int row = 0; row < n; row++) {
        chances[row] += fourth((x[row] - centre) / width) / (sum * coordinates.length);
      }
    }
    for (int row = 0; row < n; row++) {
      chances[row] = MOST_ROWS / 3.0 * (chances[row] + weights[row] / total + 1.0 / n);
    }
    return chances;
  }

  private static double fourth(double x) {
    return (x * x) * (x * x);
  }

  private static double[][] entries(ReducedDesign design, int[] rows, int eigenvectors, int model) {
    Reduction reduction = design.reduction();
    int added = design.spectrum().addedDf();
    double[][] held = reduction.eigenvectors(eigenvectors).orElse(null);
    Unheld unheld = held == null ? new Unheld(design) : null;
    double[][] entries = new double[rows.length][added + eigenvectors + model];
    for (int i = 0; i < rows.length; i++) {
      double[] q = new double[reduction.fixed().rank()];
      reduction.fixed().addRow(q, 1, rows[i]);
      System.arraycopy(q, design.modelRank(), entries[i], 0, added);
      System.arraycopy(q, 0, entries[i], added + eigenvectors, model);
      for (int k = 0; held != null && k < eigenvectors; k++) {
        entries[i][added + k] = held[k][rows[i]];
      }
      if (unheld != null) {
        System.arraycopy(unheld.at(rows[i], q, eigenvectors), 0, entries[i], added, eigenvectors);
      }
    }
    return entries;
  }

  /** An eigenvector's entry is (√w·Z - q'Q'Z)·v/√μ, for the row's Z and q and the loadings v. */
  private record Unheld(ReducedDesign design, double[] mu, double[][] cross, double[][] loadings) {
    Unheld(ReducedDesign design) {
      this(
          design,
          design.reduction().eigenvalues(),
          design.reduction().fixedCrossProducts(),
          design.reduction().loadings());
    }

    double[] at(int row, double[] q, int eigenvectors) {
      double[] point =
          Arrays.stream(design.direction().values()).mapToDouble(x -> x[row]).toArray();
      double[] features = design.basis().featuresAt(point);
      double root = Math.sqrt(design.weight(row));
      Arrays.setAll(features, k -> root * features[k]);
      for (int j = 0; j < cross.length; j++) {
        Vectors.addTo(features, -q[j], cross[j]);
      }
      return IntStream.range(0, eigenvectors)
          .mapToDouble(k -> Vectors.dot(features, loadings[k]) / Math.sqrt(mu[k]))
          .toArray();
    }
  }
}
