package org.splinecheck.io.client;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Coefficient;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.SplineCheck;

/** Makes sure that the model that was tested is the one that the user fitted. */
final class Refit {
  /** Fitters stop at different places, so two fits may be this many standard errors apart. */
  private static final double STANDARD_ERRORS = 0.05;

  private static final double ROUNDING = 1e-9;
  private static final int MOST_ROWS = 2000;

  private Refit() {}

  /**
   * Compares the request's fitted values, or for a mixed model its coefficients: there the curves
   * are drawn under the variances that are estimated beside the spline.
   */
  static void require(SplineCheck check, Result tested, Table table, Message request) {
    Result result = asFitted(check, tested, table);
    Optional<String> gap =
        request.has("fitted")
            ? inValues(result, table, request.numbers("fitted"))
            : inCoefficients(result, request.table("coefficients"));
    if (gap.isPresent()) {
      throw new InputException(
          "The refit does not match your fit, so its test would be of another model: "
              + gap.get()
              + ". "
              + request.text("advice"));
    }
  }

  private static Optional<String> inCoefficients(Result result, Table theirs) {
    Map<String, Coefficient> ours = new HashMap<>();
    result.model().coefficients().forEach(each -> ours.put(each.name(), each));
    for (Column column : theirs.columns()) {
      Coefficient found = ours.get(column.name());
      if (found == null || found.estimate().isEmpty()) {
        return Optional.of("it has no coefficient " + column.name());
      }
      double estimate = found.estimate().getAsDouble();
      double limit = STANDARD_ERRORS * found.stdError().orElse(0) + ROUNDING * Math.abs(estimate);
      if (!(Math.abs(estimate - column.numbers()[0]) <= limit)) {
        return gap("for " + column.name(), estimate, column.numbers()[0]);
      }
    }
    return Optional.empty();
  }

  /** A fit that moves by d standard errors moves its values by Σgap² = d²σ². */
  private static Optional<String> inValues(Result result, Table table, double[] fitted) {
    int step = (table.rows() + MOST_ROWS - 1) / MOST_ROWS;
    double[] weights = table.find("(weights)").map(Column::numbers).orElse(null);
    int[] rows =
        IntStream.iterate(0, row -> row < table.rows(), row -> row + step)
            .filter(row -> weights == null || weights[row] > 0)
            .toArray();
    double[] ours = result.fit().predict(table.select(rows)).model();
    double squares = 0;
    int worst = 0;
    for (int i = 0; i < rows.length; i++) {
      double gap = Math.abs(ours[i] - fitted[rows[i]]);
      squares += Math.pow(Math.max(0, gap - ROUNDING * Math.abs(ours[i])), 2);
      worst = gap > Math.abs(ours[worst] - fitted[rows[worst]]) ? i : worst;
    }
    double variance = Arrays.stream(result.fit().residuals()).map(r -> r * r).average().orElse(0);
    return squares <= STANDARD_ERRORS * STANDARD_ERRORS * variance
        ? Optional.empty()
        : gap("on " + table.where(rows[worst]), ours[worst], fitted[rows[worst]]);
  }

  private static Optional<String> gap(String where, double ours, double theirs) {
    return Optional.of(
        String.format(Locale.ROOT, "%s it gives %.7g, and yours %.7g", where, ours, theirs));
  }

  /**
   * Another model of the errors moves the fit on purpose, and so does leaving out exact copies,
   * which only a test that searches does.
   */
  private static Result asFitted(SplineCheck check, Result tested, Table table) {
    if (tested.rowsDropped() == 0
        && Stream.of("errors", "cluster").noneMatch(check.options()::containsKey)) {
      return tested;
    }
    SplineCheck plain = check.tests("lmp").scan(tested.kernel().smooth().contains("fitted()"));
    for (String option : List.of("errors", "cluster", "order", "null-method", "draws")) {
      plain = plain.option(option);
    }
    return plain.run(table);
  }
}
