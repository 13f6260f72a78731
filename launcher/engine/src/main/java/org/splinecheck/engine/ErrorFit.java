package org.splinecheck.engine;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.RandomEffect;
import org.splinecheck.engine.specification.Specification;

/**
 * The model of the errors that was used.
 *
 * @param model what it resembles
 * @param rho for AR(1) errors, the autocorrelation by which the data were whitened
 * @param sdRatio for unequal variances, the largest modelled standard deviation over the smallest
 * @param name the plugin, such as {@code ar1}
 * @param description the estimate in a few words
 * @param parameters all the figures that the plugin reports, by name
 * @param random the random effects of the null model, by restricted maximum likelihood
 */
public record ErrorFit(
    ErrorModel model,
    OptionalDouble rho,
    OptionalDouble sdRatio,
    String name,
    String description,
    Map<String, Double> parameters,
    List<RandomEffect> random) {

  /** Creates the fit of a built-in model, described by its name alone. */
  public ErrorFit(ErrorModel model, OptionalDouble rho, OptionalDouble sdRatio) {
    this(
        model,
        rho,
        sdRatio,
        Specification.nameOf(model),
        Specification.nameOf(model),
        Map.of(),
        List.of());
  }
}
