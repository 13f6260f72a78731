package org.splinecheck.nulldist.simulation;

import java.util.OptionalDouble;
import org.splinecheck.api.PValue;

/**
 * A simulated p-value, (1 + hits)/(1 + draws).
 *
 * @param hits the draws at least as extreme as the data
 * @param draws all the draws
 * @param inflation its variance over the binomial one
 */
public record Estimate(long hits, int draws, double inflation) {
  /** The standard error that is aimed at, absolutely and as a share of p. */
  public static final double ABSOLUTE_ERROR = 0.002;

  public static final double RELATIVE_ERROR = 0.05;

  /** Returns the p-value. */
  public double p() {
    return (1.0 + hits) / (1.0 + draws);
  }

  private double relativeError() {
    return Math.sqrt(inflation * (1 - p()) / (p() * draws));
  }

  /** Returns the draws that the aimed-at standard errors take, if the p-value is {@code p}. */
  double needed(double p, double precision) {
    double error = Math.min(precision, RELATIVE_ERROR * p);
    return inflation * p * (1 - p) / (error * error);
  }

  /** Returns whether the standard error is within its aimed-at share of p. */
  public boolean isResolved() {
    return relativeError() <= RELATIVE_ERROR;
  }

  /** Returns the p-value, which is an upper bound when no draw was as extreme. */
  public PValue toPValue(String method) {
    OptionalDouble error = hits == 0 ? OptionalDouble.empty() : OptionalDouble.of(relativeError());
    return new PValue(Math.log(p()), error, hits == 0, method, draws);
  }

  /** Returns the p-value plus two standard errors, flagged as an upper bound. */
  public PValue toBound(String method) {
    double bound = Math.min(1, (1 + hits + 2 * Math.sqrt(inflation * hits)) / (1.0 + draws));
    return new PValue(Math.log(bound), OptionalDouble.empty(), true, method, draws);
  }
}
