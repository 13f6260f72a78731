package org.splinecheck.engine.fit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.splinecheck.engine.Tolerance;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.testing.Examination;
import org.splinecheck.spi.Whitening;

/**
 * The departure that is harmless: a fixed amount or a share of the model's value, whichever is the
 * greater.
 *
 * @param fixed the amount, in units of the response; 0 if none was given
 * @param percentOfRange the share of the response's range that the amount was given as
 * @param percentOfModel the share of the model's value
 * @param atRows the limit at each row
 */
public record Allowance(
    double fixed,
    OptionalDouble percentOfRange,
    OptionalDouble percentOfModel,
    IntToDoubleFunction atRows) {
  /** Returns what the options allow, if they set a tolerance. */
  public static Optional<Allowance> of(Examination examination) {
    Specification specification = examination.cases().specification();
    OptionKey.Limit given =
        specification.find(OptionKey.TOLERANCE).orElse(new OptionKey.Limit(0, false));
    double percent = specification.find(OptionKey.RELATIVE_TOLERANCE).orElse(0.0);
    if (given.value() == 0 && percent == 0) {
      return Optional.empty();
    }
    double fixed =
        given.isPercent()
            ? given.value() * Vectors.range(examination.cases().response()).width() / 100
            : given.value();
    double[] fitted = percent == 0 ? null : examination.nullFit().means();
    return Optional.of(
        new Allowance(
            fixed,
            given.isPercent() ? OptionalDouble.of(given.value()) : OptionalDouble.empty(),
            percent == 0 ? OptionalDouble.empty() : OptionalDouble.of(percent),
            row ->
                fitted == null ? fixed : Math.max(fixed, Math.abs(fitted[row]) * percent / 100)));
  }

  /** Returns the mean limit in a window, with its rows weighted as their residuals are. */
  double in(Windows.Rows window, Whitening whitening) {
    if (percentOfModel.isEmpty()) {
      return fixed;
    }
    double sum = 0;
    double weights = 0;
    for (int i = window.from(); i < window.to(); i++) {
      int row = window.order()[i];
      sum += whitening.weight(row) * atRows.applyAsDouble(row);
      weights += whitening.weight(row);
    }
    return sum / weights;
  }

  Tolerance judged(
      Tolerance.Verdict verdict, String resolution, Optional<Tolerance.Window> window) {
    return new Tolerance(fixed, verdict, resolution, window, percentOfRange, percentOfModel);
  }
}
