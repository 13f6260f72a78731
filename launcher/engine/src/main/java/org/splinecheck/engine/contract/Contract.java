package org.splinecheck.engine.contract;

import java.util.ArrayList;
import java.util.List;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.engine.wiring.Kind;
import org.splinecheck.engine.wiring.Registry;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.NamedCurve;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Plugin;
import org.splinecheck.spi.Statistic;

/** Finds an analysis that a plugin accepts, and applies the rules to it. */
public final class Contract {
  private static final String RUNS = "runs";

  private Contract() {}

  /** Returns a ruling for each rule, or one alone if the plugin cannot be run. */
  public static List<Ruling> check(Registry present, Plugin plugin, String options) {
    if (plugin instanceof NamedCurve curve) {
      Options.parse(curve, Choice.pairs(options));
      return new CurveRules(Trials.registry(present, Kind.CURVE, curve), curve).apply();
    }
    if (plugin instanceof Family family) {
      return new FamilyTrial(
              new Specification(Trials.registry(present, Kind.FAMILY, family))
                  .with("family", List.of(family.name() + ":" + options)))
          .ofFamily();
    }
    String firstRefusal = null;
    for (Trial trial : Trials.of(present, plugin, options)) {
      try {
        trial.with("draws", 199).test(trial.answered());
        return apply(trial);
      } catch (InputException refusal) {
        firstRefusal = firstRefusal == null ? refusal.getMessage() : firstRefusal;
      } catch (RuntimeException | LinkageError e) {
        return List.of(Ruling.threw(RUNS, e));
      }
    }
    if (plugin instanceof Statistic test) {
      // A test may be meant for one family alone.
      Specification settings =
          new Specification(Trials.registry(present, Kind.TEST, test))
              .with("test", List.of(test.name() + ":" + options));
      for (String name : present.all(Family.class).keySet()) {
        FamilyTrial trial = new FamilyTrial(settings.with("family", List.of(name)));
        if (trial.runs()) {
          return trial.ofTest();
        }
      }
    }
    return List.of(Ruling.skipped(RUNS, "it refused every trial design: " + firstRefusal));
  }

  private static List<Ruling> apply(Trial trial) {
    List<Ruling> rulings = new ArrayList<>();
    rulings.add(Ruling.of(RUNS, () -> trial.text() + " on " + trial.design()));
    rulings.add(Ruling.of("units", () -> Invariance.toUnits(trial)));
    rulings.add(Ruling.of("row order", () -> Invariance.toRowOrder(trial)));
    rulings.add(Ruling.of("level", () -> Calibration.level(trial)));
    rulings.add(Ruling.of("power", () -> Calibration.power(trial)));
    rulings.add(Ruling.of("determinism", () -> Determinism.check(trial)));
    if (trial.plugin() instanceof Statistic test) {
      rulings.add(Ruling.of("block scorer", () -> BlockScoring.check(trial, test)));
    }
    if (trial.plugin() instanceof ErrorCovariance) {
      rulings.add(Ruling.of("whitening", () -> WhiteningRules.check(trial)));
    }
    return List.copyOf(rulings);
  }
}
