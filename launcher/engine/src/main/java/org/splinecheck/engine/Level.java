package org.splinecheck.engine;

import java.util.OptionalDouble;

/**
 * The data and the model at one value of the only covariate.
 *
 * @param at the value
 * @param n the number of rows there
 * @param mean their mean response, weighted if their weights differ
 * @param predicted the model's value
 * @param low the lower end of the deviation's 90% interval; empty if the errors are correlated
 * @param high its upper end
 * @param backCalculated the covariate's value at which the model gives {@code mean}; empty if there
 *     is none, or more than one
 */
public record Level(
    double at,
    int n,
    double mean,
    double predicted,
    OptionalDouble low,
    OptionalDouble high,
    OptionalDouble backCalculated) {
  /** Returns the mean less the model's value. */
  public double deviation() {
    return mean - predicted;
  }

  /** Returns the deviation as a percentage of the model's value, unless that is 0. */
  public OptionalDouble deviationPercent() {
    return percent(deviation(), predicted);
  }

  /** Returns the back-calculated value as a percentage of the true one, unless that is 0. */
  public OptionalDouble recoveryPercent() {
    return percent(backCalculated.orElse(Double.NaN), at);
  }

  private static OptionalDouble percent(double part, double whole) {
    return Double.isFinite(part / whole)
        ? OptionalDouble.of(100 * part / whole)
        : OptionalDouble.empty();
  }
}
