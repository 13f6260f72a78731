package org.splinecheck.engine.diagnostics;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.fit.Places;
import org.splinecheck.engine.reduction.Vectors;

/** Warns of a response that is not continuous. */
final class Discreteness {
  private Discreteness() {}

  /**
   * A response is discrete if it takes two values, a handful many times over, or is a count full of
   * zeros.
   */
  static Optional<Warning> of(double[] response) {
    Set<Double> values = new HashSet<>();
    for (int row = 0; row < response.length && values.size() <= 7; row++) {
      values.add(response[row] + 0.0);
    }
    boolean few =
        values.size() <= 2 || (values.size() <= 7 && response.length >= 4 * values.size());
    boolean sparseCounts =
        Arrays.stream(response).allMatch(y -> y >= 0 && y == Math.rint(y))
            && Arrays.stream(response).filter(y -> y == 0).count()
                >= Math.max(5, 0.25 * response.length);
    return few || sparseCounts
        ? Optional.of(
            new Warning(
                "discrete-response",
                (few
                        ? "The response takes only " + values.size() + " values"
                        : "The response is a count with many zeros")
                    + ", and the tests assume a continuous one. "
                    + advice(response)))
        : Optional.empty();
  }

  private static String advice(double[] response) {
    Vectors.Range range = Vectors.range(response);
    if (Arrays.stream(response).allMatch(y -> y == range.low() || y == range.high())) {
      return "Use --family binomial"
          + (range.low() == 0 && range.high() == 1
              ? "."
              : ", with a response such as y == " + Places.number(range.high(), 15) + ".");
    } else if (range.low() >= 0 && Arrays.stream(response).allMatch(y -> y == Math.rint(y))) {
      return "For counts use --family poisson, or quasipoisson if they vary more; for successes out of"
          + " n, --family binomial with cbind(y, n - y).";
    }
    return range.low() >= 0 && range.high() <= 1
        ? "For proportions use --family binomial, with the trials as --weights."
        : "Use --errors unequal for a rough check.";
  }
}
