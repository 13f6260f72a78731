package org.splinecheck.kernel.pspline.curve;

import java.util.List;
import org.splinecheck.api.InputException;

/**
 * Guards curves that hold exp(rate·x) against an x, such as a timestamp, that is far from 0. The
 * engine moves the origin itself, unless a value or a limit is given for a parameter that depends
 * on it.
 */
final class Origin {
  /** A little under the logarithm of the largest double. */
  private static final double OVERFLOW = 690;

  /** A rate above this, over the range of x, makes a spike, which no origin would mend. */
  private static final double SPIKE = 100;

  private Origin() {}

  /** Returns the guesses, unless the best overflows. The rate is the last parameter. */
  static List<double[]> checked(String curve, List<double[]> guesses, StartingGrid profile) {
    double rate = guesses.isEmpty() ? 0 : Math.abs(guesses.get(0)[guesses.get(0).length - 1]);
    double nearest = profile.min > 0 ? profile.min : Math.min(0, profile.max);
    if (rate * Math.abs(nearest) > OVERFLOW
        && rate * profile.range() < SPIKE
        && profile.max > profile.min) {
      throw new InputException(
          "The covariate lies so far from 0 that the parameters of "
              + curve
              + " would overflow. Subtract an origin, as in "
              + curve
              + (nearest > 0 ? "(x - " : "(x + ")
              + (long) Math.abs(nearest)
              + ").");
    }
    return guesses;
  }
}
