package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.expression.Expression;

/** Curves and calibrations from end to end, on simulated data. */
class CurvesTest {
  private static final int ROWS = 36;
  private static final SplineCheck CHECK = SplineCheck.create().tests("lmp").threads(1);

  /** Twelve values of t from 0, each three times, in the groups a, b and c. */
  private static Table table(String truth, double sd) {
    Table design =
        Table.of("t", IntStream.range(0, ROWS).mapToDouble(i -> Math.floor(i / 3.0)).toArray())
            .with(
                Column.ofText(
                    "g",
                    IntStream.range(0, ROWS)
                        .mapToObj(i -> "abc".substring(i % 3, i % 3 + 1))
                        .toArray(String[]::new)));
    Random random = new Random(1);
    return design.with(
        "y",
        Arrays.stream(values(truth, design))
            .map(mean -> mean + sd * random.nextGaussian())
            .toArray());
  }

  private static double[] values(String expression, Table table) {
    return Expression.parse(expression).evaluate(table, Map.of());
  }

  private static Coefficient named(Result result, String name) {
    return Stream.concat(result.model().coefficients().stream(), result.model().derived().stream())
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static void assertSameFit(Result a, Result b) {
    assertThat(a.model().df()).isEqualTo(b.model().df());
    assertThat(a.model().rss()).isCloseTo(b.model().rss(), withinPercentage(1e-6));
    assertThat(a.test("lmp").p().value())
        .isCloseTo(b.test("lmp").p().value(), withinPercentage(1e-2));
  }

  private static void assertSame(Coefficient a, Coefficient b) {
    assertThat(a.estimate().orElseThrow())
        .isCloseTo(b.estimate().orElseThrow(), withinPercentage(1e-3));
    assertThat(a.stdError().orElseThrow())
        .isCloseTo(b.stdError().orElseThrow(), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exponential | 1 + exp(0.2*t) | 1990
          gompertz | 9*exp(-4*exp(-0.4*t)) | 1990
          SSgompertz | 9*exp(-4*exp(-0.4*t)) | 1990
          logistic | 9*plogis(t, 5, 1.5) | 1990
          SSfpl | 1 + 9*plogis(t, 5, 1.5) | 1990
          asymptotic | 9 - 8*exp(-0.4*t) | 1990
          SSbiexp | 9*exp(-1.5*t) + 5*exp(-0.15*t) | 1990
          nelson_siegel | 5 + (4*t - 2)*exp(-0.6*t) | 1990
          power | t^0.7 | 0
          michaelis_menten | 9*t/(2 + t) | 0
          logistic5 | 9/(1 + (3/t)^3)^0.6 | 0
          SSweibull | 9 - 8*exp(-(t/5)^2) | 0
          """)
  void theOriginAndUnitOfXChangeNothing(String curve, String truth, int origin) {
    Table table = table(truth, 0.05);
    SplineCheck check = CHECK.curve("y ~ " + curve + "(x)");
    Result plain = check.run(table.with("x", values("t", table)));

    for (String x : List.of("t + " + origin, "1e-9*(t + " + origin + ")", "60*t + 1e6*" + origin)) {
      assertSameFit(check.run(table.with("x", values(x, table))), plain);
    }
  }

  @Test
  void reportsParametersForXAsItStands() {
    Table table = table("1 + exp(0.2*t)", 0.05);
    table = table.with("year", values("t + 1990", table));
    Result named = CHECK.curve("y ~ exponential(year)").run(table);
    Result typed = CHECK.curve("y ~ offset + scale*exp(rate*year)").run(table);

    assertSame(named(named, "scale"), named(typed, "scale"));
    assertSame(
        named(named, "doubling_time"), named(CHECK.curve("y ~ a + b*2^(t/d)").run(table), "d"));
    Result far = CHECK.curve("y ~ exponential(t + 1e6)").run(table);
    assertSame(
        named(far, "scale (rescaled)"),
        named(CHECK.curve("y ~ exponential(t)").run(table), "scale"));
    assertThat(far.warnings()).extracting(Warning::code).contains("rescaled-parameter");
    Table remote = table.with("x", values("t + 1e4", table));
    assertThatThrownBy(() -> CHECK.curve("y ~ a + b*exp(c*x)").run(remote))
        .hasMessageContaining("(x - 10000)")
        .hasMessageNotContaining("plateau");
  }

  @Test
  void theDosesOfLogistic5GiveTheirSharesOfTheResponse() {
    Result result = CHECK.curve("y ~ logistic5(t)").run(table("9/(1 + (t/4)^3)^0.6", 0.03));
    double top = named(result, "top").estimate().orElseThrow();
    double bottom = named(result, "bottom").estimate().orElseThrow();
    double[] doses =
        Stream.of("ec10", "ec50", "ec90")
            .mapToDouble(name -> named(result, name).estimate().orElseThrow())
            .toArray();

    assertThat(
            Arrays.stream(result.fit().predict(Table.of("t", doses)).model())
                .map(y -> (top - y) / (top - bottom))
                .toArray())
        .containsExactly(new double[] {0.1, 0.5, 0.9}, within(1e-6));
  }

  @Test
  void aParameterForEachLevelIsOneForEachIndicator() {
    Table table = table("9*t/(t + 1 + (g == 'b') + 4*(g == 'c'))", 0.1);
    Result spelt =
        CHECK.curve("y ~ v*t/(t + ka*(g == 'a') + kb*(g == 'b') + kc*(g == 'c'))").run(table);

    for (String curve :
        List.of("v*t/(km[g] + t)", "michaelis_menten(t, km[g])", "SSmicmen(t, V, km[g])")) {
      Result result = CHECK.curve("y ~ " + curve).run(table);
      assertSameFit(result, spelt);
      assertSame(named(result, "km[c]"), named(spelt, "kc"));
    }
  }

  @Test
  void onlyACurveHasParametersByLevel() {
    assertThatThrownBy(() -> CHECK.model("y ~ b[g]*t").run(table("t", 1)))
        .hasMessageContaining("g/x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v*t/(k + t) | v=0:8,k=0: | 8*t/(k + t)
          michaelis_menten(t) | km=3: | v*t/(3 + t)
          a + b*t | a=:0 | b*t
          v*t/(k + t) | v=0:99,k=0:50 | v*t/(k + t)
          """)
  void aParameterOnItsBoundIsANumber(String curve, String bounds, String held) {
    Table table = table("9*t/(2 + t)", 0.5);
    Result result = CHECK.curve("y ~ " + curve).option("bounds", bounds).run(table);

    assertSameFit(result, CHECK.curve("y ~ " + held).run(table));
    assertThat(result.warnings().stream().anyMatch(each -> each.code().equals("at-bound")))
        .isEqualTo(!curve.equals(held));
    assertThat(result.warnings()).extracting(Warning::code).doesNotContain("aliased-terms");
  }

  @Test
  void boundsChooseAmongMinima() {
    Result result = CHECK.curve("y ~ a*sin(w*t)").bounds("w", 4, 6).run(table("sin(1.1*t)", 0.05));

    assertThat(named(result, "w").estimate().orElseThrow())
        .isCloseTo(2 * Math.PI - 1.1, within(0.01));
    assertThatThrownBy(() -> CHECK.option("bounds", "w=6:4")).hasMessageContaining("LOW:HIGH");
    assertThatThrownBy(() -> CHECK.curve("y ~ a*t").bounds("b", 0, 1).run(table("t", 1)))
        .hasMessageContaining("no parameter");
  }

  @Test
  void aSubsetIsTheTableWithoutTheOtherRows() {
    Table table = table("t^2", 1);
    SplineCheck check = CHECK.model("y ~ t").subset("g != 'b' & t < 9");
    Result result = check.run(table);

    assertSameFit(
        result,
        CHECK
            .model("y ~ t")
            .run(table.select(IntStream.range(0, 27).filter(i -> i % 3 != 1).toArray())));
    assertThat(result.rowsDropped()).isZero();
    assertThat(check.runBy(table, "g"))
        .extracting(group -> group.group().get("g"))
        .containsExactly("a", "c");
    assertThatThrownBy(() -> check.subset("g == a").run(table)).hasMessageContaining("g == \"a\"");
    assertThatThrownBy(() -> check.subset("g == 'z'").run(table))
        .hasMessageContaining("g is a, b, c");
    assertThatThrownBy(() -> check.subset("g != 'B'").run(table))
        .hasMessageContaining("Write \"b\"");
  }

  @ParameterizedTest
  @CsvSource({"t, t + I(t^2)", "0 + t, 0 + t + I(t^2)", "t + I(t^2) + g, t + I(t^2) + I(t^3) + g"})
  void mandelComparesNestedModels(String smaller, String larger) {
    Table table = table("sqrt(t)", 0.2);
    SplineCheck check = CHECK.weights("1/(1 + t)");
    Result result = check.model("y ~ " + smaller).tests("mandel").run(table);
    ModelFit more = check.model("y ~ " + larger).run(table).model();

    assertThat(result.test("mandel").statistic())
        .isCloseTo((result.model().rss() / more.rss() - 1) * more.df(), withinPercentage(1e-8));
  }

  /** The values are those of R's lm(y ~ x, weights = 1/x), with AIC, summary and confint. */
  @Test
  void givesRsFigures() {
    Table table =
        Table.of("x", new double[] {1, 2, 3, 4, 5, 6}, "y", new double[] {2, 3, 7, 8, 9, 14});
    ModelFit model = CHECK.model("y ~ x").weights("1/x").run(table).model();

    assertThat(
            new double[] {
              model.aic().orElseThrow(),
              model.rSquared().orElseThrow(),
              model.coefficients().get(1).low().orElseThrow()
            })
        .containsExactly(new double[] {21.3445817765, 0.9515521194, 1.4913091171}, within(1e-8));
    assertThat(model.aicc().orElseThrow() - model.aic().orElseThrow()).isCloseTo(12, within(1e-10));
  }

  @Test
  void readsEachLevelBackThroughTheModel() {
    Result result = CHECK.curve("y ~ michaelis_menten(t)").run(table("9*t/(0.1 + t)", 0.3));
    double top = named(result, "vmax").estimate().orElseThrow();
    double km = named(result, "km").estimate().orElseThrow();

    assertThat(result.levels()).hasSize(12).anyMatch(level -> level.mean() > top);
    for (Level level : result.levels()) {
      assertThat(level.backCalculated().isPresent()).isEqualTo(level.mean() < top);
      level
          .backCalculated()
          .ifPresent(
              x ->
                  assertThat(x)
                      .isCloseTo(km * level.mean() / (top - level.mean()), withinPercentage(1e-6)));
    }
    assertThat(
            CHECK
                .model("y ~ poly(t, 2)")
                .run(table("(t - 5.5)^2", 0.1))
                .levels()
                .get(3)
                .backCalculated())
        .isEmpty();
  }

  @Test
  void theLevelsIntervalsCoverNinetyPerCent() {
    Random random = new Random(2);
    Table design = table("0", 0);
    SplineCheck check = CHECK.model("y ~ t").weights("1/(1 + t)^2");
    double covered =
        IntStream.range(0, 150)
            .boxed()
            .flatMap(
                set ->
                    check
                        .run(
                            design.with(
                                "y",
                                Arrays.stream(values("t", design))
                                    .map(t -> t + (1 + t) * random.nextGaussian())
                                    .toArray()))
                        .levels()
                        .stream())
            .mapToInt(
                level -> level.low().orElseThrow() < 0 && level.high().orElseThrow() > 0 ? 1 : 0)
            .average()
            .orElseThrow();

    assertThat(covered).isBetween(0.87, 0.93);
  }

  @Test
  void aRelativeToleranceSeesWhatAShareOfTheRangeMisses() {
    Table table = table("2^t*(1 + 0.2*(t == 2))", 0.002);
    SplineCheck check = CHECK.model("y ~ I(2^t)").weights("1/4^t").tests("pure-error");

    assertThat(check.tolerancePercent(5).run(table).tolerance().orElseThrow().verdict())
        .isNotEqualTo(Tolerance.Verdict.BEYOND);
    assertThat(check.relativeTolerance(5).run(table).tolerance().orElseThrow().verdict())
        .isEqualTo(Tolerance.Verdict.BEYOND);
    assertThat(check.relativeTolerance(40).run(table).tolerance().orElseThrow().verdict())
        .isEqualTo(Tolerance.Verdict.WITHIN);
    assertThat(
            check.relativeTolerance(5).tolerance(2).run(table).tolerance().orElseThrow().verdict())
        .isNotEqualTo(Tolerance.Verdict.BEYOND);
    assertThatThrownBy(() -> check.option("relative-tolerance", "0.5"))
        .hasMessageContaining("such as 5%");
  }

  @Test
  void aNamedCurveCanBeAStudysTruth() {
    Study study = Study.create().even("x", 20, 0, 9).vary("km", 1, 3).replications(40);
    SplineCheck check = CHECK.model("y ~ x");

    assertThat(check.power(study.truth("1 - michaelis_menten(2*x, vmax = 2 + 3)")))
        .isEqualTo(check.power(study.truth("1 - (2 + 3)*(2*x)/(km + 2*x)")));
  }
}
