package org.splinecheck.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.Column;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/** Fits under a family. The figures are those of R 4.2's glm and of MASS's glm.nb on these rows. */
class FamilyFitTest {
  private static final double[] X =
      IntStream.range(0, 24).mapToDouble(i -> i / 4.0 + 0.5).toArray();
  private static final double[] N = IntStream.range(0, 24).mapToDouble(i -> 5 + i % 4).toArray();
  private static final double[] S = {
    0, 1, 0, 2, 1, 1, 3, 2, 2, 4, 3, 5, 3, 3, 6, 5, 4, 5, 5, 8, 4, 6, 7, 7
  };
  private static final double[] K = {
    0, 3, 1, 0, 6, 2, 0, 9, 4, 1, 12, 3, 7, 2, 15, 5, 22, 6, 3, 18, 30, 9, 14, 41
  };
  private static final Table DATA = Table.of("x", X, "n", N).with("s", S).with("k", K);
  private static final SplineCheck CHECK = SplineCheck.create().tests("lmp").nullMethod("davies");
  private static final SplineCheck BINOMIAL = CHECK.family("binomial");

  @Test
  void aCountThatRepeatsByChanceStaysInTheFit() {
    Table tied = DATA.select(IntStream.range(0, 25).map(row -> row % 24).toArray());
    SplineCheck quasi = SplineCheck.create().family("quasipoisson").model("k ~ x");
    Result searched = quasi.tests("gml").draws(400).run(tied);
    assertThat(searched.n()).isEqualTo(25);
    assertThat(slope(searched)).isEqualTo(slope(quasi.tests("lmp").draws(400).run(tied)));
    assertThat(searched.tests()).isEqualTo(quasi.tests("gml").draws(400).run(DATA).tests());
    assertThat(searched.fit().edf()).isLessThan(15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      cbind(s, n - s) ~ x;    binomial;              0.89943136738;  0.14232284314; 14.361407354; 1;             58.625298645
      cbind(s, n - s) ~ x;    binomial:link=probit;  0.53313435239;  0.07682020964; 14.297068585; 1;             58.560959876
      cbind(s, n - s) ~ x;    binomial:link=cloglog; 0.54971072187;  0.08262590804; 16.213140306; 1;             60.477031597
      cbind(s, n - s) ~ x;    binomial:link=cauchit; 0.94354624702;  0.23211209707; 15.942796204; 1;             60.206687494
      cbind(s, n - s) ~ x;    quasibinomial;         0.89943136738;  0.10367785102; 14.361407354; 0.53066781898; 0
      k ~ x + offset(log(n)); poisson;               0.48516735434;  0.04788576866; 112.92799504; 1;             194.96357148
      k ~ x;                  quasipoisson:link=sqrt; 0.67546692371; 0.12627258564; 105.76511267; 4.5841201916;  0
      k ~ x;                  negative-binomial;     0.50630045329;  0.09799069892; 27.65507761;  1;             142.77304318
      k + 1 ~ x;              Gamma;                 -0.04508117596; 0.01000769125; 11.843792656; 0.50089305446; 145.15237066
      k + 1 ~ x;              gaussian:link=log;     0.5001948217;   0.12214338981; 1090.8346798; 49.583396146;  165.70852031
      """)
  void agreesWithR(
      String model,
      String family,
      double slope,
      double stdError,
      double deviance,
      double dispersion,
      double aic) {
    Result result = CHECK.model(model).family(family).run(DATA);
    assertThat(slope(result)).isCloseTo(slope, withinPercentage(1e-4));
    assertThat(result.model().coefficients().get(1).stdError().orElseThrow())
        .isCloseTo(stdError, withinPercentage(1e-4));
    assertThat(result.family().orElseThrow().deviance())
        .isCloseTo(deviance, withinPercentage(1e-5));
    assertThat(result.family().orElseThrow().dispersion())
        .isCloseTo(dispersion, withinPercentage(1e-4));
    assertThat(result.model().aic().orElse(0)).isCloseTo(aic, within(1e-6));
  }

  private static double slope(Result result) {
    return result.model().coefficients().get(1).estimate().orElseThrow();
  }

  @Test
  void everySpellingOfABinomialResponseGivesOneTest() {
    int[] rows =
        IntStream.range(0, 24)
            .flatMap(i -> IntStream.range(0, (int) N[i]).map(j -> 8 * i + j))
            .toArray();
    double[] y = Arrays.stream(rows).mapToDouble(row -> row % 8 < S[row / 8] ? 1 : 0).toArray();
    Table trials =
        Table.of("x", Arrays.stream(rows).mapToDouble(row -> X[row / 8]).toArray(), "y", y)
            .with(
                Column.ofText(
                    "word",
                    Arrays.stream(y).mapToObj(v -> v > 0 ? "Yes" : "no").toArray(String[]::new)))
            .with(
                Column.ofText(
                    "truth",
                    Arrays.stream(y)
                        .mapToObj(v -> v > 0 ? "true" : "FALSE")
                        .toArray(String[]::new)));
    Result counts = BINOMIAL.model("cbind(s, n - s) ~ x").run(DATA);
    Result words = BINOMIAL.model("word ~ x").run(trials);
    assertThat(words.family().orElseThrow().success()).contains("Yes");
    for (Result other :
        List.of(
            words,
            BINOMIAL.model("s/n ~ x").weights("n").run(DATA),
            BINOMIAL.model("y ~ x").run(trials),
            BINOMIAL.model("truth ~ x").run(trials),
            BINOMIAL.curve("cbind(s, n - s) ~ plogis(a + b*x)").run(DATA))) {
      assertThat(slope(other)).isCloseTo(slope(counts), within(1e-6));
      assertThat(other.test("lmp").p().value())
          .isCloseTo(counts.test("lmp").p().value(), within(1e-5));
    }
  }

  @Test
  void aCurveMayTouchALimitOfTheMean() {
    Table doses =
        Table.of(
            "dose", new double[] {0, 1, 2, 4, 8, 16}, "dead", new double[] {0, 5, 9, 12, 16, 18});
    Result result = BINOMIAL.curve("cbind(dead, 20 - dead) ~ dose/(half + dose)").run(doses);
    Result logistic =
        BINOMIAL
            .model("cbind(dead, 20 - dead) ~ offset(log(dose))")
            .smooth("dose")
            .run(doses.select(new int[] {1, 2, 3, 4, 5}));
    assertThat(Math.log(result.model().coefficients().get(0).estimate().orElseThrow()))
        .isCloseTo(-logistic.model().coefficients().get(0).estimate().orElseThrow(), within(1e-6));
  }

  @Test
  void theBestCurveMayLieOnALimitOfTheMean() {
    // R's optim on the likelihood, with the bottom at 0.
    Table assay =
        Table.of(
            "dose", new double[] {0, 0.3, 1, 3, 10, 30, 100, 300},
            "dead", new double[] {0, 0, 1, 4, 11, 16, 19, 19});
    Result result = BINOMIAL.curve("cbind(dead, 20 - dead) ~ logistic4(dose)").run(assay);
    assertThat(
            result.model().coefficients().stream()
                .mapToDouble(each -> each.estimate().orElseThrow())
                .toArray())
        .containsExactly(new double[] {0, 0.9619971, 8.308285, 1.401319}, within(2e-3));
    assertThat(result.family().orElseThrow().deviance()).isCloseTo(0.594863, within(5e-3));
    assertThat(result.warnings())
        .anyMatch(each -> each.code().equals("at-bound") && each.message().contains("0 on row 1"));
  }

  @Test
  void anAbsorbedFactorHasTheFitOfItsColumns() {
    int levels = 60;
    double[] level = IntStream.range(0, 4 * levels).mapToDouble(row -> row % levels).toArray();
    double[] x = IntStream.range(0, level.length).mapToDouble(row -> Math.sin(row * row)).toArray();
    double[] y = IntStream.range(0, level.length).mapToDouble(row -> K[row % 23]).toArray();
    Table data = Table.of("x", x, "g", level).with("y", y);
    String columns =
        IntStream.range(1, levels).mapToObj(j -> " + I(g == " + j + ")").collect(joining());
    SplineCheck check = CHECK.family("negative-binomial").smooth("x");
    Result absorbed = check.model("y ~ x + offset(x^2) + factor(g)").run(data);
    Result plain = check.model("y ~ x + offset(x^2)" + columns).run(data);
    assertThat(slope(absorbed)).isCloseTo(slope(plain), within(1e-7));
    assertThat(absorbed.test("lmp").p().value())
        .isCloseTo(plain.test("lmp").p().value(), withinPercentage(1e-3));
    assertThatThrownBy(() -> check.model("y*(g != 7) ~ x + factor(g)").run(data))
        .hasMessageContaining("separated: factor(g)7 predicts");
  }

  @Test
  void countsThatVaryLessThanPoissonOnesHaveItsFit() {
    assertThat(slope(CHECK.family("negative-binomial").model("s ~ x").run(DATA)))
        .isCloseTo(slope(CHECK.family("poisson").model("s ~ x").run(DATA)), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x > 3 ~ n + x;          binomial;              x predicts the response perfectly in every row
      x > 3 ~ x;              binomial:link=probit;  x predicts
      x > 3 ~ x;              binomial:link=cloglog; x predicts
      x > 3 ~ x;              binomial:link=cauchit; x predicts
      k > 4 ~ x + I(k > 20);  binomial;              I(k > 20) predicts the response perfectly in some rows (row 17
      k ~ x + I(k == 0);      poisson;               I(k == 0) predicts
      x + n > 10 ~ x + n;     binomial;              x, n together predict
      k*(n > 5) ~ x + factor(n); poisson;            n = 5 predicts the response perfectly in some rows
      k > 99 ~ x;             binomial;              is 0 in every row
      """)
  void separationNamesTheTerm(String model, String family, String words) {
    assertThatThrownBy(() -> CHECK.model(model).family(family).run(DATA))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("separat")
        .hasMessageContaining(words);
  }

  @Test
  void aFarRowThatIsPredictedPerfectlyIsNoSeparation() {
    double[] far = X.clone();
    far[23] = 1e6;
    Table data = DATA.with("x", far);
    SplineCheck check = BINOMIAL.model("k > 4 ~ x");
    assertThat(slope(check.run(data)))
        .isCloseTo(slope(check.run(data.select(IntStream.range(0, 23).toArray()))), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      k - 1 ~ x;           poisson;  is -1 on row 1, but a count cannot be negative
      k/2 ~ x;             poisson;  is 1.5 on row 2, but a count is a whole number
      k ~ x;               gamma;    is 0 on row 1
      s ~ x;               binomial; is 2 on row 4, but a proportion
      1 + (k > 4) ~ x;     binomial; Name the success, as in 'y == 2 ~ x'
      factor(k > 4) ~ x;   binomial; A response takes no factor()
      s/n ~ x;             binomial; on row 2, but that is no whole number of successes
      cbind(s, 4 - s) ~ x; binomial; 4 - s is -1 on row 12
      cbind(s, n - s) ~ x; poisson;  Use it with --family binomial
      """)
  void anImpossibleResponseIsRefusedWithItsRow(String model, String family, String words) {
    assertThatThrownBy(() -> CHECK.model(model).family(family).run(DATA))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource({
    "test,lrt",
    "test,pure-error",
    "test,fan-huang",
    "test,lmp:sigma=rice",
    "test,hosmer-lemeshow",
    "null,permutation",
    "null,wild-bootstrap",
    "errors,ar1"
  })
  void whatDoesNotSuitAFamilySaysSo(String option, String value) {
    assertThatThrownBy(() -> CHECK.model("k ~ x").family("poisson").option(option, value).run(DATA))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("family");
  }

  @Test
  void hosmerLemeshowGroupsTheTrialsAtTheirDeciles() {
    // R: the trials one to a row, cut at quantile(p, 0:10/10).
    TestResult test =
        BINOMIAL
            .model("cbind(s, n - s) ~ x")
            .tests("hosmer-lemeshow:chi-square=true")
            .nullMethod("auto")
            .run(DATA)
            .tests()
            .get(0);
    assertThat(test.statistic()).isCloseTo(1.9383683696, within(1e-7));
    assertThat(test.p().value()).isCloseTo(0.98284334493, within(1e-7));
  }

  @Test
  void predictionsHaveTheirInterceptSlopeAndBrierScore() {
    Result result = BINOMIAL.predictions("cbind(s, n - s) ~ plogis(x/2 - 2)").run(DATA);
    CalibrationFit fit = result.calibration().orElseThrow();
    assertThat(fit.intercept().orElseThrow()).isCloseTo(0.56186702592, within(1e-8));
    assertThat(fit.slope().orElseThrow()).isCloseTo(1.7988627348, within(1e-8));
    assertThat(fit.brier()).isCloseTo(0.18640430429, within(1e-9));
    assertThat(result.model().coefficients()).isEmpty();
    assertThat(result.rejected()).isTrue();
  }

  @Test
  void certainPredictionsAreTestedWithAWord() {
    Result result = BINOMIAL.predictions("k > 4 ~ pmin(1, pmax(0, (x - 1)/4))").run(DATA);
    assertThat(result.warnings())
        .anyMatch(
            each ->
                each.code().equals("certain-predictions")
                    && each.message().contains("9 predictions")
                    && each.message().contains("1 proved wrong (row 19)"));
    assertThatThrownBy(() -> BINOMIAL.predictions("k > 4 ~ x").run(DATA))
        .hasMessageContaining("1.25 on row 4");
  }

  @Test
  void classesAndClustersAreNotTakenForPredictions() {
    assertThatThrownBy(() -> BINOMIAL.predictions("k > 4 ~ I(x > 3)").run(DATA))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("classes and not probabilities");
    assertThatThrownBy(() -> CHECK.predictions("k ~ x").cluster("n").run(DATA))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be combined with --predictions");
  }
}
