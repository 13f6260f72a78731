package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;

class ScanTest {
  private static final SplineCheck CHECK = SplineCheck.create();

  private static Table dilution(double bend, boolean withZero) {
    double[] x =
        IntStream.range(0, 24)
            .mapToDouble(i -> withZero && i < 2 ? 0 : Math.pow(10, Math.floor(i / 2.0) / 2))
            .toArray();
    return Simulated.table(
        x, t -> 39 - 3.3 * Math.log10(t + 0.3) + bend / (1 + t / 3), 0.1, new Random(1));
  }

  private static Table covariates(int count, int n, ToDoubleFunction<double[]> mean) {
    Random random = new Random(2);
    double[][] rows =
        IntStream.range(0, n)
            .mapToObj(i -> random.doubles(count, -1, 1).toArray())
            .toArray(double[][]::new);
    Table table =
        Table.of(
            "y",
            Arrays.stream(rows)
                .mapToDouble(row -> mean.applyAsDouble(row) + 0.2 * random.nextGaussian())
                .toArray());
    for (int j = 0; j < count; j++) {
      int column = j;
      table =
          table.with("x" + (j + 1), Arrays.stream(rows).mapToDouble(row -> row[column]).toArray());
    }
    return table;
  }

  private static Table groups(int levels, DoubleBinaryOperator mean) {
    int n = 12 * levels;
    Random random = new Random(3);
    double[] x = IntStream.range(0, n).mapToDouble(i -> i % 12 / 5.5 - 1).toArray();
    double[] y =
        IntStream.range(0, n)
            .mapToDouble(
                i -> mean.applyAsDouble(x[i], Math.floor(i / 12.0)) + 0.2 * random.nextGaussian())
            .toArray();
    return Table.of("x", x, "y", y)
        .with(
            Column.ofText(
                "g", IntStream.range(0, n).mapToObj(i -> "g" + i / 12).toArray(String[]::new)));
  }

  private static List<String> names(Result result) {
    return result.directions().stream().map(DirectionResult::name).toList();
  }

  /** The advice must be a term that mends the model. */
  private static void assertMended(String model, Table table) {
    String step = CHECK.model(model).run(table).nextStep().orElseThrow();
    assertThat(step).startsWith("Add ");
    assertThat(
            CHECK
                .model(model + " + " + step.substring(4, step.indexOf(" to the model")))
                .run(table)
                .tests()
                .get(0)
                .p()
                .value())
        .as(step)
        .isGreaterThan(0.01);
  }

  @Test
  void aBendAtTheLowEndOfADilutionSeriesIsFoundOnTheLogScale() {
    Table table = dilution(2, false);
    Result result = CHECK.model("y ~ log10(x)").run(table);
    assertThat(names(result)).containsExactly("log(x)", "x");
    assertThat(result.rejected()).isTrue();
    assertThat(result.fit().direction()).isEqualTo("log(x)");
    assertThat(result.fit().at()).containsExactly(Map.entry("x", 1.0));
    assertThat(result.fit().departure()).isPositive().isEqualTo(result.fit().maxDeparture());
    assertThat(result.warnings()).extracting(Warning::code).doesNotContain("autocorrelation");
    assertMended("y ~ log10(x)", table);
  }

  @Test
  void namedTestsStayOnTheMainDirectionAndAreToldOfTheScale() {
    SplineCheck check = CHECK.model("y ~ log10(x)");
    Table table = dilution(2, false);
    Result named = check.tests("lmp").run(table);
    assertThat(names(named)).containsExactly("x");
    assertThat(named.warnings())
        .anyMatch(
            each ->
                each.code().equals("poor-scale") && each.message().contains("--smooth 'log(x)'"));
    assertThat(check.run(table).test("lmp")).isEqualTo(named.test("lmp"));
    assertThat(names(check.scan(false).run(table))).containsExactly("x");
  }

  @Test
  void aZeroLiesOneMedianStepBelowTheLeastLog() {
    Table table = dilution(2, true);
    SplineCheck check = CHECK.model("y ~ log(x + 0.3)").tests("lmp");
    double[] logs =
        Arrays.stream(table.column("x").numbers()).map(x -> x == 0 ? 0 : Math.log10(x)).toArray();
    double byHand = check.smooth("u").run(table.with("u", logs)).test("lmp").p().log();
    assertThat(check.smooth("log(x)").run(table).test("lmp").p().log())
        .isCloseTo(byHand, within(1e-6));
    assertThat(check.scan(true).run(table).directions())
        .anySatisfy(each -> assertThat(each.p().log()).isCloseTo(byHand, within(1e-6)));
  }

  @Test
  void theLevelIsSharedByFamilyAndThenByDirection() {
    Result result =
        CHECK.model("y ~ .").tests("lmp").scan(true).run(covariates(3, 60, x -> x[0] + x[1]));
    assertThat(names(result))
        .containsExactlyInAnyOrder(
            "additive", "x1", "x2", "x3", "fitted()", "x1:x2", "x1:x3", "x2:x3");
    for (DirectionResult each : result.directions()) {
      double share = each.name().startsWith("x") ? 1 / 12.0 : 1 / 4.0;
      assertThat(each.adjusted().value())
          .isCloseTo(1 - Math.pow(1 - each.p().value(), 1 / share), within(1e-12));
    }
    assertThat(result.directions()).extracting(each -> each.adjusted().log()).isSorted();
    assertThat(result.test("lmp").p()).isEqualTo(result.directions().get(0).adjusted());
  }

  @Test
  void eachKindOfMisfitLeadsInItsOwnDirection() {
    Table crossed = covariates(3, 80, x -> x[0] + x[1] + x[0] * x[2]);
    Result interaction = CHECK.model("y ~ x3 + x2 + x1").run(crossed);
    assertThat(interaction.fit().direction()).isEqualTo("x3:x1");
    assertThat(interaction.warnings()).isEmpty();
    assertMended("y ~ x3 + x2 + x1", crossed);

    Result link =
        CHECK
            .model("y ~ .")
            .run(covariates(4, 80, x -> 3 * Math.exp(0.4 * Arrays.stream(x).sum())));
    assertThat(link.fit().direction()).isEqualTo("fitted()");
    assertThat(link.fit().at()).containsOnlyKeys("x1", "x2", "x3", "x4");
    assertThat(link.nextStep().orElseThrow()).contains("log(y)");

    Table apart = groups(2, (x, g) -> x + (2 * g - 1) * x * x);
    Result opposite = CHECK.model("y ~ g*x").run(apart);
    assertThat(opposite.fit().direction()).isEqualTo("x:g");
    assertThat(opposite.fit().atLevels()).containsOnlyKeys("g");
    assertMended("y ~ g*x", apart);
    assertMended("y ~ .", covariates(3, 80, x -> x[0] + x[1] * x[1]));
  }

  @Test
  void factorsAloneAreTestedAlongTheFittedValues() {
    Table table = groups(4, (x, g) -> (2 + x) * (1 + g));
    Result result = CHECK.model("y ~ g + factor(x)").run(table);
    assertThat(names(result)).containsExactly("fitted()");
    assertThat(result.rejected()).isTrue();
  }

  @Test
  void whatCannotBeExaminedIsSaid() {
    Result many = CHECK.model("y ~ x + g").tests("lmp").scan(true).run(groups(51, (x, g) -> x + g));
    assertThat(names(many)).containsExactlyInAnyOrder("x", "fitted()");
    assertThat(many.unexamined()).contains("curves within g (the limit is 50 levels)");

    // A parabola can take any shape at three doses, but the groups can still differ.
    Table table = groups(3, (x, g) -> g * x);
    Table three =
        table.with("x", Arrays.stream(table.column("x").numbers()).map(Math::rint).toArray());
    Result saturated = CHECK.model("y ~ x + I(x^2) + g").run(three);
    assertThat(saturated.fit().direction()).isEqualTo("x:g");
    assertThat(saturated.unexamined())
        .anyMatch(each -> each.startsWith("x (the data leave no room"));
  }

  @Test
  void oneRowThatComesTwiceNeitherRejectsNorIsDropped() {
    Table table =
        covariates(2, 60, x -> x[0] + x[1])
            .select(IntStream.rangeClosed(0, 60).map(i -> i % 60).toArray());
    Result result = CHECK.model("y ~ .").run(table);
    assertThat(result.n()).isEqualTo(61);
    assertThat(result.directions()).hasSize(5);
    assertThat(result.rejected()).isFalse();
  }

  @Test
  void threeDosesShowABendAndNoWiggles() {
    double[] x = IntStream.range(0, 18).mapToDouble(i -> i % 3).toArray();
    Result result = CHECK.run(Simulated.table(x, t -> t * t, 0.1, new Random(1)));
    assertThat(result.tests().get(0).leader().orElseThrow().finds()).isEqualTo("a bend");
  }

  @Test
  void aBasisThatNobodyChoseRaisesNoWarning() {
    SplineCheck check = CHECK.model("y ~ .").tests("lmp");
    Table table = covariates(4, 30, x -> x[0]);
    assertThat(check.run(table).warnings())
        .extracting(Warning::code)
        .doesNotContain("basis-reduced");
    assertThat(check.kernel("pspline").run(table).warnings())
        .extracting(Warning::code)
        .contains("basis-reduced");
  }

  @Test
  void aScanIsTheSameOnAnyThreadsAndAfterOtherResponses() {
    Table table = covariates(3, 40, x -> x[0] + 0.2 * x[0] * x[1]);
    List<DirectionResult> alone = CHECK.model("y ~ .").threads(1).run(table).directions();
    SplineCheck shared = CHECK.model("y ~ .").threads(3);
    shared.run(covariates(3, 40, x -> x[1] - x[2]));
    assertThat(shared.run(table).directions()).isEqualTo(alone);
  }

  @Test
  void aStudyOfTheScanHoldsItsLevelAndFindsAnInteraction() {
    Study study =
        Study.create()
            .uniform("x", 40, -1, 1)
            .uniform("z", 40, -1, 1)
            .truth("x + z + a*x*z")
            .vary("a", 0, 3)
            .replications(400);
    List<Power> power = CHECK.model("y ~ x + z").tests("lmp").scan(true).power(study);
    assertThat(power.get(0).estimate().orElseThrow()).isBetween(0.015, 0.08);
    assertThat(power.get(1).estimate().orElseThrow()).isGreaterThan(0.95);
  }
}
