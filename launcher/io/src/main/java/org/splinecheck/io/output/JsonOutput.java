package org.splinecheck.io.output;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.NullSummary;
import org.splinecheck.api.PValue;
import org.splinecheck.api.RandomEffect;
import org.splinecheck.engine.CrossCheck;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.ErrorFit;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.ModelFit;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.Tolerance;

/** Results as JSON. Scripts rely on these names: add to them, and change none. */
public final class JsonOutput {
  private JsonOutput() {}

  /** Writes the document, a result at a time. */
  public static void write(List<ResultEntry> entries, Map<String, Object> provenance, Writer out)
      throws IOException {
    Iterable<Object> results = Iterables.transform(entries, JsonOutput::entry);
    Json.write(object("schema_version", 1, "results", results, "provenance", provenance), out);
  }

  private static Object entry(ResultEntry entry) {
    GroupResult group = entry.group();
    Map<String, @Nullable Object> json =
        object("name", entry.analysis(), "group", group.group().isEmpty() ? null : group.group());
    if (group.result().isEmpty()) {
      add(json, "status", "error", "message", group.failure());
      for (String field : List.of("n", "rows_dropped", "model", "kernel", "errors")) {
        json.put(field, null);
      }
      add(json, "tests", List.of(), "directions", List.of(), "checks", List.of());
      add(json, "fit", null, "alpha", null, "rejected", null);
    } else {
      Result result = group.result().get();
      add(json, "status", "ok", "n", result.n(), "rows_dropped", result.rowsDropped());
      add(json, "model", model(result), "kernel", kernel(result), "errors", errors(result));
      add(json, "tests", tests(result, group.adjusted(), entry.nulls()));
      add(json, "directions", result.directions().stream().map(JsonOutput::direction).toList());
      add(json, "checks", result.checks().stream().map(JsonOutput::check).toList());
      result
          .calibration()
          .ifPresent(found -> add(json, "calibration", FamilyJson.calibration(found)));
      add(json, "unexamined", result.unexamined(), "next_step", result.nextStep());
      add(json, "fit", fit(result.fit()), "alpha", result.alpha(), "rejected", result.rejected());
      ModelJson.addLevels(json, result.levels());
      result
          .tolerance()
          .ifPresent(
              t ->
                  add(
                      json,
                      "tolerance",
                      limit(t),
                      "relative_tolerance_percent",
                      t.percentOfModel(),
                      "within_tolerance",
                      within(t),
                      "tolerance_resolution",
                      t.resolution()));
    }
    json.put(
        "warnings",
        entry.warnings().stream()
            .map(warning -> object("code", warning.code(), "message", warning.message()))
            .toList());
    return json;
  }

  static Optional<Double> limit(Tolerance tolerance) {
    return Optional.of(tolerance.limit()).filter(limit -> limit > 0);
  }

  static Optional<Boolean> within(Tolerance tolerance) {
    return tolerance.verdict() == Tolerance.Verdict.UNDECIDED
        ? Optional.empty()
        : Optional.of(tolerance.verdict() == Tolerance.Verdict.WITHIN);
  }

  private static Object model(Result result) {
    ModelFit model = result.model();
    Map<String, @Nullable Object> json =
        object("formula", model.formula(), "rss", model.rss(), "df", model.df());
    json.put("coefficients", model.coefficients().stream().map(ModelJson::coefficient).toList());
    ModelJson.addFigures(json, model);
    FamilyJson.addFamily(json, result);
    return json;
  }

  private static Object kernel(Result result) {
    Map<String, @Nullable Object> json =
        object("name", result.kernel().name(), "options", result.kernel().options());
    return add(json, "rank", result.kernel().rank(), "smooth", result.kernel().smooth());
  }

  private static Object errors(Result result) {
    ErrorFit errors = result.errors();
    Map<String, @Nullable Object> json =
        object("model", errors.name(), "rho", errors.rho(), "sd_ratio", errors.sdRatio());
    json.putAll(errors.parameters());
    if (!errors.random().isEmpty()) {
      json.put("random", errors.random().stream().map(JsonOutput::random).toList());
      json.put("correlations", errors.random().stream().flatMap(JsonOutput::correlations).toList());
    }
    return json;
  }

  private static Object random(RandomEffect effect) {
    return object("name", effect.name(), "sd", effect.sd(), "clusters", effect.clusters());
  }

  private static Stream<Object> correlations(RandomEffect effect) {
    return effect.correlations().entrySet().stream()
        .map(
            pair ->
                object(
                    "first",
                    pair.getKey(),
                    "second",
                    effect.name(),
                    "correlation",
                    pair.getValue()));
  }

  private static Object direction(DirectionResult direction) {
    PValue p = direction.p();
    Map<String, @Nullable Object> json = object("name", direction.name(), "p_value", p.value());
    return add(json, "log10_p", p.log10(), "p_adjusted", direction.adjusted().value());
  }

  private static Object check(CrossCheck check) {
    return object(
        "name", check.name(), "p_value", check.p().value(), "p_std_error", check.p().stdError());
  }

  private static Object tests(Result result, List<PValue> adjusted, List<NullSummary> nulls) {
    List<Object> tests = new ArrayList<>();
    for (int i = 0; i < result.tests().size(); i++) {
      TestResult test = result.tests().get(i);
      PValue p = test.p();
      Map<String, @Nullable Object> json =
          object("name", test.name(), "options", test.options(), "statistic", test.statistic());
      add(json, "p_value", p.value(), "log10_p", p.log10(), "p_std_error", p.stdError());
      add(json, "p_is_upper_bound", p.isUpperBound(), "null", p.method());
      add(json, "draws", p.draws() == 0 ? null : p.draws());
      if (!adjusted.isEmpty()) {
        add(json, "p_adjusted", adjusted.get(i).value());
      }
      if (!test.df().isEmpty()) {
        add(json, "df", test.df());
      }
      test.steps().ifPresent(steps -> add(json, "steps", steps(steps)));
      test.leader().ifPresent(leader -> add(json, "leader", leader.name()));
      if (!nulls.isEmpty()) {
        NullSummary law = nulls.get(i);
        add(json, "score", test.score(), "mass_at_zero", law.massAtZero());
        add(json, "quantiles", object("q90", law.q90(), "q95", law.q95(), "q99", law.q99()));
        add(json, "quantile_method", law.method());
      }
      tests.add(json);
    }
    return tests;
  }

  private static Object steps(TestResult.Steps steps) {
    Map<String, @Nullable Object> json =
        object(
            "f_statistic",
            steps.fStatistic(),
            "f_df",
            steps.fDf(),
            "f_residual_df",
            steps.residualDf());
    return add(json, "f_p_value", steps.fP().value(), "spline_p_value", steps.splineP().value());
  }

  private static Object fit(Fit fit) {
    Map<String, @Nullable Object> json =
        object("edf", fit.edf(), "sigma", fit.sigma(), "max_departure", fit.maxDeparture());
    add(json, "max_departure_percent", fit.maxDeparturePercent());
    add(json, "direction", fit.direction(), "departure", fit.departure());
    add(json, "at", fit.at().isEmpty() ? null : fit.at());
    add(json, "at_levels", fit.atLevels().isEmpty() ? null : fit.atLevels());
    return add(json, "coefficients", fit.coefficients().stream().map(JsonOutput::partial).toList());
  }

  private static Object partial(Fit.PartialCoefficient c) {
    Map<String, @Nullable Object> json = object("name", c.name(), "estimate", c.estimate());
    return add(json, "std_error", c.stdError(), "speckman", c.speckman());
  }

  /** Returns a JSON object, given names and values in turn. */
  public static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
    return add(new LinkedHashMap<>(), namesAndValues);
  }

  /** Adds names and values to an object, and returns it. */
  public static Map<String, @Nullable Object> add(
      Map<String, @Nullable Object> json, @Nullable Object... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      json.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
    }
    return json;
  }
}
