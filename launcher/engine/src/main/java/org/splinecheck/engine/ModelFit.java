package org.splinecheck.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The null model, fitted by least squares.
 *
 * @param formula the model as it is shown
 * @param response the left of the formula
 * @param isLinear whether it is linear in its parameters, so needed no Taylor approximation
 * @param rss the residual sum of squares, weighted if there are weights
 * @param df its degrees of freedom
 * @param coefficients the coefficients
 * @param aic Akaike's criterion, as R's; empty if the errors' covariance was estimated
 * @param aicc that with Hurvich and Tsai's correction for few rows
 * @param rSquared 1 less rss over the response's sum of squares about its mean, or about 0 for a
 *     linear formula without an intercept; empty with random effects
 * @param equation the right side spelt out, if it is a named curve
 * @param derived the quantities that a named curve's users quote, such as a half-life
 */
public record ModelFit(
    String formula,
    String response,
    boolean isLinear,
    double rss,
    int df,
    List<Coefficient> coefficients,
    OptionalDouble aic,
    OptionalDouble aicc,
    OptionalDouble rSquared,
    Optional<String> equation,
    List<Coefficient> derived) {
  /** Creates a fit with only its coefficients. */
  public ModelFit(
      String formula,
      String response,
      boolean isLinear,
      double rss,
      int df,
      List<Coefficient> coefficients) {
    this(
        formula,
        response,
        isLinear,
        rss,
        df,
        coefficients,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        List.of());
  }
}
