package org.splinecheck.nulldist.errors.random;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.splinecheck.api.ComputationException;
import org.splinecheck.spi.ErrorProblem.Likelihood;
import org.splinecheck.spi.SmoothingSearch;
import org.splinecheck.spi.SpectralFrame;
import org.splinecheck.spi.Spectrum;

/**
 * The restricted likelihood as a function of Λ, in time that does not depend on the rows.
 *
 * <p>Let C hold the fixed columns, the spline's leading eigenvectors and the residuals. C'C is
 * known and A'C is taken once. Then C'V⁻¹C = C'C - R'R, with R = L⁻¹Λ'A'C. Eliminating the fixed
 * columns leaves a small matrix whose spectrum is that of the whitened problem. For one thread.
 */
final class RestrictedLikelihood {
  /** What a subtraction leaves of a unit length is rounding below this. */
  private static final double ROUNDING = 1e-15;

  private final RandomDesign design;
  private final ClusterCholesky cholesky;
  private final int fixed;
  private final int contrasts;

  /** The roots of the eigenvalues that are used. */
  private final double[] roots;

  /** The residuals' sum of squares; they enter C scaled to 1. */
  private final double total;

  /** The last row of C'C, which is otherwise the identity. */
  private final double[] withResiduals;

  private final double[][] sums;
  private final double[][] solved;
  private final double[][] gram;

  /**
   * The likelihood at some Λ.
   *
   * @param gamma the best γ there
   * @param variance the estimate of σ² at that γ
   */
  record Point(Likelihood likelihood, double gamma, double variance) {}

  /** Takes the cross-products with so many of a frame's eigenvectors, which may be none. */
  RestrictedLikelihood(RandomDesign design, SpectralFrame frame, int eigenvectors) {
    this.design = design;
    cholesky = new ClusterCholesky(design);
    fixed = frame.fixedRank();
    contrasts = design.rows() - fixed;
    roots = Arrays.stream(frame.eigenvalues(), 0, eigenvectors).map(Math::sqrt).toArray();
    double[] residuals = frame.residuals();
    total = Sums.dot(residuals, residuals);
    double length = Math.sqrt(total);
    Arrays.setAll(residuals, row -> residuals[row] / length);
    int last = fixed + eigenvectors;
    sums = new double[last + 1][];
    withResiduals = new double[last];
    for (int j = 0; j < last; j++) {
      double[] column = frame.column(j);
      sums[j] = design.sums(column);
      withResiduals[j] = Sums.dot(column, residuals);
    }
    sums[last] = design.sums(residuals);
    solved = new double[last + 1][design.size()];
    gram = new double[last + 1][last + 1];
  }

  Point at(Lambda lambda) {
    DMatrixSparseCSC lower = cholesky.factor(lambda);
    whitenCrossProducts(lambda, lower);
    double logDeterminants = 2 * ClusterCholesky.logDeterminant(lower) + eliminateFixed();
    double left = Math.max(gram[gram.length - 1][gram.length - 1], ROUNDING);
    double withoutSpline = -contrasts * Math.log(left) - logDeterminants;
    return withSpline(withoutSpline, left);
  }

  /** Fills the lower triangle of C'V⁻¹C. */
  private void whitenCrossProducts(Lambda lambda, DMatrixSparseCSC lower) {
    for (int i = 0; i < gram.length; i++) {
      System.arraycopy(sums[i], 0, solved[i], 0, sums[i].length);
      TriangularSolver_DSCC.solveL(lower, design.timesTransposed(lambda, solved[i]));
      for (int j = 0; j <= i; j++) {
        double plain = j == i ? 1 : i == gram.length - 1 ? withResiduals[j] : 0;
        gram[i][j] = plain - Sums.dot(solved[i], solved[j]);
      }
    }
  }

  /** Leaves the Schur complement of the fixed block, and returns that block's log determinant. */
  private double eliminateFixed() {
    double logDeterminant = 0;
    double[] column = new double[gram.length];
    for (int k = 0; k < fixed; k++) {
      double pivot = Math.max(gram[k][k], ROUNDING);
      logDeterminant += Math.log(pivot);
      for (int i = k + 1; i < gram.length; i++) {
        column[i] = gram[i][k];
        double[] row = gram[i];
        double factor = column[i] / pivot;
        for (int j = k + 1; j <= i; j++) {
          row[j] -= factor * column[j];
        }
      }
    }
    return logDeterminant;
  }

  private Point withSpline(double withoutSpline, double left) {
    Point flat = new Point(new Likelihood(withoutSpline, 0), 0, total * left / contrasts);
    if (roots.length == 0) {
      return flat;
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = splineSpectrum();
    double[] all = new double[roots.length];
    Arrays.setAll(all, k -> eigen.getEigenvalue(k).real);
    double floor = 1e-14 * Math.max(0, Arrays.stream(all).max().orElseThrow());
    int[] kept =
        IntStream.range(0, all.length)
            .filter(k -> all[k] > floor)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -all[k]))
            .mapToInt(k -> k)
            .toArray();
    if (kept.length == 0) {
      return flat;
    }
    double[] scores = new double[roots.length];
    Arrays.setAll(scores, k -> roots[k] * gram[gram.length - 1][fixed + k]);
    double[] mu = new double[kept.length];
    double[] squares = new double[kept.length];
    double remainder = left;
    for (int k = 0; k < kept.length; k++) {
      double along = Sums.dot(scores, eigen.getEigenVector(kept[k]).data);
      mu[k] = all[kept[k]];
      squares[k] = along * along / mu[k];
      remainder -= squares[k];
    }
    remainder = mu.length == contrasts ? 0 : Math.max(remainder, ROUNDING);
    SmoothingSearch.Optimum best =
        SmoothingSearch.gml(new Spectrum(mu, contrasts, 0)).find(squares, remainder);
    double penalized = remainder;
    for (int k = 0; k < mu.length; k++) {
      penalized += squares[k] / (1 + best.gamma() * mu[k]);
    }
    return new Point(
        new Likelihood(withoutSpline, best.score()), best.gamma(), total * penalized / contrasts);
  }

  private EigenDecomposition_F64<DMatrixRMaj> splineSpectrum() {
    DMatrixRMaj spline = new DMatrixRMaj(roots.length, roots.length);
    for (int i = 0; i < roots.length; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = roots[i] * roots[j] * gram[fixed + i][fixed + j];
        spline.unsafe_set(i, j, entry);
        spline.unsafe_set(j, i, entry);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(roots.length, true, true);
    if (!eigen.decompose(spline)) {
      throw new ComputationException(
          "The kernel's spectrum did not converge beside the random effects. Try another --kernel.");
    }
    return eigen;
  }
}
