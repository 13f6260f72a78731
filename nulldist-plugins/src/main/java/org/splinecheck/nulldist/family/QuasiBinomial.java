package org.splinecheck.nulldist.family;

import java.util.List;
import java.util.Optional;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Link;

/** Proportions with V(μ) = μ(1 - μ), and a dispersion that is estimated. */
public sealed class QuasiBinomial implements Family permits Binomial {
  @Override
  public String name() {
    return "quasibinomial";
  }

  @Override
  public String description() {
    return "Proportions that may vary more than binomial ones";
  }

  @Override
  public final List<Link> links() {
    return List.of(Link.LOGIT, Links.PROBIT, Links.CLOGLOG, Links.CAUCHIT, Link.LOG, Link.IDENTITY);
  }

  @Override
  public final double variance(double mean) {
    return mean * (1 - mean);
  }

  @Override
  public final double deviance(double response, double mean) {
    return 2 * (Counts.logRatio(response, mean) + Counts.logRatio(1 - response, 1 - mean));
  }

  @Override
  public Optional<String> objection(double response, double weight) {
    return response >= 0 && response <= 1
        ? Optional.empty()
        : Optional.of(
            "a proportion lies from 0 to 1. Write counts as cbind(successes, failures), and"
                + " divide a percentage by 100");
  }

  @Override
  public final boolean isProportion() {
    return true;
  }

  @Override
  public final double start(double response, double weight) {
    return (weight * response + 0.5) / (weight + 1);
  }

  /** A precision that is no whole number takes the nearest, and is stretched to its variance. */
  @Override
  public final Optional<Sampler> sampler(double mean, double precision) {
    double trials = Math.max(1, Math.rint(precision));
    Sampler share = share(mean, trials);
    double stretch = Math.sqrt(trials / precision);
    return Optional.of(
        Counts.isWhole(precision) && precision > 0.5
            ? share
            : random -> mean + stretch * (share.draw(random) - mean));
  }

  private static Sampler share(double mean, double trials) {
    if (trials == 1) {
      return random -> Math.ceil(mean - random.nextDouble()) + 0.0;
    }
    double odds = mean / (1 - mean);
    Sampler count =
        Samplers.counts(
            trials * mean, trials * mean * (1 - mean), k -> odds * (trials - k) / (k + 1));
    return random -> Math.min(1, count.draw(random) / trials);
  }
}
