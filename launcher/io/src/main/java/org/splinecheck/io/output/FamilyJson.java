package org.splinecheck.io.output;

import static org.splinecheck.io.output.JsonOutput.add;
import static org.splinecheck.io.output.JsonOutput.object;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.CalibrationFit;
import org.splinecheck.engine.FamilyFit;
import org.splinecheck.engine.ModelFit;
import org.splinecheck.engine.Result;

/** A family's figures and those of calibration, as JSON. */
final class FamilyJson {
  private FamilyJson() {}

  /** Returns a result's family; least squares is the normal family with the identity link. */
  static FamilyFit of(Result result) {
    ModelFit model = result.model();
    return result
        .family()
        .orElseGet(
            () ->
                new FamilyFit(
                    "gaussian",
                    "identity",
                    model.rss(),
                    model.rss() / model.df(),
                    false,
                    false,
                    Map.of(),
                    Optional.empty()));
  }

  static void addFamily(Map<String, @Nullable Object> model, Result result) {
    FamilyFit family = of(result);
    add(model, "family", family.name(), "link", family.link());
    add(model, "deviance", family.deviance(), "dispersion", family.dispersion());
    family.success().ifPresent(value -> add(model, "success", value));
    family.parameters().forEach(model::putIfAbsent);
  }

  static Object calibration(CalibrationFit fit) {
    Map<String, @Nullable Object> json = object("intercept", fit.intercept(), "slope", fit.slope());
    return add(json, "brier", fit.brier(), "mean_gap", fit.meanGap());
  }
}
