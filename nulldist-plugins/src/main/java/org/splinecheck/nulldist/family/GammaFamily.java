package org.splinecheck.nulldist.family;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.special.Gamma;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Link;

/** Positive amounts with V(μ) = μ². */
public final class GammaFamily implements Family {
  @Override
  public String name() {
    return "gamma";
  }

  @Override
  public String description() {
    return "Positive amounts whose standard deviation is proportional to their mean";
  }

  @Override
  public List<Link> links() {
    return List.of(Link.INVERSE, Link.LOG, Link.IDENTITY);
  }

  @Override
  public double variance(double mean) {
    return mean * Math.abs(mean);
  }

  @Override
  public double deviance(double response, double mean) {
    return 2 * ((response - mean) / mean - Math.log(response / mean));
  }

  @Override
  public Optional<String> objection(double response, double weight) {
    return response > 0
        ? Optional.empty()
        : Optional.of("a gamma response is above 0. With zeros, use --family quasipoisson");
  }

  /** As in R, the likelihood takes the dispersion as the deviance over the sum of the weights. */
  @Override
  public OptionalDouble aic(double[] responses, double[] means, double[] weights) {
    double total = 0;
    double deviance = 0;
    double logs = 0;
    for (int row = 0; row < means.length; row++) {
      total += weights[row];
      deviance += weights[row] * deviance(responses[row], means[row]);
      logs += weights[row] * Math.log(responses[row]);
    }
    double shape = total / deviance;
    return OptionalDouble.of(
        total * (1 - 2 * (shape * Math.log(shape) - shape - Gamma.logGamma(shape))) + 2 * logs + 2);
  }

  @Override
  public Optional<Sampler> sampler(double mean, double precision) {
    return Optional.of(Samplers.gamma(mean, precision));
  }
}
