package org.splinecheck.report.html;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.splinecheck.engine.FamilyFit;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.report.words.Numbers;

/** The tables of the tests of one result. */
final class TestTables {
  private TestTables() {}

  static Markup of(Result result) {
    List<TestResult> tests = result.tests();
    double alpha = result.alpha();
    Markup tables =
        new HtmlTable<>(tests)
            .text("test", test -> Words.plugin(test.name(), test.options()))
            .number("statistic", test -> Numbers.of(test.statistic()))
            .number(
                "df",
                test -> test.df().stream().map(String::valueOf).collect(Collectors.joining(", ")))
            .number("p-value", test -> Numbers.p(test.p(), alpha))
            .number("simulation error", TestTables::simulationError)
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
                          + "; their p-values are not adjusted."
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
              .number(
                  "df",
                  test ->
                      steps(test).fDf()
                          + ", "
                          + (result.family().filter(FamilyFit::isDispersionKnown).isPresent()
                              ? "∞"
                              : steps(test).residualDf()))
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
