package org.splinecheck.engine.diagnostics;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.fit.Places;
import org.splinecheck.engine.fit.SettledSpline;
import org.splinecheck.engine.nullfit.Certainties;
import org.splinecheck.engine.nullfit.Linearization;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.scan.Scan;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.testing.Designs;
import org.splinecheck.spi.FRatio;
import org.splinecheck.spi.FittedFamily;
import org.splinecheck.spi.Spectrum;

/**
 * What the residuals say of a family's assumptions. Its variance follows from its mean and its
 * responses are not normal, so most of the checks of normal errors would misfire.
 */
final class FamilyDiagnostics {
  private static final double LEVEL = 0.01;

  /** A row is set aside in a cross-check at this level. */
  private static final double SUSPECT = 0.05;

  /** Variances are far off if their logarithms are by this much, on average. */
  private static final double FAR_OFF = 0.3;

  private FamilyDiagnostics() {}

  static Diagnostics of(Scan scan, Departure departure, Designs designs, Linearization family) {
    Cases cases = departure.cases();
    Supplier<SettledSpline> spline =
        Suppliers.memoize(
            () -> {
              SettledSpline first = SettledSpline.of(departure.examination().observed(), family);
              return scan.rejects() ? first.settled(departure.design()) : first;
            });
    Optional<Overdispersion> excess = Overdispersion.of(departure, spline);
    double dispersion =
        Math.max(departure.smoother().variance(), excess.map(Overdispersion::ratio).orElse(0.0));
    // A single trial cannot stand out, and a file of them is often sorted or labelled by the
    // outcome.
    boolean isBinary = Overdispersion.isBinary(cases);
    Outlier outlier =
        isBinary ? new Outlier(0, 0, 1, false, false) : outlier(departure, family, dispersion);
    CrossChecks checks = new CrossChecks(new Retrial(scan, designs), departure);
    boolean restsOnRow = false;
    if (scan.rejects() && cases.specification().scans()) {
      excess.ifPresent(found -> checks.overdispersion(found, family.choice()));
      restsOnRow = outlier.p() <= SUSPECT && checks.withoutOutlier(outlier);
    }
    List<Warning> warnings = new ArrayList<>();
    checks.doubts().forEach(doubt -> warnings.add(doubt.warning()));
    excess.flatMap(found -> found.warning(family.choice())).ifPresent(warnings::add);
    normalApproximation(scan).ifPresent(warnings::add);
    Diagnostics.poorScale(scan, cases).ifPresent(warnings::add);
    if (cases.specification().predictions().isPresent()) {
      Certainties.warning(cases, family.choice()).ifPresent(warnings::add);
    }
    onLimit(departure, family).ifPresent(warnings::add);
    if (restsOnRow || (outlier.p() <= LEVEL && !scan.rejects())) {
      warnings.add(outlier.warning(cases));
    }
    if (!isBinary && excess.filter(Overdispersion::isPlain).isEmpty()) {
      // An excess would inflate the score of correlation, and has a warning of its own.
      dependence(scan, departure, spline).ifPresent(warnings::add);
    }
    return new Diagnostics(
        warnings,
        checks.checks(),
        checks.doubts().stream().map(doubt -> doubt.remedy().advice()).findFirst());
  }

  /** Warns of a fit that spends a parameter on keeping one row's mean to its limit. */
  private static Optional<Warning> onLimit(Departure departure, Linearization family) {
    Cases cases = departure.cases();
    if (!cases.specification().givesMean() || departure.design().modelRank() == 0) {
      return Optional.empty();
    }
    double[] y = cases.response();
    double[] leverages = departure.design().leverages();
    return IntStream.range(0, y.length)
        .filter(row -> family.family().variance(y[row]) == 0 && leverages[row] > 0.9)
        .filter(row -> family.weights()[row] * Math.abs(y[row] - family.means()[row]) < 0.01)
        .mapToObj(
            row ->
                new Warning(
                    "at-bound",
                    "The best curve reaches "
                        + Places.number(y[row], 2)
                        + " on "
                        + cases.data().where(row)
                        + ", the limit of the mean, and is held there. The tests and the standard"
                        + " errors treat that as known. --bounds can keep a plateau within the"
                        + " limit."))
        .findFirst();
  }

  /** Deviance residuals are close to normal in the tail, where Pearson's are far from it. */
  private static Outlier outlier(Departure departure, Linearization family, double dispersion) {
    double[] response = departure.cases().response();
    int worst = 0;
    double largest = 0;
    for (int row = 0; row < response.length; row++) {
      double square =
          family.weights()[row] * family.family().deviance(response[row], family.means()[row]);
      if (square > largest) {
        largest = square;
        worst = row;
      }
    }
    Spectrum spectrum = departure.design().spectrum();
    double f = largest / dispersion;
    double p = response.length * Math.exp(FRatio.logTail(f, 1, spectrum.contrasts()));
    double t = Math.copySign(Math.sqrt(f), response[worst] - family.means()[worst]);
    return new Outlier(worst, t, Math.min(1, p), false, false);
  }

  /**
   * Warns of a p-value that a named method, or a family with no sampler, took from normal theory.
   */
  private static Optional<Warning> normalApproximation(Scan scan) {
    Specification specification = scan.plan().specification();
    ReducedDesign design = scan.main().examination().get().observed().design();
    FittedFamily fit = design.family().orElseThrow();
    boolean canDraw = fit.family().sampler(fit.means()[0], 1).isPresent();
    boolean isDefault =
        scan.plan().method().name().equals(specification.registry().defaults().nullMethod());
    if ((canDraw && (isDefault || scan.plan().resamples()))
        || scan.mainTests().stream().allMatch(test -> test.p().log() > design.normalDownTo())) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            "normal-approximation",
            "The p-values take the residuals as normal, and some expected counts are too small for"
                + " that, so small p-values may be too small. "
                + (canDraw
                    ? "--null auto draws from the family instead."
                    : "The family cannot draw responses, which would mend it.")));
  }

  private static Optional<Warning> dependence(
      Scan scan, Departure departure, Supplier<SettledSpline> spline) {
    double[] residuals = departure.residuals();
    Optional<GroupedRows> grouped = GroupedRows.find(departure, residuals);
    if (grouped.isPresent()) {
      String name = grouped.get().name();
      return Optional.of(
          new Warning(
              "grouped-rows",
              "Rows with the same "
                  + name
                  + ", which is not in the model, share "
                  + Math.round(100 * grouped.get().correlation())
                  + "% of their residual variance, which can pass for a misfit or hide one. Add factor("
                  + Expression.quote(name)
                  + ") to the model, unless it follows from the response."));
    }
    return departure.cases().rows() - departure.smoother().edf() >= Diagnostics.FEWEST_DF
            && new SerialCorrelation(scan, departure).isPlain()
            && outlastsMisfit(departure, spline.get())
        ? Optional.of(
            new Warning(
                "autocorrelation",
                "Neighbouring residuals are correlated. If the rows are a series, the p-values may be"
                    + " far too small: a family takes its rows as independent, so add terms for what"
                    + " they share."))
        : Optional.empty();
  }

  /**
   * Returns whether a correlation is more than the model's wrong variances make. Where those are
   * far off, the residuals at the spline's own must show a sign of it too.
   */
  private static boolean outlastsMisfit(Departure departure, SettledSpline spline) {
    if (spline.change(departure.design().linearization().orElseThrow()) < FAR_OFF) {
      return true;
    }
    double[] e = spline.residuals();
    // Each smooth direction that is fitted takes about 1 from the sum.
    double fitted = departure.design().reduction().fixed().rank() + spline.spent();
    double score = Vectors.lagProduct(e, departure.cases()::rowAt) / spline.dispersion() + fitted;
    return score > 1.3 * Math.sqrt(Math.max(1, e.length - fitted));
  }
}
