package org.splinecheck.nulldist.family;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Link;

/** Normal responses, with V(μ) = 1. */
public final class Gaussian implements Family {
  @Override
  public String name() {
    return "gaussian";
  }

  @Override
  public String description() {
    return "Normal responses; with the identity link, the same as giving no family";
  }

  @Override
  public List<Link> links() {
    return List.of(Link.IDENTITY, Link.LOG, Link.INVERSE);
  }

  @Override
  public double variance(double mean) {
    return 1;
  }

  @Override
  public double deviance(double response, double mean) {
    return (response - mean) * (response - mean);
  }

  @Override
  public Optional<String> objection(double response, double weight) {
    return Optional.empty();
  }

  @Override
  public boolean isNormal() {
    return true;
  }

  @Override
  public OptionalDouble aic(double[] responses, double[] means, double[] weights) {
    double deviance = 0;
    double logs = 0;
    for (int row = 0; row < means.length; row++) {
      deviance += weights[row] * deviance(responses[row], means[row]);
      logs += Math.log(weights[row]);
    }
    int n = means.length;
    return OptionalDouble.of(n * (Math.log(2 * Math.PI * deviance / n) + 1) + 2 - logs);
  }

  @Override
  public Optional<Sampler> sampler(double mean, double precision) {
    double sd = 1 / Math.sqrt(precision);
    return Optional.of(random -> mean + sd * random.nextGaussian());
  }
}
