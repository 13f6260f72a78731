package org.splinecheck.nulldist.errors.random;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.splinecheck.spi.Whitening;

/**
 * Whitens random effects, after the known weights. With G = AΛ and I + G'G = LL', the covariance I
 * + GG' is SS' for S = I + G(I + L)⁻¹G', whose inverse is T = I - G(I + L')⁻¹L⁻¹G'.
 *
 * <p>So T takes from each row a share of its cluster's predicted effect, and a whitened residual
 * still belongs to its own row. For a random intercept T is the symmetric root of the inverse.
 */
final class ClusterWhitening implements Whitening {
  private final RandomDesign design;
  private final Lambda lambda;
  private final DMatrixSparseCSC lower;

  /** I + L. */
  private final DMatrixSparseCSC shifted;

  ClusterWhitening(RandomDesign design, Lambda lambda) {
    this.design = design;
    this.lambda = lambda;
    lower = new ClusterCholesky(design).factor(lambda);
    shifted = lower.copy();
    for (int j = 0; j < shifted.numCols; j++) {
      shifted.nz_values[shifted.col_idx[j]] += 1;
    }
  }

  RandomDesign design() {
    return design;
  }

  Lambda lambda() {
    return lambda;
  }

  @Override
  public double[] apply(double[] v) {
    return subtract(design.known().apply(v), lower, shifted);
  }

  @Override
  public double[] applyTransposed(double[] v) {
    return design.known().applyTransposed(subtract(v, shifted, lower));
  }

  /** Replaces v by v - G·second⁻ᵀ·first⁻¹·G'v. */
  private double[] subtract(double[] v, DMatrixSparseCSC first, DMatrixSparseCSC second) {
    double[] u = design.timesTransposed(lambda, design.sums(v));
    TriangularSolver_DSCC.solveL(first, u);
    TriangularSolver_DSCC.solveTranL(second, u);
    return design.addEffects(v, -1, design.times(lambda, u));
  }

  @Override
  public double[] undo(double[] v) {
    double[] u = design.timesTransposed(lambda, design.sums(v));
    TriangularSolver_DSCC.solveL(shifted, u);
    return design.known().undo(design.addEffects(v, 1, design.times(lambda, u)));
  }

  @Override
  public double weight(int row) {
    return design.known().weight(row);
  }

  @Override
  public double logDeterminant() {
    return design.known().logDeterminant() - ClusterCholesky.logDeterminant(lower);
  }

  @Override
  public void precision(int rows, Terms terms) {
    new ClusterPrecision(design.effects(lambda), lower, design.known()).list(terms);
  }
}
