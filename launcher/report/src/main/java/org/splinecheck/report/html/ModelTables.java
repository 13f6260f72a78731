package org.splinecheck.report.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.splinecheck.api.Column;
import org.splinecheck.api.RandomEffect;
import org.splinecheck.engine.Coefficient;
import org.splinecheck.engine.FamilyFit;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.KernelFit;
import org.splinecheck.engine.Level;
import org.splinecheck.engine.ModelFit;
import org.splinecheck.engine.Result;
import org.splinecheck.report.words.Numbers;

/** The tables of a fitted model. */
final class ModelTables {
  private static final String ALL_IN_JSON = "--format json gives them all.";

  /** More single rows than this are a list of residuals, which the charts show better. */
  private static final int MOST_SINGLE_ROWS = 12;

  private ModelTables() {}

  /** Returns a named curve's equation, the coefficients, and the figures of the fit. */
  static Markup model(Result result, int bytes) {
    ModelFit model = result.model();
    Markup tables = new Markup();
    model.equation().ifPresent(right -> tables.element("pre", model.response() + " = " + right));
    tables.add(estimates("coefficient", model.coefficients()).markup(bytes / 2, ALL_IN_JSON));
    if (!model.derived().isEmpty()) {
      tables.add(estimates("derived from them", model.derived()).markup(bytes / 4, ALL_IN_JSON));
    }
    if (!result.errors().random().isEmpty()) {
      tables.add(
          new HtmlTable<>(result.errors().random())
              .text("random effect", RandomEffect::name)
              .number("clusters", each -> Integer.toString(each.clusters()))
              .number("standard deviation", each -> Numbers.of(each.sd()))
              .number("correlation", Numbers::correlations)
              .markup(bytes / 4, ALL_IN_JSON));
    }
    if (result.rejected()) {
      tables.add(Words.aside("Standard errors and intervals assume that the model is right."));
    }
    // These belong to the main direction's spline, which a wider scan may not have drawn.
    Fit fit = result.fit();
    if (result.directions().size() == 1
        && !fit.coefficients().isEmpty()
        && fit.maxDeparture() > 0) {
      tables.add(
          new HtmlTable<>(fit.coefficients())
              .text("with the spline added", Fit.PartialCoefficient::name)
              .number("estimate", each -> Numbers.of(each.estimate(), 6))
              .number("standard error", each -> Numbers.of(each.stdError()))
              .number("Denby-Speckman", each -> Numbers.of(each.speckman(), 6))
              .markup(bytes / 2, ALL_IN_JSON));
    }
    return tables.add(figures(result));
  }

  private static HtmlTable<Coefficient> estimates(String heading, List<Coefficient> rows) {
    return new HtmlTable<>(rows)
        .text(heading, Coefficient::name)
        .number(
            "estimate",
            each ->
                each.estimate().isEmpty()
                    ? "aliased"
                    : Numbers.of(each.estimate().getAsDouble(), 6))
        .number("standard error", each -> Numbers.of(each.stdError()))
        .number("95% interval", each -> Words.interval(each.low(), each.high()));
  }

  private static Markup figures(Result result) {
    ModelFit model = result.model();
    Map<String, String> facts = new LinkedHashMap<>();
    FamilyFit family = result.family().orElse(null);
    if (family != null) {
      facts.put(
          "deviance",
          Numbers.of(family.deviance(), 6) + " on " + model.df() + " degrees of freedom");
      facts.put(
          "dispersion",
          Numbers.of(family.dispersion())
              + (family.isDispersionKnown() ? ", fixed by the family" : ""));
      family.parameters().forEach((name, value) -> facts.put(name, Numbers.of(value)));
    } else {
      facts.put(
          "residual standard deviation",
          Numbers.of(Math.sqrt(model.rss() / model.df()))
              + " on "
              + model.df()
              + " degrees of freedom");
      facts.put("residual sum of squares", Numbers.of(model.rss(), 6));
    }
    model
        .rSquared()
        .ifPresent(value -> facts.put("R²", Numbers.of(value, 6) + ", which is no test of fit"));
    model.aic().ifPresent(value -> facts.put("AIC", Words.fixed(value, 2)));
    model.aicc().ifPresent(value -> facts.put("AICc", Words.fixed(value, 2)));
    KernelFit kernel = result.directions().get(0).kernel();
    facts.put("alternative", Words.alternative(kernel) + ", of rank " + kernel.rank());
    facts.put(
        "model plus spline",
        Numbers.of(result.fit().edf())
            + " effective degrees of freedom"
            + (family != null
                ? ""
                : "; residual standard deviation " + Numbers.of(result.fit().sigma())));
    return HtmlTable.facts(facts);
  }

  /** Returns the model against the data at each value of the only covariate, if it has few. */
  static Markup levels(Observations seen) {
    Result result = seen.result();
    List<Level> levels = result.levels();
    boolean singles = levels.size() == result.n() && levels.size() > MOST_SINGLE_ROWS;
    if (levels.isEmpty() || (singles && result.tolerance().isEmpty())) {
      return new Markup();
    }
    Column x = seen.covariates().get(0);
    boolean readsBack =
        !x.isDate() && levels.stream().anyMatch(level -> level.backCalculated().isPresent());
    boolean inPerCent = Words.isRelative(result);
    return new HtmlTable<>(levels)
        .number(
            x.name(),
            level ->
                x.isDate()
                    ? Column.ofDays("x", new double[] {level.at()}).label(0)
                    : Numbers.of(level.at(), 8))
        .number("rows", level -> Integer.toString(level.n()))
        .number("mean", level -> Numbers.of(level.mean(), 5))
        .number("model", level -> Numbers.of(level.predicted(), 5))
        .number("deviation", level -> Numbers.of(level.deviation(), 3))
        .number("90% interval", level -> inPerCent ? "" : Words.interval(level.low(), level.high()))
        .number("% of model", level -> tenths(level.deviationPercent()))
        .number("90% interval, %", level -> inPerCent ? perCentInterval(level) : "")
        .number("back-calculated", level -> readsBack ? Numbers.of(level.backCalculated()) : "")
        .number("recovery, %", level -> readsBack ? tenths(level.recoveryPercent()) : "")
        .markup()
        .add(
            Words.aside(
                "The deviation is the level's mean less the model."
                    + (readsBack
                        ? " The back-calculated value is that of "
                            + x.name()
                            + " at which the model gives that mean, and recovery is it as a per cent of the true value."
                        : "")));
  }

  private static String perCentInterval(Level level) {
    double unit = 100 / level.predicted();
    Range ends =
        Range.of(unit * level.low().orElse(Double.NaN), unit * level.high().orElse(Double.NaN));
    return ends.width() >= 0
        ? tenths(OptionalDouble.of(ends.low())) + " to " + tenths(OptionalDouble.of(ends.high()))
        : "";
  }

  private static String tenths(OptionalDouble percent) {
    return percent.isPresent() && Math.abs(percent.getAsDouble()) < 1e4
        ? Words.fixed(percent.getAsDouble(), 1)
        : Numbers.of(percent);
  }
}
