package org.splinecheck.spi;

import java.util.Optional;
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
   * Estimates the covariance beside the null model alone, in a problem that has no alternative. If
   * there is such an estimate, a curve is fitted under it until the two agree, the model's
   * coefficients are reported under it, and {@link #estimate} finds it in {@link
   * ErrorProblem#underNull}.
   */
  default Optional<ErrorEstimate> estimateUnderNull(ErrorProblem problem, Options options) {
    return Optional.empty();
  }

  /**
   * Returns whether it allows for {@link ErrorProblem#randomTerms}. Only such a model is used when
   * there are any, and one is chosen without being named.
   */
  default boolean takesRandomTerms() {
    return false;
  }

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
   * Returns whether the estimate rests on the alternative, so that a scan must make it again in
   * each direction.
   */
  default boolean dependsOnAlternative() {
    return true;
  }
}
