package org.splinecheck.api;

import java.util.OptionalDouble;

/**
 * A p-value, held as its logarithm so that it survives below the smallest double.
 *
 * @param log the natural logarithm, at most 0
 * @param relativeError the standard error as a share of the p-value, if it was simulated
 * @param isUpperBound whether it is only known to be no larger
 * @param method the null method that gave it
 * @param draws the number of simulated data sets behind it; 0 for a formula
 */
public record PValue(
    double log, OptionalDouble relativeError, boolean isUpperBound, String method, long draws) {
  /** Refuses a value that is no probability, and rounds one just above 1 down to it. */
  public PValue {
    if (!Double.isFinite(log) || log > 1e-6) {
      throw new ComputationException(
          "The null method " + method + " gave no valid p-value. Try --null monte-carlo.");
    }
    log = log < 0 ? log : 0;
  }

  /** Returns a p-value that a formula gave, from its natural logarithm. */
  public static PValue ofLog(double log, String method) {
    return new PValue(log, OptionalDouble.empty(), false, method, 0);
  }

  /** Returns the p-value, in (0, 1]. Below the smallest double it is that double. */
  public double value() {
    return Math.max(Math.exp(log), Double.MIN_VALUE);
  }

  /** Returns whether it is at most a level. */
  public boolean rejectsAt(double level) {
    // A simulated p-value can equal the level, and its logarithm must not round it above.
    return log <= Math.log(level) + 1e-12;
  }

  /** Returns the base-10 logarithm, which is right at any depth. */
  public double log10() {
    return log / Math.log(10);
  }

  /** Returns the standard error that simulation left, unless it is too small for a double. */
  public OptionalDouble stdError() {
    return relativeError.isPresent() && Math.exp(log) >= Double.MIN_NORMAL
        ? OptionalDouble.of(value() * relativeError.getAsDouble())
        : OptionalDouble.empty();
  }
}
