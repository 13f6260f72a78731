package org.splinecheck.report.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.splinecheck.engine.Coefficient;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.KernelFit;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.report.words.Numbers;

/** The tables of one result. */
final class ResultTables {
  private static final String ALL_IN_JSON = "--format json gives them all.";

  private ResultTables() {}

  static Markup tests(Result result) {
    List<TestResult> tests = result.tests();
    double alpha = result.alpha();
    Markup tables =
        new HtmlTable<>(tests)
            .text("test", test -> Words.plugin(test.name(), test.options()))
            .number("statistic", test -> Numbers.of(test.statistic()))
            .number("p-value", test -> Numbers.p(test.p(), alpha))
            .number("simulation error", ResultTables::simulationError)
            .text("null method", test -> test.p().method())
            .number("draws", test -> draws(test.p().draws()))
            .markup();
    if (result.directions().size() > 1) {
      tables.add(
          Words.aside(
              "The first test gives the verdict. Its p-value covers all the directions, and its statistic is that of "
                  + result.fit().direction()
                  + "."
                  + (tests.size() > 1
                      ? " The others were taken only along "
                          + String.join(", ", result.kernel().smooth())
                          + ", and are not adjusted."
                      : "")));
    } else if (tests.size() > 1) {
      tables.add(Words.aside("The first test gives the verdict."));
    }
    List<TestResult> stepped = tests.stream().filter(test -> test.steps().isPresent()).toList();
    if (!stepped.isEmpty()) {
      tables.add(
          new HtmlTable<>(stepped)
              .text("test", test -> Words.test(test, tests))
              .number("F", test -> Numbers.of(steps(test).fStatistic()))
              .number("df", test -> steps(test).fDf() + ", " + steps(test).residualDf())
              .number("p, M1 against M2", test -> Numbers.p(steps(test).fP()))
              .number("p, M2 against M3", test -> Numbers.p(steps(test).splineP()))
              .markup());
      tables.add(
          Words.aside(
              "These tests take two steps: M1 is the model, M2 adds the kernel's unpenalized terms,"
                  + " and M3 adds the spline. The p-value above is 1 − (1 − the smaller p)²."));
    }
    return tables;
  }

  static Markup coefficients(Result result, int bytes) {
    Markup tables =
        new HtmlTable<>(result.model().coefficients())
            .text("coefficient", Coefficient::name)
            .number(
                "estimate",
                each ->
                    each.estimate().isEmpty()
                        ? "aliased"
                        : Numbers.of(each.estimate().getAsDouble(), 6))
            .number("standard error", each -> Numbers.of(each.stdError()))
            .markup(bytes / 2, ALL_IN_JSON);
    if (!result.fit().coefficients().isEmpty() && result.fit().maxDeparture() > 0) {
      tables.add(
          new HtmlTable<>(result.fit().coefficients())
              .text("with the spline added", Fit.PartialCoefficient::name)
              .number("estimate", each -> Numbers.of(each.estimate(), 6))
              .number("standard error", each -> Numbers.of(each.stdError()))
              .number("Denby-Speckman", each -> Numbers.of(each.speckman(), 6))
              .markup(bytes / 2, ALL_IN_JSON));
    }
    return tables;
  }

  static Markup settings(Result result) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "data",
        Words.count(result.n(), "row")
            + (result.rowsDropped() == 0 ? "" : "; " + result.rowsDropped() + " left out"));
    facts.put(
        "residual sum of squares",
        Numbers.of(result.model().rss(), 6) + " on " + result.model().df() + " degrees of freedom");
    facts.put("errors", result.errors().description());
    KernelFit kernel = result.directions().get(0).kernel();
    facts.put(
        "alternative",
        Words.plugin(kernel.name(), kernel.options())
            + " in "
            + String.join(", ", kernel.smooth())
            + ", of rank "
            + kernel.rank());
    facts.put(
        "model plus spline",
        Numbers.of(result.fit().edf())
            + " effective degrees of freedom; error standard deviation "
            + Numbers.of(result.fit().sigma()));
    return facts(facts);
  }

  /** Returns a table of names and values. */
  static Markup facts(Map<String, String> facts) {
    Markup table = new Markup().open("table", "class", "facts").open("tbody");
    facts.forEach(
        (name, value) ->
            table.open("tr").element("th", name, "scope", "row").element("td", value).close());
    return table.close().close();
  }

  private static TestResult.Steps steps(TestResult test) {
    return test.steps().orElseThrow();
  }

  private static String simulationError(TestResult test) {
    return test.p().relativeError().isPresent() && !test.p().isUpperBound()
        ? Numbers.of(100 * test.p().relativeError().getAsDouble(), 2) + "% of p"
        : "";
  }

  private static String draws(long draws) {
    return draws == 0 ? "" : String.format(Locale.ROOT, "%,d", draws);
  }
}
