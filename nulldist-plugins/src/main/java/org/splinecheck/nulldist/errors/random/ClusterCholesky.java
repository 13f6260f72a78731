package org.splinecheck.nulldist.errors.random;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.splinecheck.api.ComputationException;

/** Factors I + Λ'A'AΛ = LL' for one Λ after another, finding the pattern once. For one thread. */
final class ClusterCholesky {
  private final RandomDesign design;
  private final DMatrixSparseCSC matrix;
  private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();

  ClusterCholesky(RandomDesign design) {
    this.design = design;
    matrix = design.gram().blank();
    cholesky.setStructureLocked(true);
  }

  /** Returns L, which the next call overwrites. Each column starts with its diagonal entry. */
  DMatrixSparseCSC factor(Lambda lambda) {
    design.gram().fill(lambda, matrix);
    if (!cholesky.decompose(matrix)) {
      throw new ComputationException(
          "The random effects are too large beside the noise to be fitted. Use fewer of them, or"
              + " test the means of the clusters.");
    }
    return cholesky.getL();
  }

  /** Returns log det L. */
  static double logDeterminant(DMatrixSparseCSC lower) {
    // One logarithm of a product in place of many, emptied before it can overflow.
    double sum = 0;
    double product = 1;
    for (int j = 0; j < lower.numCols; j++) {
      product *= lower.nz_values[lower.col_idx[j]];
      if (product > 1e200) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return sum + Math.log(product);
  }
}
