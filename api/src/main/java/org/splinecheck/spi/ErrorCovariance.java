package org.splinecheck.spi;

import java.util.Set;
import org.splinecheck.api.ErrorModel;

/**
 * A model of the errors' covariance, chosen with {@code --errors}. It is estimated from the
 * response and ends as a {@link Whitening}, after which every test and null method runs unchanged.
 */
public interface ErrorCovariance extends Plugin {
  /**
   * Estimates the covariance.
   *
   * @throws org.splinecheck.api.InputException if the data cannot determine it
   */
  ErrorEstimate estimate(ErrorProblem problem, Options options);

  /**
   * Returns what a test or a null method is to take it for: {@code AR1} if rows are correlated in
   * any way, {@code UNEQUAL} if they are independent with estimated variances, and else {@code
   * IID}.
   */
  ErrorModel resembles();

  /** Returns the codes of the warnings that it makes needless, such as {@code autocorrelation}. */
  default Set<String> allowsFor() {
    return Set.of();
  }

  /**
   * Returns whether the estimate rests on {@link ErrorProblem#likelihood}, so that a scan must make
   * it again in each direction.
   */
  default boolean dependsOnAlternative() {
    return true;
  }
}
