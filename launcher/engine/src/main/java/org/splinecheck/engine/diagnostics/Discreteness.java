package org.splinecheck.engine.diagnostics;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.splinecheck.api.Warning;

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
                    + ", and the tests assume a continuous one. Use --errors unequal for a rough"
                    + " check; a generalized linear model suits such data better."))
        : Optional.empty();
  }
}
