package org.splinecheck.engine.nullfit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.specification.ResponseFamily;
import org.splinecheck.spi.Family;

/**
 * Predictions on a limit of the mean, such as a probability of exactly 0 or 1. Their link is
 * infinite, so they are tested half a trial inside the limit, or as near as any other prediction.
 */
public final class Certainties {
  private static final double NEAREST = 1e-9;

  private Certainties() {}

  private static double[] predictions(Cases cases) {
    return cases.model().mean().values(new double[0]);
  }

  /** Returns how far inside its limit such a prediction is taken, having refused any beyond it. */
  static double margin(Cases cases, ResponseFamily choice) {
    Family family = choice.family();
    double[] predictions = predictions(cases);
    double total = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int row = 0; row < predictions.length; row++) {
      double variance = family.variance(predictions[row]);
      if (!(variance >= 0)) {
        throw new InputException(
            "The prediction is "
                + Column.ofNumbers("", predictions).label(row)
                + " on "
                + cases.data().where(row)
                + ", but "
                + (family.isProportion()
                    ? "a probability lies from 0 to 1. Write a percentage as p/100, and log odds as plogis(p)."
                    : "the family "
                        + choice.name()
                        + " cannot have that mean. Give predictions on the response's own scale."));
      }
      total += cases.weights().weight(row);
      double fromLimit =
          family.isProportion()
              ? Math.min(predictions[row], 1 - predictions[row])
              : predictions[row];
      nearest = variance > 0 ? Math.min(nearest, Math.abs(fromLimit)) : nearest;
    }
    if (family.isProportion() && Double.isInfinite(nearest)) {
      throw new InputException(
          "Every prediction is 0 or 1, so they are classes and not probabilities. Give the"
              + " classifier's probability of a success, as predict_proba does.");
    }
    return Math.max(NEAREST, Math.min(nearest, 0.5 / Math.max(total, predictions.length)));
  }

  /** Returns the warning that such predictions call for, if there are any. */
  public static Optional<Warning> warning(Cases cases, ResponseFamily choice) {
    double[] predictions = predictions(cases);
    int[] certain =
        IntStream.range(0, predictions.length)
            .filter(row -> choice.family().variance(predictions[row]) == 0)
            .toArray();
    if (certain.length == 0) {
      return Optional.empty();
    }
    int[] wrong =
        Arrays.stream(certain).filter(row -> cases.response()[row] != predictions[row]).toArray();
    return Optional.of(
        new Warning(
            "certain-predictions",
            String.format(
                Locale.ROOT,
                "%s exactly %s, which leaves no room for chance, and %s tested as %s from there. %s",
                certain.length == 1 ? "1 prediction is" : certain.length + " predictions are",
                choice.family().isProportion() ? "0 or 1" : "0",
                certain.length == 1 ? "is" : "are",
                new java.math.BigDecimal(margin(cases, choice), new java.math.MathContext(2))
                    .stripTrailingZeros()
                    .toPlainString(),
                wrong.length == 0
                    ? "None proved wrong."
                    : wrong.length
                        + " proved wrong ("
                        + (wrong.length == 1 ? "" : "the first is ")
                        + cases.data().where(wrong[0])
                        + "), which is a misfit in itself: keep predictions off the limit.")));
  }
}
