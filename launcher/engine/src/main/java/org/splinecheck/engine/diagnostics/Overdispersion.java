package org.splinecheck.engine.diagnostics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.fit.Places;
import org.splinecheck.engine.fit.SettledSpline;
import org.splinecheck.engine.reduction.Subsample;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.specification.ResponseFamily;
import org.splinecheck.spi.FittedFamily;

/**
 * How far the responses scatter beyond what a family allows. It is measured about the {@link
 * SettledSpline}, so a misfit does not count.
 *
 * @param ratio the dispersion, (Σsz² + R)/N
 * @param p its p-value, from the χ² that has the same variance
 */
record Overdispersion(double ratio, double p) {
  /** A row of tiny expected count is held to this, or one such row would hide any excess. */
  private static final double COARSEST = 20;

  /** A smaller excess hardly moves a p-value. */
  private static final double LEAST_RATIO = 1.1;

  /** Measures it, unless the dispersion is estimated, or the rows are single trials. */
  static Optional<Overdispersion> of(Departure departure, Supplier<SettledSpline> fitted) {
    ReducedDesign design = departure.design();
    int df = design.spectrum().residualDf();
    if (!design.spectrum().isDispersionKnown() || df < 2 || isBinary(departure.cases())) {
      return Optional.empty();
    }
    SettledSpline spline = fitted.get();
    double ratio = spline.dispersion();
    FittedFamily fit = spline.family().fitted(design.modelRank());
    double kurtosis =
        Arrays.stream(Subsample.of(design.rows(), 10_000))
            .mapToDouble(row -> Math.min(COARSEST, fit.granularity(row)))
            .average()
            .orElseThrow();
    double worth = df / (1 + kurtosis / 2);
    return Optional.of(
        new Overdispersion(ratio, Gamma.regularizedGammaQ(worth / 2, worth / 2 * ratio)));
  }

  /**
   * Returns whether each row is one trial, or a count of like trials, which cannot scatter more.
   */
  static boolean isBinary(Cases cases) {
    double[] response = cases.response();
    boolean counted = cases.specification().outcomes().isPresent();
    return cases
            .specification()
            .family()
            .filter(choice -> choice.family().isProportion())
            .isPresent()
        && IntStream.range(0, response.length)
            .allMatch(
                row -> {
                  double weight = cases.weights().weight(row);
                  return response[row] == Math.rint(response[row])
                      && weight == (counted ? 1 : Math.rint(weight));
                });
  }

  /** Returns the families that allow for it. */
  static String remedy(ResponseFamily choice) {
    return choice.family().isProportion()
        ? "Use --family quasibinomial."
        : choice.family().parameters().isEmpty()
            ? "Use --family quasipoisson or negative-binomial."
            : "Use --family quasipoisson.";
  }

  boolean isPlain() {
    return p <= 0.01 && ratio >= LEAST_RATIO;
  }

  Optional<Warning> warning(ResponseFamily choice) {
    return !isPlain()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "overdispersion",
                "Even about the spline, the variance is "
                    + Places.number(ratio, 2)
                    + " times what the family "
                    + choice.name()
                    + " allows, so the p-values and standard errors may be far too small. "
                    + remedy(choice)));
  }
}
