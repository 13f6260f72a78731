package org.splinecheck.report.html;

import java.util.List;
import java.util.stream.IntStream;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.Result;

/**
 * The rows of a result, fetched once for all its figures.
 *
 * @param residuals the response less the model
 * @param departures the spline fit less the model
 * @param weights each row's inverse variance, up to a scale
 * @param outliers the rows that are labelled
 */
record Observations(
    Result result,
    Table data,
    double[] response,
    double[] residuals,
    double[] departures,
    double[] weights,
    List<Integer> outliers) {
  static Observations of(Result result) {
    Fit fit = result.fit();
    return new Observations(
        result,
        fit.data(),
        fit.response(),
        fit.residuals(),
        fit.departures(),
        IntStream.range(0, result.n()).mapToDouble(row -> 1).toArray(),
        List.of());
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
    Range range = Range.of(weights);
    return range.high() > 2 * range.low();
  }
}
