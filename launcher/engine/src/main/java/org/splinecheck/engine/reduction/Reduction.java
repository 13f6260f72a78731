package org.splinecheck.engine.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.spi.Whitening;

/**
 * The decomposition PZ = Γ·diag(√μ)·V', where P projects off the fixed columns. Taking singular
 * values of a factor keeps the small eigenvalues that an eigen-solver on PΣP would lose.
 */
public final class Reduction {
  /** Singular values below this share of the norm of Z are what rounding leaves of a projection. */
  private static final double ROUNDING = 1e-13;

  /** Below this share of S, the remainder is summed directly rather than found by subtraction. */
  private static final double CANCELLATION = 1e-4;

  private static final double FAINT = 1e-4;

  private final Span fixed;
  private final int rows;
  private final Frame frame;
  private final Singular singular;
  private final List<double[]> eigenvectors = new ArrayList<>();

  Reduction(Span fixed, int rows, Frame frame) {
    this.fixed = fixed;
    this.rows = rows;
    this.frame = frame;
    double[][] projected = frame.takeProjectedBasis();
    this.singular = Singular.of(projected, ROUNDING * frame.basisNorm(), rows - fixed.rank());
  }

  /** Reduces a basis, given the span of the whitened fixed columns. */
  public static Reduction of(BasisRows basis, Whitening whitening, Span fixed, Workers workers) {
    double n = basis.rows();
    double k = basis.features();
    // Squaring a basis that is not local may cost accuracy, so those are held whole for longer.
    boolean local = basis.basis().width() < basis.basis().size();
    boolean whole = n <= 1000 || n <= 3 * k || (!local && n * k <= 4e6 && n * k * k <= 3e8);
    return new Reduction(
        fixed,
        basis.rows(),
        whole ? held(basis, whitening, fixed) : new GramFrame(basis, whitening, fixed, workers));
  }

  private static Frame held(BasisRows basis, Whitening whitening, Span fixed) {
    // Each fixed column costs the tied frame more than a column of Z costs the plain one.
    if (whitening.isDiagonal() && 2 * fixed.rank() <= basis.features()) {
      Grouping ties = basis.ties();
      if (ties.count() + fixed.rank() <= 0.7 * basis.rows()) {
        return new TiedFrame(basis, ties, whitening, fixed);
      }
    }
    return new RowFrame(basis, whitening, fixed);
  }

  /**
   * A vector in reduced form.
   *
   * @param z its coordinates along Γ
   * @param remainder the sum of squares that is left
   */
  public record Reduced(double[] z, double remainder) {}

  /** Returns the span of the fixed columns. */
  public Span fixed() {
    return fixed;
  }

  /** Returns μ, descending; there may be none. */
  public double[] eigenvalues() {
    return singular.squares();
  }

  /** Returns the eigenvalues of Z'Z. */
  public double[] unprojectedEigenvalues() {
    return Singular.squaredValues(frame.unprojectedBasis());
  }

  /** Returns V', an array for each eigenvalue. */
  public double[][] loadings() {
    return singular.right().all();
  }

  /** Returns Q'Z. */
  public double[][] fixedCrossProducts() {
    return frame.fixedCrossProducts();
  }

  /** Returns Γ', an array for each eigenvalue, unless the rows are too many for it to be held. */
  public Optional<double[][]> eigenvectors() {
    return eigenvectors(singular.values().length);
  }

  /** Returns the first few of {@link #eigenvectors()}, in time proportional to their number. */
  public Optional<double[][]> eigenvectors(int count) {
    return frame instanceof GramFrame ? Optional.empty() : Optional.of(leading(count));
  }

  /**
   * Returns the eigenvectors up to the last that has a weight above 1e-4 in a smoother. The others
   * change no leverage by more than that, and are most of the work.
   */
  public Optional<double[][]> eigenvectorsThatCount(double[] weights) {
    int count = weights.length;
    while (count > 0 && weights[count - 1] <= FAINT) {
      count--;
    }
    return eigenvectors(count);
  }

  private synchronized double[][] leading(int count) {
    double[][] framed = singular.left().leading(count);
    while (eigenvectors.size() < count) {
      eigenvectors.add(frame.vector(framed[eigenvectors.size()]));
    }
    return eigenvectors.subList(0, count).toArray(double[][]::new);
  }

  /** Reduces a vector that is orthogonal to the fixed columns, without forming Γ. */
  public Reduced reduce(double[] vector) {
    return withRemainder(vector, singular.left().coordinates(frame.coordinates(vector)));
  }

  /**
   * Reduces one of very many vectors, for which it pays to form Γ. The last bits differ from those
   * of {@link #reduce}, so the caller chooses: a count of calls would let a batch change a result.
   */
  public Reduced reduceOneOfMany(double[] vector) {
    return withRemainder(vector, Vectors.apply(singular.left().all(), frame.coordinates(vector)));
  }

  private Reduced withRemainder(double[] vector, double[] z) {
    if (z.length == rows - fixed.rank()) {
      return new Reduced(z, 0);
    }
    double total = Vectors.dot(vector, vector);
    double remainder = total - Vectors.dot(z, z);
    if (remainder < CANCELLATION * total) {
      double[] left = expand(z);
      Vectors.addTo(left, -1, vector);
      remainder = Math.max(Vectors.dot(left, left), 1e-30 * total);
    }
    return new Reduced(z, remainder);
  }

  /**
   * Returns the posterior mean of b, where z = Γ'Zb plus standard normal noise, and b is a sum of
   * some vectors with standard normal factors.
   */
  public double[] ridge(double[][] prior, double[] z) {
    double[][] images = new double[prior.length][];
    for (int j = 0; j < images.length; j++) {
      images[j] = Vectors.apply(loadings(), prior[j]);
      for (int k = 0; k < z.length; k++) {
        images[j][k] *= singular.values()[k];
      }
    }
    Singular parts = Singular.whole(images);
    double[] along = parts.left().coordinates(z);
    for (int k = 0; k < along.length; k++) {
      double value = parts.values()[k];
      along[k] *= value / (1 + value * value);
    }
    return Vectors.combine(parts.right().vector(along), prior);
  }

  /** Returns Γz, in a new array. */
  public double[] expand(double[] z) {
    return frame.vector(singular.left().vector(z));
  }
}
