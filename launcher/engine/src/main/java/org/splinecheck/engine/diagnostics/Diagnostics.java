package org.splinecheck.engine.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.CrossCheck;
import org.splinecheck.engine.direction.LogScale;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.fit.NextStep;
import org.splinecheck.engine.nullfit.Linearization;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.scan.Scan;
import org.splinecheck.engine.testing.Designs;

/**
 * What the residuals say of the assumptions. It judges the residuals of the spline in the leading
 * direction, so that a misfit is not mistaken for a fault of the errors. Each warning is given at
 * about the 1% level, and stays quiet about faults too small to move a p-value.
 *
 * @param warnings the warnings
 * @param checks the cross-checks, if a scan rejects
 * @param remedy what to do first, if the verdict may rest on a fault of the errors
 */
public record Diagnostics(
    List<Warning> warnings, List<CrossCheck> checks, Optional<String> remedy) {
  static final int FEWEST_DF = 8;
  private static final double LEVEL = 0.01;

  /** A row is set aside in a cross-check at this level. */
  private static final double SUSPECT = 0.05;

  /** So many other directions that reject are asked whether they explain a correlation. */
  private static final int RIVALS = 4;

  /** Judges a scan, given the departure in its leading direction. */
  public static Diagnostics of(Scan scan, Departure leading, Designs designs) {
    Departure departure = leading.atGml();
    Linearization family = departure.design().linearization().orElse(null);
    if (family != null && !family.family().isNormal()) {
      return FamilyDiagnostics.of(scan, departure, designs, family);
    }
    Cases cases = departure.cases();
    Set<String> allowed = scan.plan().errors().plugin().allowsFor();
    double[] residuals = departure.residuals();
    Optional<GroupedRows> grouped = GroupedRows.find(departure, residuals);
    Outlier outlier = Outlier.of(departure, residuals);
    Standardized all = Standardized.of(departure, residuals);
    SerialCorrelation serial = new SerialCorrelation(scan, departure);
    boolean crossChecked = scan.rejects() && cases.specification().scans();
    // A row that only the model misses may be the misfit itself, which a cross-check will tell.
    boolean isSingle =
        outlier.p() <= LEVEL
            && (outlier.defiesSpline() || !scan.rejects() || (outlier.isAlone() && !crossChecked));
    Standardized rest = isSingle ? all.without(outlier.row()) : all;
    Standardized.EqualVariance equal = rest.equalVariance();
    // The wildest row of a growing scatter is no outlier, and counts if the others show the trend.
    boolean isUnequal =
        equal.any() < LEVEL
            || equal.trend() < LEVEL / 2
            || (isSingle && equal.trend() < 10 * LEVEL && all.equalVariance().any() < LEVEL);

    CrossChecks checks = new CrossChecks(new Retrial(scan, designs), departure);
    boolean restsOnRow = false;
    if (crossChecked) {
      // The likeliest fault comes first, since its remedy is the next step.
      if (isUnequal) {
        checks.unequalVariance(equal);
      }
      restsOnRow = outlier.p() <= SUSPECT && checks.withoutOutlier(outlier) && !isUnequal;
      checks.levelMeans();
      if (!isUnequal) {
        checks.unequalVariance(equal);
      }
      if (grouped.isEmpty()) {
        checks.autoregression(serial);
      }
    }

    List<Warning> warnings = new ArrayList<>();
    checks.doubts().forEach(doubt -> warnings.add(doubt.warning()));
    Optional<Warning> scale = poorScale(scan, cases);
    scale.ifPresent(warnings::add);
    Discreteness.of(cases.response()).ifPresent(warnings::add);
    grouped.ifPresent(found -> warnings.add(found.warning(departure)));
    List<Warning> ofShape = new ArrayList<>();
    if (cases.rows() - departure.smoother().edf() >= FEWEST_DF) {
      // A spline that was held back leaves some of a precise misfit in its residuals.
      boolean explained =
          grouped.isPresent()
              || (scale.isPresent() && serial.followsTime())
              || (departure.isHeldBack() && checks.rejects(CrossChecks.AR1));
      if (!allowed.contains("autocorrelation")
          && !explained
          && serial.isPlain()
          && !isRivalled(scan)) {
        warnings.add(serial.warning());
      }
      if (!allowed.contains("unequal-variance") && isUnequal) {
        ofShape.add(
            new Warning(
                "unequal-variance",
                "The scatter is not the same everywhere, so the p-values may be too small. Use"
                    + (cases.randomTerms().isEmpty()
                        ? " --errors unequal, or --weights if you know how it varies."
                        : " --weights to say how it varies, or a random slope if the clusters fan out.")));
      }
      if (!scan.plan().resamples() && !departure.isHeldBack()) {
        rest.nonNormality().ifPresent(ofShape::add);
      }
    }
    // Among errors that are wild anyway, the wildest is no news.
    boolean namesRow = restsOnRow || (isSingle && (ofShape.isEmpty() || outlier.p() < 1e-6));
    if (namesRow) {
      warnings.add(outlier.warning(cases));
    }
    warnings.addAll(ofShape);
    return new Diagnostics(
        warnings,
        checks.checks(),
        grouped
            .filter(GroupedRows::matters)
            .map(found -> found.remedy(departure))
            .or(() -> firstRemedy(checks, scan, leading))
            .or(() -> namesRow ? outlier.remedy(leading) : Optional.empty()));
  }

  private static Optional<String> firstRemedy(CrossChecks checks, Scan scan, Departure leading) {
    return checks.doubts().stream()
        .map(CrossChecks.Doubt::remedy)
        .findFirst()
        .map(
            remedy ->
                remedy.advice()
                    + (remedy.isConditional() ? " If not: " + NextStep.of(scan, leading) : ""));
  }

  /** Returns a phrase for the cross-checks, if a rejection is too large to be tried again. */
  public static Optional<String> untried(Scan scan) {
    Cases cases = scan.examiner().fit().cases();
    return scan.rejects() && cases.specification().scans() && cases.rows() > Retrial.MOST_ROWS
        ? Optional.of("cross-checks (the limit is " + Retrial.MOST_ROWS + " rows)")
        : Optional.empty();
  }

  /**
   * Returns whether the correlation is gone beside the spline of another direction that rejects.
   */
  private static boolean isRivalled(Scan scan) {
    return scan.rejections().stream()
        .skip(1)
        .limit(RIVALS)
        .map(evidence -> Departure.of(evidence, scan.plan().specification().alpha()))
        .anyMatch(other -> !new SerialCorrelation(scan, other.atGml()).isPlain());
  }

  static Optional<Warning> poorScale(Scan scan, Cases cases) {
    if (cases.specification().scans()) {
      return Optional.empty();
    }
    return scan.main().direction().coordinates().stream()
        .filter(x -> x.columns().equals(List.of(x.name())) && LogScale.suits(x, cases))
        .findFirst()
        .map(
            x ->
                new Warning(
                    "poor-scale",
                    x.name()
                        + " spans decades, so a spline along it can hardly see a misfit at the low end. Use --smooth "
                        + Shell.quote(LogScale.nameOf(x.name()))
                        + ", or --scan for both scales."));
  }
}
