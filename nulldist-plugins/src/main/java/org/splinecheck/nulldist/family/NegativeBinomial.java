package org.splinecheck.nulldist.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Gamma;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Link;
import org.splinecheck.spi.Option;
import org.splinecheck.spi.Options;

/** Counts with V(μ) = μ + μ²/θ. Unless it is given, θ is estimated by maximum likelihood. */
public final class NegativeBinomial implements Family {
  private static final Option<Double> THETA =
      Option.positive(
          "theta",
          Double.POSITIVE_INFINITY,
          "the variance is mean + mean^2/theta; by default it is estimated");

  /** Counts that vary no more than Poisson ones have θ = ∞, for which this stands. */
  private static final double MOST_THETA = 1e12;

  private static final double LEAST_THETA = 1e-8;

  /** Up to this count ψ(θ + y) - ψ(θ) is summed, which loses nothing when θ is large. */
  private static final int MOST_SUMMED = 30;

  private final double theta;
  private final boolean isGiven;

  /** Creates the family, which starts as Poisson's. */
  public NegativeBinomial() {
    this(MOST_THETA, false);
  }

  private NegativeBinomial(double theta, boolean isGiven) {
    this.theta = theta;
    this.isGiven = isGiven;
  }

  @Override
  public String name() {
    return "negative-binomial";
  }

  @Override
  public String description() {
    return "Counts whose variance grows with the square of their mean";
  }

  @Override
  public List<Link> links() {
    return List.of(Link.LOG, Links.SQRT, Link.IDENTITY);
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(Family.super.options());
    options.add(THETA);
    return options;
  }

  @Override
  public Family configured(Options options) {
    return options.find(THETA).map(given -> new NegativeBinomial(given, true)).orElse(this);
  }

  @Override
  public double variance(double mean) {
    return mean * (1 + Math.abs(mean) / theta);
  }

  @Override
  public double deviance(double response, double mean) {
    return 2
        * (Counts.logRatio(response, mean)
            - (response + theta) * Math.log1p((response - mean) / (mean + theta)));
  }

  @Override
  public Optional<String> objection(double response, double weight) {
    return Counts.objection(response, weight);
  }

  @Override
  public boolean isDispersionKnown() {
    return true;
  }

  @Override
  public double start(double response, double weight) {
    return response + 0.1;
  }

  @Override
  public Family estimated(double[] responses, double[] means, double[] weights) {
    if (isGiven) {
      return this;
    }
    // As θ grows, the score tends to minus this over 2θ².
    double excess = 0;
    double squares = 0;
    for (int row = 0; row < means.length; row++) {
      double residual = responses[row] - means[row];
      excess += weights[row] * (residual * residual - responses[row]);
      squares += weights[row] * means[row] * means[row];
    }
    double start = theta < MOST_THETA || excess <= 0 ? theta : squares / excess;
    return new NegativeBinomial(
        excess <= 0 && start == MOST_THETA
            ? MOST_THETA
            : root(u -> score(Math.exp(u), responses, means, weights), Math.log(start)),
        false);
  }

  /** Returns the θ at which a score in log θ falls through 0, or the limit that it runs to. */
  private static double root(DoubleUnaryOperator score, double start) {
    boolean rises = score.applyAsDouble(start) > 0;
    double from = start;
    for (double step = 0.1; ; step *= 3) {
      double to = from + (rises ? step : -step);
      if (to > Math.log(MOST_THETA) || to < Math.log(LEAST_THETA)) {
        return rises ? MOST_THETA : LEAST_THETA;
      } else if ((score.applyAsDouble(to) > 0) != rises) {
        return Math.exp(
            new BrentSolver(1e-14, 1e-11, 0)
                .solve(200, score::applyAsDouble, Math.min(from, to), Math.max(from, to)));
      }
      from = to;
    }
  }

  /** Returns the derivative of the log likelihood in θ. */
  private static double score(double theta, double[] responses, double[] means, double[] weights) {
    double[] rises = new double[MOST_SUMMED + 1];
    for (int k = 0; k < MOST_SUMMED; k++) {
      rises[k + 1] = rises[k] + 1 / (theta + k);
    }
    double sum = 0;
    for (int row = 0; row < means.length; row++) {
      double y = responses[row];
      double rise = y <= MOST_SUMMED && y == Math.rint(y) ? rises[(int) y] : rise(theta, y);
      sum +=
          weights[row]
              * (rise - Math.log1p(means[row] / theta) + (means[row] - y) / (means[row] + theta));
    }
    return sum;
  }

  /** Returns ψ(θ + y) - ψ(θ), by its asymptotic series where the two would cancel. */
  private static double rise(double theta, double y) {
    double end = theta + y;
    return theta < 1000
        ? Gamma.digamma(end) - Gamma.digamma(theta)
        : Math.log1p(y / theta) + y / (2 * theta * end) * (1 + (theta + end) / (6 * theta * end));
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of(THETA.name(), theta);
  }

  @Override
  public OptionalDouble aic(double[] responses, double[] means, double[] weights) {
    double sum = 0;
    for (int row = 0; row < means.length; row++) {
      double y = responses[row];
      // log Γ(θ + y) - log Γ(θ) - y log θ, by Stirling's series where the terms would cancel.
      double rising =
          theta < 1e5
              ? Gamma.logGamma(theta + y) - Gamma.logGamma(theta) - y * Math.log(theta)
              : (theta + y - 0.5) * Math.log1p(y / theta) - y;
      sum +=
          weights[row]
              * (rising
                  - Gamma.logGamma(y + 1)
                  + y * Math.log(means[row])
                  - (theta + y) * Math.log1p(means[row] / theta));
    }
    return OptionalDouble.of(-2 * sum + (isGiven ? 0 : 2));
  }

  @Override
  public Optional<Sampler> sampler(double mean, double precision) {
    double size = theta * precision;
    double odds = mean / (mean + theta);
    Sampler count =
        Samplers.counts(
            mean * precision, variance(mean) * precision, k -> odds * (k + size) / (k + 1));
    return Optional.of(random -> count.draw(random) / precision);
  }
}
