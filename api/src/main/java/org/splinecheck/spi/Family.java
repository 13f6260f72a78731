package org.splinecheck.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * A distribution of the response, chosen with {@code --family}. A row of mean μ and weight w has
 * the variance φV(μ)/w, for a dispersion φ. The engine fits the model by iteratively reweighted
 * least squares, and its working weights become the {@link Whitening}.
 */
public interface Family extends Plugin {
  /** Returns the links that it takes, the default first. */
  List<Link> links();

  /** Returns V(μ). It is not positive, or not a number, at a mean that the family cannot have. */
  double variance(double mean);

  /** Returns the deviance of one response of weight 1: 2∫(y - t)/V(t) dt, from μ to y. */
  double deviance(double response, double mean);

  /**
   * Returns why a row cannot have this response, if it cannot, in words that follow "but": "a count
   * cannot be negative".
   */
  Optional<String> objection(double response, double weight);

  /** Returns the option {@code link}. A family with more options adds them to this list. */
  @Override
  default List<Option<?>> options() {
    List<String> names = links().stream().map(Link::name).toList();
    return List.of(
        Option.choice("link", names, "the scale on which the model is linear")
            .withDefault(names.get(0)));
  }

  /** Returns the family under these options. */
  default Family configured(Options options) {
    return this;
  }

  /** Returns whether φ is 1, and so is not estimated. */
  default boolean isDispersionKnown() {
    return false;
  }

  /**
   * Returns whether a response is the share of successes in as many trials as its weight. It may
   * then be written as {@code cbind(successes, failures)}, or be text with two values.
   */
  default boolean isProportion() {
    return false;
  }

  /** Returns whether it is the normal distribution, which the identity link fits directly. */
  default boolean isNormal() {
    return false;
  }

  /** Returns a mean near a response, from which a fit can start. */
  default double start(double response, double weight) {
    return response;
  }

  /**
   * Returns the family with any {@link #parameters} of its own estimated at these means. The engine
   * alternates between this and the fit of the means.
   */
  default Family estimated(double[] responses, double[] means, double[] weights) {
    return this;
  }

  /** Returns its own parameters by name, such as the negative binomial's {@code theta}. */
  default Map<String, Double> parameters() {
    return Map.of();
  }

  /** Returns Akaike's criterion less twice the number of coefficients, if it has a likelihood. */
  default OptionalDouble aic(double[] responses, double[] means, double[] weights) {
    return OptionalDouble.empty();
  }

  /**
   * Returns a source of responses with this mean and the variance V(μ)/precision, where the
   * precision is w/φ. Without one, p-values rest on normal theory, and studies cannot draw from it.
   */
  default Optional<Sampler> sampler(double mean, double precision) {
    return Optional.empty();
  }

  /** Draws responses for one row. It keeps no state, so threads can share it. */
  @FunctionalInterface
  interface Sampler {
    /** Returns a response. */
    double draw(RandomGenerator random);
  }
}
