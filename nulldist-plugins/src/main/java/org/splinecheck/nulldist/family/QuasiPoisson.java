package org.splinecheck.nulldist.family;

import java.util.List;
import java.util.Optional;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Link;

/** Amounts with V(μ) = μ, and a dispersion that is estimated. */
public sealed class QuasiPoisson implements Family permits Poisson {
  @Override
  public String name() {
    return "quasipoisson";
  }

  @Override
  public String description() {
    return "Counts or amounts whose variance is any multiple of their mean";
  }

  @Override
  public final List<Link> links() {
    return List.of(Link.LOG, Link.IDENTITY, Links.SQRT);
  }

  @Override
  public final double variance(double mean) {
    return mean;
  }

  @Override
  public final double deviance(double response, double mean) {
    return 2 * (Counts.logRatio(response, mean) - (response - mean));
  }

  @Override
  public Optional<String> objection(double response, double weight) {
    return response < 0 ? Optional.of(Counts.NEGATIVE) : Optional.empty();
  }

  @Override
  public final double start(double response, double weight) {
    return response + 0.1;
  }

  @Override
  public final Optional<Sampler> sampler(double mean, double precision) {
    double expected = mean * precision;
    Sampler count = Samplers.counts(expected, expected, k -> expected / (k + 1));
    return Optional.of(random -> count.draw(random) / precision);
  }
}
