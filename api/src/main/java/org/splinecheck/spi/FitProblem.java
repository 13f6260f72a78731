package org.splinecheck.spi;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A least-squares problem. Any weights are already applied to the function and the response.
 *
 * @param function the mean
 * @param response what it should match
 * @param start the user's starting values, by parameter; some or all may be absent
 * @param guesses whole parameter vectors that are worth trying, the best first
 * @param covariates the unweighted numeric columns in the mean, as a hint of scale
 * @param admissible whether a parameter vector is allowed
 * @param space the limits on the parameters, and hints at their sizes and roles
 */
public record FitProblem(
    MeanFunction function,
    double[] response,
    Map<String, Double> start,
    List<double[]> guesses,
    List<double[]> covariates,
    Predicate<double[]> admissible,
    ParameterSpace space) {
  /** Creates a problem with no limits and no hints. */
  public FitProblem(
      MeanFunction function,
      double[] response,
      Map<String, Double> start,
      List<double[]> guesses,
      List<double[]> covariates,
      Predicate<double[]> admissible) {
    this(function, response, start, guesses, covariates, admissible, ParameterSpace.FREE);
  }
}
