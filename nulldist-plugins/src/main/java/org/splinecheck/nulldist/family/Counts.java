package org.splinecheck.nulldist.family;

import java.util.Optional;

/** What the families of counts share. */
final class Counts {
  static final String NEGATIVE = "a count cannot be negative";

  private Counts() {}

  /** Returns y log(y/μ), which is 0 at y = 0. */
  static double logRatio(double y, double mean) {
    return y == 0 ? 0 : y * Math.log(y / mean);
  }

  static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= 1e-7 * Math.max(1, Math.abs(value));
  }

  /** A rate is allowed too, if its weight is the exposure that makes it a count again. */
  static Optional<String> objection(double response, double weight) {
    if (response < 0) {
      return Optional.of(NEGATIVE);
    }
    return isWhole(response) || isWhole(response * weight)
        ? Optional.empty()
        : Optional.of(
            "a count is a whole number. For a rate, model the count with offset(log(exposure));"
                + " for other amounts use --family quasipoisson");
  }
}
