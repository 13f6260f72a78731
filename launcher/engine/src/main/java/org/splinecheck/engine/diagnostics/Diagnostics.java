package org.splinecheck.engine.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.fit.Smoother;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Subsample;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.testing.TestPlan;

/**
 * Warns of errors that the tests do not allow for. It judges the spline's residuals, so that a
 * misfit is not mistaken for them. Each check is made at about the 1% level, in time linear in n,
 * and stays quiet about faults too small to move a p-value.
 */
public final class Diagnostics {

  private static final int FEWEST_DF = 8;
  private static final int ROWS_EXAMINED = 50_000;

  /** The 1% points of χ² on 1 to 4 degrees of freedom. */
  private static final double[] CRITICAL = {6.635, 9.210, 11.345, 13.277};

  /**
   * Jarque and Bera's statistic has a long tail in small samples; this is near its 1% point there.
   */
  private static final double CRITICAL_NORMALITY = 13;

  private final Smoother smoother;
  private final ReducedDesign design;
  private final double[] response;
  private final double[] departure;

  private final Cases cases;

  /** Prepares to judge a fit, given the whitened departure. */
  public Diagnostics(Smoother smoother, Cases cases, double[] departure) {
    this.smoother = smoother;
    this.design = smoother.observed().design();
    this.cases = cases;
    this.response = cases.response();
    this.departure = departure;
  }

  /** Returns the warnings, but for those of faults that a plan allows for. */
  public List<Warning> warnings(TestPlan plan) {
    List<Warning> warnings = new ArrayList<>();
    discreteness().ifPresent(warnings::add);
    Set<String> allowed = plan.errors().plugin().allowsFor();
    String orderColumn = plan.specification().find(OptionKey.ORDER).orElse(null);
    if (design.rows() - smoother.edf() < FEWEST_DF) {
      return warnings;
    }
    double[] residuals = smoother.observed().residuals().clone();
    Vectors.addTo(residuals, -1, departure);
    if (!allowed.contains("autocorrelation")) {
      autocorrelation(residuals, orderColumn).ifPresent(warnings::add);
    }
    int[] rows = Subsample.of(design.rows(), ROWS_EXAMINED);
    IntToDoubleFunction variances = smoother.residualVariances();
    double[] standardized =
        Arrays.stream(rows)
            .mapToDouble(
                row ->
                    residuals[row] / Math.sqrt(smoother.variance() * variances.applyAsDouble(row)))
            .toArray();
    if (!allowed.contains("unequal-variance")) {
      unequalVariance(rows, standardized).ifPresent(warnings::add);
    }
    if (!plan.resamples()) {
      nonNormality(standardized).ifPresent(warnings::add);
    }
    return warnings;
  }

  private Optional<Warning> autocorrelation(double[] residuals, @Nullable String orderColumn) {
    LagScore score = LagScore.of(smoother, cases, residuals, departure);
    // Positive correlation is the harmful kind, so it gets most of the level.
    if (!(score.z() > 2.33 || score.z() < -3.3) || Math.abs(score.correlation()) < 0.03) {
      return Optional.empty();
    }
    String x = design.direction().names().get(0);
    String order =
        orderColumn != null
            ? "in order of " + orderColumn
            : isSorted(design.direction().values()[0])
                ? "in file order (the rows are sorted by "
                    + x
                    + ", so it is the order of "
                    + x
                    + " that is judged)"
                : "in file order";
    return Optional.of(
        new Warning(
            "autocorrelation",
            String.format(
                Locale.ROOT,
                "Neighbouring residuals are correlated (about %.2f) %s, so the p-values may be far too %s."
                    + " Use --errors ar1, with --order COLUMN if time runs another way.",
                score.correlation(),
                order,
                score.z() > 0 ? "small" : "large")));
  }

  private static boolean isSorted(double[] x) {
    return IntStream.range(1, x.length).allMatch(i -> x[i] >= x[i - 1])
        || IntStream.range(1, x.length).allMatch(i -> x[i] <= x[i - 1]);
  }

  /**
   * Glejser's test: the absolute residuals on the first covariate, its square, the next, and the
   * fit.
   */
  private Optional<Warning> unequalVariance(int[] rows, double[] standardized) {
    double[][] covariates = design.direction().values();
    Vectors.Range range = Vectors.range(covariates[0]);
    List<IntToDoubleFunction> terms = new ArrayList<>();
    terms.add(row -> 1);
    terms.add(row -> range.share(covariates[0][row]));
    terms.add(row -> Math.pow(range.share(covariates[0][row]), 2));
    if (covariates.length > 1) {
      terms.add(row -> covariates[1][row] - covariates[1][0]);
    }
    double[] residuals = design.whitening().undo(smoother.observed().residuals().clone());
    terms.add(row -> response[row] - residuals[row]);
    Span span =
        Span.EMPTY.extend(
            terms.size(), j -> Arrays.stream(rows).mapToDouble(terms.get(j)).toArray(), 1e-6);
    double[] sizes = Arrays.stream(standardized).map(Math::abs).toArray();
    double[] along = span.remove(sizes);
    double explained = Vectors.dot(along, along) - along[0] * along[0];
    double share = explained / (explained + Vectors.dot(sizes, sizes));
    // Smoothing ties neighbouring residuals together, so they count for less than their number.
    double worth = Math.min(rows.length, smoother.residualWorth());
    return span.rank() > 1 && share * worth > CRITICAL[span.rank() - 2] && share > 0.01
        ? Optional.of(
            new Warning(
                "unequal-variance",
                "The scatter is not the same everywhere, so the p-values may be too small. Use"
                    + " --errors unequal, or --weights if you know how it varies."))
        : Optional.empty();
  }

  private static Optional<Warning> nonNormality(double[] standardized) {
    int n = standardized.length;
    double mean = Arrays.stream(standardized).average().orElseThrow();
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (double value : standardized) {
      double d = value - mean;
      second += d * d / n;
      third += d * d * d / n;
      fourth += d * d * d * d / n;
    }
    double skewness = third / Math.pow(second, 1.5);
    double kurtosis = fourth / (second * second) - 3;
    double distance = skewness * skewness / 6 + kurtosis * kurtosis / 24;
    return n * distance > CRITICAL_NORMALITY && distance > 0.01
        ? Optional.of(
            new Warning(
                "non-normal",
                String.format(
                    Locale.ROOT,
                    "The residuals are not normal (skewness %.1f, excess kurtosis %.1f), so small"
                        + " p-values are rough. Look for outliers, or use --null permutation.",
                    skewness,
                    kurtosis)))
        : Optional.empty();
  }

  /**
   * A response is discrete if it takes two values, a handful many times over, or is a count full of
   * zeros.
   */
  private Optional<Warning> discreteness() {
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
