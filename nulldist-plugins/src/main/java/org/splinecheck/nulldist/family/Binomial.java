package org.splinecheck.nulldist.family;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.special.Gamma;

/** The share of successes in w independent trials. */
public final class Binomial extends QuasiBinomial {
  /** A proportion may have been rounded to two decimals. */
  private static final double ROUNDING = 0.005 + 1e-9;

  @Override
  public String name() {
    return "binomial";
  }

  @Override
  public String description() {
    return "Yes or no, or successes in a number of trials: logistic regression";
  }

  @Override
  public boolean isDispersionKnown() {
    return true;
  }

  @Override
  public Optional<String> objection(double response, double weight) {
    double successes = response * weight;
    boolean counted =
        response == 1 || Math.abs(successes - Math.rint(successes)) <= ROUNDING * weight;
    return super.objection(response, weight)
        .or(
            () ->
                counted
                    ? Optional.empty()
                    : Optional.of(
                        "that is no whole number of successes. Give the trials as --weights, or"
                            + " use --family quasibinomial if there are none"));
  }

  @Override
  public OptionalDouble aic(double[] responses, double[] means, double[] weights) {
    double sum = 0;
    for (int row = 0; row < means.length; row++) {
      double trials = Math.rint(weights[row]);
      double successes = Math.rint(weights[row] * responses[row]);
      double failures = trials - successes;
      if (successes > 0) {
        sum += successes * Math.log(means[row]);
      }
      if (failures > 0) {
        sum += failures * Math.log(1 - means[row]);
      }
      if (successes > 0 && failures > 0) {
        sum +=
            Gamma.logGamma(trials + 1)
                - Gamma.logGamma(successes + 1)
                - Gamma.logGamma(failures + 1);
      }
    }
    return OptionalDouble.of(-2 * sum);
  }
}
