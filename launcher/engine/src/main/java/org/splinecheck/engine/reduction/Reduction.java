package org.splinecheck.engine.reduction;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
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

  private final Span fixed;
  private final int rows;
  private final Frame frame;
  private final Singular singular;

  Reduction(Span fixed, int rows, Frame frame) {
    this.fixed = fixed;
    this.rows = rows;
    this.frame = frame;
    DMatrixRMaj projected = frame.takeProjectedBasis();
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
        whole
            ? new RowFrame(basis, whitening, fixed)
            : new GramFrame(basis, whitening, fixed, workers));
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
    return Arrays.stream(singular.values()).map(value -> value * value).toArray();
  }

  /** Returns the eigenvalues of Z'Z. */
  public double[] unprojectedEigenvalues() {
    return Singular.squaredValues(frame.unprojectedBasis());
  }

  /** Returns V', an array for each eigenvalue. */
  public double[][] loadings() {
    return singular.right();
  }

  /** Returns Q'Z. */
  public double[][] fixedCrossProducts() {
    return frame.fixedCrossProducts();
  }

  /** Returns Γ', an array for each eigenvalue, unless the rows are too many for it to be held. */
  public Optional<double[][]> eigenvectors() {
    return frame instanceof RowFrame ? Optional.of(singular.left()) : Optional.empty();
  }

  /** Reduces a vector that is orthogonal to the fixed columns. */
  public Reduced reduce(double[] vector) {
    double[] z = Vectors.apply(singular.left(), frame.coordinates(vector));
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

  /** Returns Γz, in a new array. */
  public double[] expand(double[] z) {
    return frame.vector(Vectors.combine(z, singular.left()));
  }
}
