package org.splinecheck.spi;

import java.util.List;
import java.util.Optional;

/** A response from which an {@link ErrorCovariance} is estimated. The engine implements it. */
public interface ErrorProblem {
  /** Returns the number of rows. */
  int rows();

  /** Returns the rank of the null model's columns X. */
  int modelRank();

  /** Returns the whitening by the known weights, on which an estimate builds. */
  Whitening known();

  /** Returns the rows in order of time, which is their own order unless the user names another. */
  int[] timeOrder();

  /** Returns the numeric covariates, an array for each. */
  List<double[]> covariates();

  /** Returns the null model's fitted values under the known weights, the same for replicates. */
  double[] fitted();

  /** Returns each row's group of replicates: the rows that agree in every covariate. */
  int[] replicates();

  /** Returns the model's random terms, such as {@code (1 | id)}, and that of {@code --cluster}. */
  List<RandomTerm> randomTerms();

  /** Returns what {@link ErrorCovariance#estimateUnderNull} made of this response. */
  Optional<ErrorEstimate> underNull();

  /** Returns the response. */
  double[] response();

  /** Returns at most so many rows, spread evenly, for an estimate that more would not improve. */
  int[] subsample(int most);

  /** Fits the null model, a curve by its tangent plane, under another whitening. */
  Residuals residuals(Whitening whitening);

  /** Reduces the response under another whitening, which costs as much as the first reduction. */
  Likelihood likelihood(Whitening whitening);

  /** Returns the columns from which that likelihood can be found cheaply, many times over. */
  SpectralFrame frame();

  /**
   * What a fit of the null model leaves.
   *
   * @param values the whitened residuals
   * @param leverages the diagonal of the hat matrix
   */
  record Residuals(double[] values, double[] leverages) {}

  /**
   * Twice the restricted log likelihood, with σ² profiled out and up to a constant.
   *
   * @param withoutSpline its value at γ = 0: -N log S - log det F'F + 2 log det T, for F = T[X U]
   * @param ratio what the best γ adds to that, the statistic of {@code rlrt}
   */
  record Likelihood(double withoutSpline, double ratio) {
    /** Returns its value at the best γ. */
    public double withSpline() {
      return withoutSpline + ratio;
    }
  }
}
