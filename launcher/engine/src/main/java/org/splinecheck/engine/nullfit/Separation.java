package org.splinecheck.engine.nullfit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.MeanFunction;

/**
 * Whether a step of a fit proves that the likelihood has no maximum. It does if every row that it
 * moves has its response on a limit of the mean, such as 0, and goes towards that for ever.
 *
 * @param predictors η before the step
 * @param move what the step adds to η
 * @param step the step, along the orthonormal columns
 */
record Separation(Scoring scoring, double[] predictors, double[] move, double[] step) {
  /** A row is still if it moves by less than this share of the largest move. */
  private static final double STILL = 1e-9;

  /** The same, when the fit can get no further. */
  private static final double STILL_AT_LAST = 1e-3;

  private static final int TERMS_NAMED = 6;

  private static double size(double[] values) {
    Vectors.Range range = Vectors.range(values);
    return Math.max(range.high(), -range.low());
  }

  /** Returns whether the step is too small to change the predictors. */
  boolean isRounding() {
    return size(move)
        <= 1e-13 * Math.max(size(predictors), scoring.family().isProportion() ? 1 : 0);
  }

  boolean holds(boolean isLast) {
    double still = size(move) * (isLast ? STILL_AT_LAST : STILL);
    boolean drifts = false;
    for (int row = 0; row < move.length; row++) {
      if (Math.abs(move[row]) > still) {
        // The share of the residual that the step would take away, were the link straight.
        double closes = scoring.link().slope(predictors[row]) * move[row] / residual(row);
        if (side(row) == 0 || !(closes > 0) || !isEndless(row)) {
          return false;
        }
        drifts |= closes > 0.1;
      }
    }
    return drifts;
  }

  private double residual(int row) {
    return scoring.responses()[row] - scoring.link().mean(predictors[row]);
  }

  /**
   * Returns 1 or -1 if a row's response is the upper or the lower limit of the mean, and else 0.
   */
  private double side(int row) {
    return scoring.family().variance(scoring.responses()[row]) == 0
        ? Math.signum(residual(row))
        : 0;
  }

  private boolean isEndless(int row) {
    double far = predictors[row] + Math.copySign(100 + Math.abs(predictors[row]), move[row]);
    return scoring.family().variance(scoring.link().mean(far)) > 0;
  }

  /** Returns the failure, which names a term that separates by itself, or else those that drift. */
  ComputationException refusal(MeanFunction predictor, Span columns, Table rows) {
    double[] zero = new double[predictor.parameters().size()];
    double[] drift = columns.coefficients(step);
    double largest = size(move);
    List<String> terms = new ArrayList<>();
    int[] moved =
        IntStream.range(0, move.length)
            .filter(row -> Math.abs(move[row]) > STILL_AT_LAST * largest)
            .toArray();
    for (int j = 0; j < drift.length; j++) {
      double[] column = predictor.derivative(zero, columns.kept().get(j));
      if (Math.abs(drift[j]) * Vectors.range(column).width() > STILL_AT_LAST * largest) {
        String name = predictor.parameters().get(columns.kept().get(j));
        if (sorts(column, 1) || sorts(column, -1)) {
          terms = List.of(name);
          break;
        }
        terms.add(name);
      }
    }
    if (terms.isEmpty() || Vectors.range(scoring.responses()).width() == 0) {
      return new ComputationException(
          "The response is "
              + Column.ofNumbers("", scoring.responses()).label(moved[0])
              + " in every row, an extreme case of separation: the model has no finite estimate."
              + " Give rows with other responses too.");
    }
    terms = terms.size() > 1 ? baseline(terms, rows, moved).map(List::of).orElse(terms) : terms;
    return new ComputationException(
        "The data are separated: "
            + String.join(", ", terms.subList(0, Math.min(TERMS_NAMED, terms.size())))
            + (terms.size() > TERMS_NAMED ? " and others" : "")
            + (terms.size() == 1 ? " predicts" : " together predict")
            + " the response perfectly in "
            + (moved.length == move.length
                ? "every row"
                : "some rows (" + rows.where(moved[0]) + " is one)")
            + ", so the model has no finite estimate. Leave out "
            + (terms.size() == 1 ? "that term" : "a term")
            + ", merge rare levels, or add rows where the responses overlap.");
  }

  /**
   * Names the level that the moved rows share, if the terms are of its factor. A first level has no
   * term of its own, so all the others drift in its place.
   */
  private static Optional<String> baseline(List<String> terms, Table rows, int[] moved) {
    return rows.columns().stream()
        .filter(column -> terms.stream().allMatch(term -> term.contains(column.name())))
        .filter(column -> Arrays.stream(moved).mapToObj(column::label).distinct().count() == 1)
        .map(column -> column.name() + " = " + column.label(moved[0]))
        .findFirst();
  }

  /** Returns whether a threshold on one column, times a sign, parts the rows. */
  private boolean sorts(double[] column, int sign) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    for (int row = 0; row < column.length; row++) {
      double side = side(row);
      below = side <= 0 ? Math.max(below, sign * column[row]) : below;
      above = side >= 0 ? Math.min(above, sign * column[row]) : above;
    }
    return below <= above;
  }
}
