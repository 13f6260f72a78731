package org.splinecheck.engine.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.RowDiagnostics;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.nullfit.Linearization;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.FRatio;

/** Standardizes the residuals of every row, and finds those that stand out. */
public final class EachRow {
  private static final double LEVEL = 0.05;
  private static final int MOST_OUTLIERS = 3;

  private EachRow() {}

  /** Diagnoses the rows of a result, given the departure in its leading direction. */
  public static RowDiagnostics of(Result result, Departure leading) {
    Departure departure = leading.atGml();
    ReducedDesign design = departure.design();
    Linearization family = design.linearization().orElse(null);
    double[] weights =
        IntStream.range(0, design.rows())
            .mapToDouble(
                row ->
                    family == null
                        ? design.whitening().weight(row)
                        : family.weights()[row] / family.family().variance(family.means()[row]))
            .toArray();
    if (family != null && !family.family().isNormal()) {
      double[] deviances = devianceResiduals(departure, family);
      return new RowDiagnostics(
          weights,
          deviances,
          namesARow(result) ? List.of(Departure.largest(deviances)) : List.of());
    }
    double[] standardized;
    int df;
    if (result.rejected()) {
      df = design.spectrum().contrasts();
      standardized =
          standardize(
              departure.residuals(),
              departure.smoother().leverages(),
              departure.smoother().variance());
    } else {
      df = design.rows() - design.modelRank();
      double[] residuals = departure.examination().observed().residuals();
      double[] leverages = design.leverages();
      standardized =
          standardize(residuals, row -> leverages[row], Vectors.dot(residuals, residuals) / df);
    }

    Stream<Integer> named =
        namesARow(result)
            ? Stream.of(Outlier.of(departure, departure.residuals()).row())
            : Stream.empty();
    return new RowDiagnostics(
        weights,
        result.rejected() ? toUnitScale(standardized) : standardized,
        Stream.concat(named, beyondLimit(standardized, df).stream())
            .distinct()
            .limit(MOST_OUTLIERS)
            .toList());
  }

  private static boolean namesARow(Result result) {
    return result.warnings().stream().anyMatch(warning -> warning.code().equals("outlier"))
        || result.checks().stream().anyMatch(check -> check.name().equals("without-outlier"));
  }

  private static double[] devianceResiduals(Departure departure, Linearization family) {
    double[] y = departure.cases().response();
    double[] means = family.means();
    double dispersion = departure.smoother().variance();
    return IntStream.range(0, y.length)
        .mapToDouble(
            row ->
                Math.copySign(
                    Math.sqrt(
                        Math.max(
                            0,
                            family.weights()[row]
                                * family.family().deviance(y[row], means[row])
                                / dispersion)),
                    y[row] - means[row]))
        .toArray();
  }

  /** A row that the fit must pass through has no residual to speak of, and gets 0. */
  private static double[] standardize(
      double[] residuals, IntToDoubleFunction leverage, double variance) {
    return IntStream.range(0, residuals.length)
        .mapToDouble(
            row -> {
              double free = 1 - leverage.applyAsDouble(row);
              return free > 1e-5 && variance > 0 ? residuals[row] / Math.sqrt(variance * free) : 0;
            })
        .toArray();
  }

  /** The spline's σ allows for its penalty too, so its residuals are a little smaller than that. */
  private static double[] toUnitScale(double[] values) {
    double rms = Math.sqrt(Vectors.dot(values, values) / values.length);
    return rms > 0 ? Arrays.stream(values).map(value -> value / rms).toArray() : values;
  }

  /** Left out of its own σ, a standardized residual r has t² = r²(df - 1)/(df - r²). */
  private static List<Integer> beyondLimit(double[] standardized, int df) {
    if (df < 3) {
      return List.of();
    }
    return IntStream.range(0, standardized.length)
        .filter(row -> Math.abs(standardized[row]) > 1.5)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> -Math.abs(standardized[row])))
        .limit(MOST_OUTLIERS)
        .filter(
            row -> {
              double square = standardized[row] * standardized[row];
              double f = square * (df - 1) / Math.max(df - square, 1e-12 * df);
              return standardized.length * Math.exp(FRatio.logTail(f, 1, df - 1)) <= LEVEL;
            })
        .toList();
  }
}
