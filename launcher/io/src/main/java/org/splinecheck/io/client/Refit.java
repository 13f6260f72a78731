package org.splinecheck.io.client;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.SplineCheck;

/** Makes sure that the model that was tested is the one that the user fitted. */
final class Refit {
  /** Fitters stop at different places, so two fits may be this many standard errors apart. */
  private static final double STANDARD_ERRORS = 0.05;

  private static final double ROUNDING = 1e-9;
  private static final int MOST_ROWS = 2000;

  private Refit() {}

  /** A fit that moves by d standard errors moves its values by Σgap² = d²σ². */
  static void require(
      SplineCheck check, Result tested, Table table, double[] fitted, String advice) {
    Result result = asFitted(check, tested, table);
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
    if (!(squares <= STANDARD_ERRORS * STANDARD_ERRORS * variance)) {
      throw new InputException(
          String.format(
                  Locale.ROOT,
                  "The refit does not match your fit, so its test would be of another model: on %s"
                      + " it gives %.7g, and yours %.7g. %s",
                  table.where(rows[worst]),
                  ours[worst],
                  fitted[rows[worst]],
                  advice)
              .strip());
    }
  }

  /**
   * Another model of the errors moves the fit on purpose, and so does leaving out exact copies,
   * which only a test that searches does.
   */
  private static Result asFitted(SplineCheck check, Result tested, Table table) {
    if (tested.rowsDropped() == 0 && Stream.of("errors", "cluster").noneMatch(check.options()::containsKey)) {
      return tested;
    }
    SplineCheck plain = check.tests("lmp").scan(tested.kernel().smooth().contains("fitted()"));
    for (String option : List.of("errors", "cluster", "order", "null-method", "draws")) {
      plain = plain.option(option);
    }
    return plain.run(table);
  }
}
