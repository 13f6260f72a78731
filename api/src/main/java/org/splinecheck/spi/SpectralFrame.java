package org.splinecheck.spi;

/**
 * A model, an alternative and a response in orthonormal columns, with the rows whitened by the
 * known weights. The first p columns span [X U], and the other K are the eigenvectors of PΣP.
 *
 * <p>The restricted likelihood under any covariance depends on the data only through these columns
 * and the residuals. So an {@link ErrorCovariance} can take their cross-products once, and then
 * search without a reduction at each step. The eigenvalues fall fast, and the first few serve.
 */
public interface SpectralFrame {
  /** Returns p, the rank of [X U]. */
  int fixedRank();

  /** Returns μ₁ ≥ … ≥ μ_K; none when there is no alternative. */
  double[] eigenvalues();

  /** Returns one of the p + K columns, in a new array. It may cost a pass over the rows. */
  double[] column(int index);

  /** Returns the response projected off [X U], in a new array. */
  double[] residuals();

  /** Returns z², the squares of the response along the K eigenvectors. */
  double[] squares();

  /** Projects a vector off [X U] in place, and returns it. */
  double[] project(double[] v);
}
