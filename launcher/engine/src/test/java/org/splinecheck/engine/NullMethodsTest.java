package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.NullSummary;
import org.splinecheck.api.PValue;
import org.splinecheck.api.Table;

class NullMethodsTest {
  private final Table table =
      Simulated.table(Simulated.even(40), t -> 0.8 * t * t, 0.25, new Random(6));
  private final SplineCheck check = SplineCheck.create();

  private PValue p(String test, String method) {
    return check.tests(test).nullMethod(method).run(table).tests().get(0).p();
  }

  @ParameterizedTest
  @CsvSource({
    "lmp, davies",
    "lmp:sigma=0.3, davies",
    "lmp:sigma=rice, davies",
    "gml, importance",
    "gcv, importance",
    "lmp, parametric-bootstrap",
    "lmp:sigma=0.3, parametric-bootstrap",
    "gml, parametric-bootstrap",
    "omnibus, auto"
  })
  void exactMethodsAgreeWithPlainSimulation(String test, String method) {
    PValue plain = p(test, "monte-carlo");
    PValue other = p(test, method);
    assertThat(plain.value()).isBetween(0.003, 0.3);
    assertThat(other.value())
        .isCloseTo(
            plain.value(),
            within(3.5 * Math.hypot(plain.stdError().orElseThrow(), other.stdError().orElse(0))));
  }

  @ParameterizedTest
  @CsvSource({
    "lmp, saddlepoint",
    "lmp:sigma=0.3, satterthwaite",
    "gml, scaled-mixture",
    "gml, permutation"
  })
  void approximationsComeClose(String test, String method) {
    assertThat(p(test, method).value()).isCloseTo(p(test, "auto").value(), withinPercentage(30));
  }

  @Test
  void theMixtureIsAChiSquareTailTimesTheShareOffTheBoundary() {
    Result result = check.tests("rlrt").nullMethod("mixture").run(table);
    double tail = Erf.erfc(Math.sqrt(result.test("rlrt").statistic() / 2));
    assertThat(result.test("rlrt").p().value())
        .isCloseTo(
            (1 - result.nullDistributions().get(0).massAtZero()) * tail, withinPercentage(1e-8));
    assertThat(result.test("rlrt").p().draws()).isEqualTo(5000);
  }

  @Test
  @Tag("slow")
  void autoResolvesWhatItCanAndBoundsTheRest() {
    Table bent = Simulated.table(Simulated.even(40), t -> 30 * t * t, 0.25, new Random(6));
    Result result = check.tests("omnibus,lmp,gml,gcv,f1").run(bent);
    assertThat(result.tests())
        .extracting(test -> test.p().isUpperBound())
        .containsExactly(false, false, false, false, true);
    assertThat(result.test("gml").p().method()).isEqualTo("importance");
    assertThat(result.test("gml").p().relativeError().orElseThrow()).isLessThan(0.05);
    assertThat(result.test("omnibus").p().value())
        .isBetween(result.test("omnibus").statistic(), 3.001 * result.test("omnibus").statistic());
    assertThat(check.run(table).tests())
        .allSatisfy(
            test ->
                assertThat(test.p().stdError().orElse(0))
                    .isLessThanOrEqualTo(Math.min(0.002, 0.05 * test.p().value())));
  }

  @Test
  void sklAtTheInterpolatingLimitHasThatLimitsProbability() {
    // Without noise GCV interpolates. So it does for some draws, and no draw can score higher.
    Result result =
        check
            .tests("skl:max-df=1")
            .draws(20_000)
            .run(Simulated.table(Simulated.even(8), t -> Math.sin(5 * t), 1e-6, new Random(1)));
    assertThat(result.test("skl").statistic()).isEqualTo(6.0 / 8);
    double atLimit =
        Arrays.stream(result.nullDistributions().get(0).sample())
                .filter(value -> value > 0.75 - 1e-6)
                .count()
            / 20_000.0;
    assertThat(atLimit).isGreaterThan(0.05);
    assertThat(result.test("skl").p().value()).isCloseTo(atLimit, within(1e-4));
  }

  @Test
  void omnibusSaysWhichPartSpoke() {
    Table wiggly =
        Simulated.table(
            Simulated.even(100), t -> 0.7 * Math.cos(10 * Math.PI * t), 1, new Random(6));
    assertThat(check.tests("omnibus").run(wiggly).tests().get(0).leader().orElseThrow().finds())
        .isEqualTo("finer wiggles");
    assertThat(check.tests("omnibus").run(table).tests().get(0).leader().orElseThrow().finds())
        .isEqualTo("a broad bend");
  }

  @Test
  void describedQuantilesCutTheirTails() {
    List<NullSummary> summaries =
        check.tests("lmp,rlrt").draws(50_000).run(table).nullDistributions();
    assertThat(summaries.get(0).method()).isEqualTo("davies");
    // Liu and Wang (2004, section 3.2) find about 0.7 of the mass at zero.
    assertThat(summaries.get(1).massAtZero()).isBetween(0.6, 0.72);
    for (NullSummary summary : summaries) {
      assertThat(
              Arrays.stream(summary.sample()).filter(value -> value > summary.q95()).count()
                  / 50_000.0)
          .isCloseTo(0.05, within(0.003));
    }
  }

  @Test
  void theBootstrapOfACurveAgreesWithItsLinearization() {
    Table decay =
        Simulated.table(
            Simulated.even(30), t -> Math.exp(-2 * t - 0.4 * t * t), 0.02, new Random(2));
    SplineCheck curve =
        check.curve("y ~ a*exp(b*x)").kernel("pspline:degree=0,knots=6").tests("lmp");
    PValue refitted =
        curve
            .nullMethod("parametric-bootstrap")
            .draws(2000)
            .run(decay)
            .tests()
            .get(0)
            .steps()
            .orElseThrow()
            .splineP();
    PValue linear = curve.run(decay).tests().get(0).steps().orElseThrow().splineP();
    assertThat(refitted.value())
        .isCloseTo(linear.value(), within(4 * refitted.stdError().orElseThrow()));
  }
}
