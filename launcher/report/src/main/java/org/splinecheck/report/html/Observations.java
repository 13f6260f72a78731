package org.splinecheck.report.html;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.RowDiagnostics;

/**
 * The rows of a result, fetched once for all its figures.
 *
 * @param residuals the response less the model
 * @param departures the spline fit less the model
 * @param diagnostics their weights and standardized residuals, and those that stand out
 * @param baseline a typical value of each covariate
 */
record Observations(
    Result result,
    Table data,
    double[] response,
    double[] residuals,
    double[] departures,
    RowDiagnostics diagnostics,
    Baseline baseline) {
  static Observations of(Result result) {
    Fit fit = result.fit();
    return new Observations(
        result,
        fit.data(),
        fit.response(),
        fit.residuals(),
        fit.departures(),
        result.rowDiagnostics(),
        Baseline.of(fit));
  }

  double[] weights() {
    return diagnostics.weights();
  }

  double[] standardized() {
    return diagnostics.standardized();
  }

  List<Integer> outliers() {
    return diagnostics.outliers();
  }

  /** Returns the columns that the fits depend on. */
  List<Column> covariates() {
    return baseline.row().columns().stream().map(held -> data.column(held.name())).toList();
  }

  /** Returns a numeric column, on the log scale if a departure was looked for there. */
  Covariate covariate(String name) {
    String log = "(log|log2|log10|ln)\\(`?" + Pattern.quote(name) + "`?\\)";
    return Covariate.of(
        data.column(name),
        result.directions().stream()
            .flatMap(direction -> direction.kernel().smooth().stream())
            .anyMatch(Pattern.compile(log).asMatchPredicate()));
  }

  /**
   * Returns whether the model takes a numeric column as a factor, with no value between its levels.
   */
  boolean isFactor(Covariate covariate) {
    double[] between = {(covariate.distinct()[0] + covariate.distinct()[1]) / 2};
    try {
      baseline.vary(Column.ofNumbers(covariate.name(), between));
      return false;
    } catch (InputException noSuchLevel) {
      return true;
    }
  }

  Fit fit() {
    return result.fit();
  }

  int[] all() {
    return IntStream.range(0, response.length).toArray();
  }

  double[] fitted() {
    return Values.of(response.length, row -> response[row] - residuals[row]);
  }

  /** Returns the standard deviation of a residual of weight 1. */
  double sd() {
    return Math.sqrt(result.model().rss() / result.model().df());
  }

  /**
   * Returns whether some rows are so much more precise than others that a chart should allow for
   * it.
   */
  boolean isWeighted() {
    Range range = Range.of(weights());
    return range.high() > 2 * range.low();
  }
}
