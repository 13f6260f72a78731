package org.splinecheck.spi;

import java.util.Optional;
import java.util.stream.IntStream;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.Table;

/**
 * A null model and an alternative on one set of rows, reduced once for any number of responses.
 * Responses and residuals here are whitened: weights and any correlation are already applied.
 */
public interface Design {
  /** Returns the spectrum. */
  Spectrum spectrum();

  /** Returns the number of rows, n. */
  int rows();

  /** Returns the rank of the null model's columns X. */
  int modelRank();

  /** Returns what the errors {@linkplain ErrorCovariance#resembles resemble}. */
  ErrorModel errors();

  /** Returns whether rows are taken to be correlated, so that whitening mixes them. */
  default boolean isCorrelated() {
    return errors() == ErrorModel.AR1;
  }

  /** Returns a row's weight, the inverse of its variance up to a scale. */
  double weight(int row);

  /**
   * Returns the rows in order of the first smooth covariate, tied ones in the order of the data.
   * With several covariates, a test that uses only this depends on the order of the formula: see
   * {@link #smooth} and {@link #fitted}.
   */
  int[] order();

  /**
   * Returns each row's group of replicates, numbered from 0 in order of first appearance. Rows are
   * replicates when they agree in every covariate.
   */
  int[] replicates();

  /** Returns the diagonal of the null model's hat matrix. */
  double[] leverages();

  /** Returns the eigenvalues ξ of Z'Z, unless the kernel is not of low rank. */
  Optional<double[]> unprojectedEigenvalues();

  /** Reduces a whitened response, such as simulated errors. */
  Observation observe(double[] response);

  /** Returns the covariates along which a departure is looked for; in a scan, one direction's. */
  default Covariates smooth() {
    throw new NotApplicableException("This design does not hold its covariates.");
  }

  /**
   * Returns the columns on the right of the model, factors included, and those that are smoothed.
   */
  default Table covariates() {
    throw new NotApplicableException("This design does not hold its covariates.");
  }

  /**
   * Returns the null model's fitted values, not whitened, to a test that {@linkplain
   * Statistic#usesFittedValues declares that it uses them}. They stay fixed while responses are
   * simulated. In a linear model they are independent of the residuals, so the test is still exact.
   */
  default double[] fitted() {
    throw new NotApplicableException("This design does not hold fitted values.");
  }

  /** Returns the map that whitens the rows. */
  default Whitening whitening() {
    return Whitening.ofWeights(IntStream.range(0, rows()).mapToDouble(this::weight).toArray());
  }

  /** Returns the distribution of the responses, unless they are normal about the mean itself. */
  default Optional<FittedFamily> family() {
    return Optional.empty();
  }

  /**
   * Returns the log of the least p-value that normal theory gives well enough under the {@link
   * #family}: 0 if it gives none, as when some expected counts are tiny.
   */
  default double normalDownTo() {
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns the vectors along which a response is reduced, for drawing from the family. */
  default Axes axes() {
    throw new NotApplicableException("This design does not hold its eigenvectors.");
  }
}
