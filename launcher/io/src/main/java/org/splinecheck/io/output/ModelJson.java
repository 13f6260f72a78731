package org.splinecheck.io.output;

import static org.splinecheck.io.output.JsonOutput.add;
import static org.splinecheck.io.output.JsonOutput.object;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.Coefficient;
import org.splinecheck.engine.Level;
import org.splinecheck.engine.ModelFit;

/** The null model's estimates and its table of levels, as JSON. */
final class ModelJson {
  private ModelJson() {}

  static Object coefficient(Coefficient c) {
    Map<String, @Nullable Object> json = object("name", c.name(), "estimate", c.estimate());
    return add(json, "std_error", c.stdError(), "low", c.low(), "high", c.high());
  }

  static void addFigures(Map<String, @Nullable Object> json, ModelFit model) {
    add(json, "aic", model.aic(), "aicc", model.aicc(), "r_squared", model.rSquared());
    if (model.equation().isPresent()) {
      add(
          json,
          "equation",
          model.equation(),
          "derived",
          model.derived().stream().map(ModelJson::coefficient).toList());
    }
  }

  static void addLevels(Map<String, @Nullable Object> json, List<Level> levels) {
    if (!levels.isEmpty()) {
      json.put("levels", levels.stream().map(ModelJson::level).toList());
    }
  }

  private static Object level(Level level) {
    Map<String, @Nullable Object> json = object("at", level.at(), "n", level.n());
    add(json, "mean", level.mean(), "predicted", level.predicted());
    add(json, "deviation", level.deviation(), "deviation_percent", level.deviationPercent());
    add(json, "low", level.low(), "high", level.high());
    return add(
        json,
        "back_calculated",
        level.backCalculated(),
        "recovery_percent",
        level.recoveryPercent());
  }
}
