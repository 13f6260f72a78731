package org.splinecheck.engine.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.PValue;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.CrossCheck;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.fit.Places;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.specification.ResponseFamily;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.ErrorCovariance;

/**
 * Asks whether a rejection comes from the errors and not from the mean. The verdict stands either
 * way; a check that does not reject names the assumption that it rests on.
 */
final class CrossChecks {
  static final String AR1 = "ar1";

  /**
   * Beyond this many rows the residuals show any fault that matters, and a check needs a sign of
   * it.
   */
  private static final int MANY_ROWS = 2000;

  /** Unequal variances are plausible if the residuals' test of them has a p-value below this. */
  private static final double PLAUSIBLE = 0.15;

  private static final double PLAIN = 0.01;

  private final Retrial retrial;
  private final Cases cases;
  private final Departure departure;
  private final List<CrossCheck> checks = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  /**
   * A check that does not reject.
   *
   * @param rests what the verdict rests on, and what the check found
   * @param remedy what to do
   */
  record Doubt(String rests, Remedy remedy) {
    Warning warning() {
      return new Warning(
          "fragile-verdict", "The verdict rests on " + rests + ". " + remedy.advice());
    }
  }

  /**
   * What to do about a doubt.
   *
   * @param isConditional whether it depends on how the data were made, which only the user knows
   */
  record Remedy(String advice, boolean isConditional) {}

  CrossChecks(Retrial retrial, Departure departure) {
    this.retrial = retrial;
    this.departure = departure;
    cases = departure.cases();
  }

  List<CrossCheck> checks() {
    return List.copyOf(checks);
  }

  List<Doubt> doubts() {
    return doubts;
  }

  /** Returns whether the check of this name was made, and rejects too. */
  boolean rejects(String name) {
    return checks.stream()
        .anyMatch(
            check ->
                check.name().equals(name) && check.p().rejectsAt(cases.specification().alpha()));
  }

  /** Tests the means of the replicates, which is right even if each set shares an error. */
  void levelMeans() {
    if (isMixed()) {
      meansWithinClusters();
      return;
    }
    // Many rows have a few ties by chance, whose means could raise no doubt.
    double mostMeans = cases.rows() > MANY_ROWS ? 0.9 * cases.rows() : cases.rows() - 1;
    if (cases.replicates().count() > mostMeans || departure.design().isCorrelated()) {
      return;
    }
    List<String> covariates = cases.covariates();
    add(
        "level-means",
        independent()
            .flatMap(
                iid ->
                    retrial.on(
                        () -> cases.weighted(departure.design().whitening()).meansOfReplicates(),
                        iid)),
        () -> cases.replicates().count() <= 0.9 * cases.rows(),
        "the replicates being independent: on their " + cases.replicates().count() + " means",
        new Remedy(
            "If each set shares a preparation or a run, use --cluster "
                + (covariates.size() == 1 ? Shell.quote(covariates.get(0)) : "COLUMN")
                + ".",
            true));
  }

  /** Tests with the dispersion estimated, given how far the residuals scatter. */
  void overdispersion(Overdispersion excess, ResponseFamily family) {
    add(
        "overdispersion",
        retrial.on(cases::quasi, retrial.scan().plan().errors()),
        () -> excess.p() < PLAUSIBLE,
        "the variance being that of the family "
            + family.name()
            + ": with the dispersion estimated",
        new Remedy(Overdispersion.remedy(family), false));
  }

  private boolean isMixed() {
    return !cases.randomTerms().isEmpty();
  }

  private void meansWithinClusters() {
    int means = cases.replicatesInClusters().count();
    if (means < cases.rows() && departure.examination().errors().testsOnMeansOf().isEmpty()) {
      add(
          "level-means",
          retrial.on(cases::meansOfReplicates, retrial.scan().plan().errors()),
          () -> means <= 0.9 * cases.rows(),
          "the replicates within a cluster being independent: on their " + means + " means",
          new Remedy("If each set shares a preparation, add its column to --cluster.", true));
    }
  }

  /** Tests without the row that stands out, and returns whether the verdict rests on it. */
  boolean withoutOutlier(Outlier outlier) {
    String where = cases.data().where(outlier.row());
    return add(
        "without-outlier",
        retrial.on(() -> cases.without(outlier.row()), retrial.scan().plan().errors()),
        () -> true,
        "one row: without " + where,
        new Remedy(
            "Check " + where + ", and measure there again before you change the model.", false));
  }

  /** Tests with the variance modelled, given what the residuals say of it. */
  void unequalVariance(Standardized.EqualVariance equal) {
    boolean many = cases.rows() > MANY_ROWS;
    if ((departure.design().errors() != ErrorModel.IID && !isMixed())
        || (many && equal.any() > PLAIN)) {
      return;
    }
    boolean plausible =
        Math.min(equal.any(), equal.trend()) < (isGross() ? PLAUSIBLE / 3 : PLAUSIBLE)
            || (departure.isHeldBack() && LocalScatter.trend(departure) < PLAUSIBLE);
    add(
        "unequal-variance",
        cases
            .specification()
            .builtIn(ErrorModel.UNEQUAL)
            .flatMap(
                unequal -> new VarianceRetrial(retrial, departure).p(unequal, plausible && !many)),
        () -> plausible,
        "the scatter being the same everywhere: with the variance modelled",
        new Remedy(
            isMixed()
                ? "Say how the scatter varies with --weights."
                : "Use --weights if you know how the scatter varies, or else --errors unequal.",
            false));
  }

  /**
   * Returns whether the misfit is so large that only a plain fault of the errors could explain it.
   */
  private boolean isGross() {
    return retrial.scan().leader().adjusted().rejectsAt(1e-6);
  }

  /** Tests with autoregressive errors, if the rows could be a series that imitates a curve. */
  void autoregression(SerialCorrelation serial) {
    if (departure.design().errors() != ErrorModel.IID
        || (cases.rows() > MANY_ROWS && !serial.isPlain())
        || departure.design().model().isCostlyToMix()
        || !serial.isSeries()
        || !serial.followsTime()) {
      return;
    }
    // The search for ρ takes some 30 reductions. Where no doubt is possible, one at the null
    // model's estimate will do, which gives the least evidence of all.
    boolean plausible = serial.isPlausible();
    add(
        AR1,
        cases
            .specification()
            .builtIn(ErrorModel.AR1)
            .map(
                ar1 -> plausible ? ar1 : ar1.with(Map.of("rho", Double.toString(serial.ofModel()))))
            .flatMap(retrial::under),
        () -> plausible,
        "the errors being independent: with each correlated to the one before",
        new Remedy("If the rows are a series in time or space, use --errors ar1.", true));
  }

  private Optional<Choice<ErrorCovariance>> independent() {
    return cases.specification().builtIn(ErrorModel.IID);
  }

  /**
   * Records a check, and returns whether it casts doubt. A more general model of the errors can
   * absorb a true misfit, so one that does not reject counts only if the residuals make it
   * plausible.
   */
  private boolean add(
      String name, Optional<PValue> found, BooleanSupplier plausible, String rests, Remedy remedy) {
    if (found.isEmpty()) {
      return false;
    }
    PValue p = found.get();
    if (p.rejectsAt(cases.specification().alpha())) {
      checks.add(new CrossCheck(name, p));
    } else if (!p.isUpperBound() && plausible.getAsBoolean()) {
      checks.add(new CrossCheck(name, p));
      doubts.add(new Doubt(rests + ", p is about " + Places.number(p.value(), 2), remedy));
      return true;
    }
    return false;
  }
}
