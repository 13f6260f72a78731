package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.PValue;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.QuadraticForm;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.SmoothingSearch;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Statistic;

/** The tests, the p-values and the departure under a family, on simulated data. */
class FamilyTestingTest {
  private static final SplineCheck LINE = SplineCheck.create().model("y ~ x");

  private static Table draw(String family, int rows, double precision, DoubleUnaryOperator mean) {
    Family plugin = Objects.requireNonNull(LINE.plugins(Family.class).get(family));
    RandomGenerator random = new SplittableRandom(rows);
    double[] x = IntStream.range(0, rows).mapToDouble(row -> 4.0 * row / (rows - 1) - 2).toArray();
    double[] y =
        Arrays.stream(x)
            .map(t -> plugin.sampler(mean.applyAsDouble(t), precision).orElseThrow().draw(random))
            .toArray();
    return Table.of("x", x, "y", y);
  }

  private static double logistic(double eta) {
    return 1 / (1 + Math.exp(-eta));
  }

  @Test
  void aKnownDispersionIsTheLimitOfAnEstimatedOne() {
    double[] mu = IntStream.rangeClosed(1, 20).mapToDouble(k -> Math.pow(k, -4)).toArray();
    double[] squares = IntStream.rangeClosed(1, 20).mapToDouble(k -> k == 3 ? 19 : k % 3).toArray();
    Spectrum known = new Spectrum(mu, 24, 0).withKnownDispersion();
    double likelihood = 0;
    double risk = 0;
    for (double u = -5; u < 20; u += 1e-3) {
      double gain = 0;
      double saved = 0;
      double spent = 0;
      for (int k = 0; k < mu.length; k++) {
        double s = 1 / (1 + Math.exp(u) * mu[k]);
        gain += (1 - s) * squares[k] + Math.log(s);
        saved += (1 - s * s) * squares[k];
        spent += 1 - s;
      }
      likelihood = Math.max(likelihood, gain);
      risk = spent <= 12 ? Math.max(risk, saved - 2 * spent) : risk;
    }
    assertThat(SmoothingSearch.gml(known).find(squares, known.remainderDf()).score())
        .isCloseTo(likelihood, within(1e-5));
    assertThat(SmoothingSearch.gcv(known, 0.5).find(squares, known.remainderDf()).score())
        .isCloseTo(risk, within(1e-5));
  }

  @Test
  void largeCountsGetNormalTheoryWhichTheirOwnDrawsConfirm() {
    Table data = draw("poisson", 40, 1, x -> Math.exp(6 + 0.3 * x + 0.012 * x * x));
    SplineCheck check = LINE.family("poisson").tests("omnibus", "lmp", "gml", "gcv");
    List<TestResult> normal = check.run(data).tests();
    List<TestResult> drawn =
        check.nullMethod("parametric-bootstrap").draws(20_000).run(data).tests();
    assertThat(normal.get(1).p().method()).isEqualTo("davies");
    for (int i = 0; i < normal.size(); i++) {
      PValue p = drawn.get(i).p();
      assertThat(normal.get(i).p().value())
          .isCloseTo(p.value(), within(4 * p.stdError().orElseThrow() + 0.004));
    }
  }

  /** With 3,000 rows the draws are of a sample; a score that hides its form draws every row. */
  @ParameterizedTest
  @CsvSource({"150,binomial", "150,quasipoisson", "3000,binomial"})
  void projectedDrawsAgreeWithDrawsOfEveryRow(int rows, String family) {
    Statistic plain =
        new Statistic() {
          @Override
          public String name() {
            return "plain";
          }

          @Override
          public String description() {
            return "lmp, from the residuals";
          }

          @Override
          public Score prepare(Design design, Options options) {
            Score form = QuadraticForm.ratio(design.spectrum().eigenvalues());
            return observation -> 2 * form.of(observation);
          }
        };
    Table data =
        draw(family, rows, 1, x -> logistic(1.5 * x - Math.log(rows / 20.0) + 0.1 * x * x));
    List<TestResult> tests =
        SplineCheck.create(
                binder ->
                    com.google.inject.multibindings.MapBinder.newMapBinder(
                            binder, String.class, Statistic.class)
                        .addBinding("plain")
                        .toInstance(plain))
            .model("y ~ x")
            .family(family)
            .kernel("pspline:knots=8")
            .tests("lmp", "plain")
            .nullMethod("parametric-bootstrap")
            .draws(4000)
            .run(data)
            .tests();
    PValue p = tests.get(1).p();
    assertThat(tests.get(0).p().value())
        .isCloseTo(p.value(), within(5 * p.stdError().orElseThrow()));
  }

  @Test
  void smallCountsAreDrawnUnlessAMethodIsNamedWhichIsWarnedOf() {
    Table data = draw("binomial", 60, 1, x -> logistic(2 * x - 1));
    SplineCheck check = LINE.family("binomial").tests("lmp");
    Result drawn = check.run(data);
    assertThat(drawn.test("lmp").p().method()).isEqualTo("parametric-bootstrap");
    assertThat(drawn.warnings()).isEmpty();
    assertThat(check.threads(1).run(data).tests()).isEqualTo(drawn.tests());
    assertThat(check.nullMethod("davies").run(data).warnings())
        .extracting(Warning::code)
        .containsExactly("normal-approximation");
  }

  @Test
  void overdispersionIsToldFromMisfit() {
    SplineCheck check = LINE.family("poisson");
    Result spread = check.run(draw("quasipoisson", 80, 0.2, x -> Math.exp(4 + 0.3 * x)));
    assertThat(spread.rejected()).isTrue();
    assertThat(spread.warnings())
        .extracting(Warning::code)
        .contains("overdispersion", "fragile-verdict");
    Result bent = check.run(draw("poisson", 80, 1, x -> Math.exp(4 + 0.3 * x * x)));
    assertThat(bent.warnings()).isEmpty();
    assertThat(bent.checks())
        .anyMatch(each -> each.name().equals("overdispersion") && each.p().rejectsAt(0.05));
  }

  @Test
  void aModelThatIsFarOffHasWrongVariancesButNoOverdispersion() {
    SplineCheck check = LINE.family("poisson").draws(200);
    DoubleUnaryOperator valley = x -> Math.exp(1 + 0.9 * (x + 0.4) * (x + 0.4));
    Result exact = check.run(draw("poisson", 40, 1, valley));
    assertThat(exact.rejected()).isTrue();
    assertThat(exact.warnings()).isEmpty();
    assertThat(check.run(draw("quasipoisson", 40, 0.2, valley)).warnings())
        .extracting(Warning::code)
        .contains("overdispersion");
  }

  @Test
  void theBandHoldsTheTruthWhereTheModelsVariancesAreTooSmall() {
    Table data = draw("binomial", 50, 20_000, x -> 0.2 + 0.05 * x);
    Fit.Prediction fits =
        SplineCheck.create()
            .family("binomial")
            .weights("20000")
            .predictions("y ~ 0.005*exp(x)")
            .tests("lmp")
            .run(data)
            .fit()
            .predict(data);
    double[] x = data.column("x").numbers();
    assertThat(
            IntStream.range(0, x.length)
                .filter(
                    i -> Math.abs(fits.spline()[i] - 0.2 - 0.05 * x[i]) < 2 * fits.stdError()[i])
                .count())
        .isGreaterThan(43);
  }

  @Test
  void theDepartureOfOverconfidentPredictionsDoesNotChaseSingleRows() {
    SplineCheck check =
        SplineCheck.create().family("binomial").predictions("y ~ plogis(2.5*x)").tests("gml");
    // The true risk is at most 0.11 from the prediction.
    for (int rows = 200; rows < 220; rows++) {
      Result result = check.draws(200).run(draw("binomial", rows, 1, x -> logistic(1.5 * x)));
      assertThat(Math.abs(result.fit().departure())).isLessThan(0.35);
    }
  }

  @Test
  void theDepartureIsOnTheResponsesScaleHoweverFarOffTheModelIs() {
    Table data = draw("binomial", 50, 20_000, x -> 0.2 + 0.05 * x);
    SplineCheck check =
        SplineCheck.create()
            .family("binomial")
            .weights("20000")
            .predictions("y ~ 0.01*exp(x)")
            .tests("lmp");
    Result result = check.tolerance(0.1).run(data);
    double[] x = data.column("x").numbers();
    Fit.Prediction fits = result.fit().predict(data);
    for (int row = 0; row < x.length; row++) {
      assertThat(fits.model()[row]).isCloseTo(0.01 * Math.exp(x[row]), within(1e-12));
      assertThat(fits.spline()[row]).isCloseTo(0.2 + 0.05 * x[row], within(0.012));
      assertThat(result.fit().departures()[row])
          .isCloseTo(fits.spline()[row] - fits.model()[row], within(1e-6));
    }
    assertThat(result.tolerance().orElseThrow().verdict()).isEqualTo(Tolerance.Verdict.BEYOND);
    assertThat(check.tolerance(0.3).run(data).tolerance().orElseThrow().verdict())
        .isEqualTo(Tolerance.Verdict.WITHIN);
  }

  @Test
  void aFewRowsWithNoEventsDoNotCertifyARareRisk() {
    Table data = draw("binomial", 100, 1, x -> 1e-9);
    SplineCheck check =
        SplineCheck.create().family("binomial").predictions("y ~ 0.003 + 0.001*x").tests("lmp");
    assertThat(check.tolerance(0.1).run(data).tolerance().orElseThrow().verdict())
        .isEqualTo(Tolerance.Verdict.UNDECIDED);
  }

  @Test
  void aStudyDrawsFromAFamily() {
    Study study =
        Study.create()
            .even("x", 12, -2, 2)
            .truth("plogis(x + a*x^2)")
            .vary("a", 0, 0.6)
            .familyNoise("binomial", "40", "1")
            .replications(200);
    List<Power> cells =
        LINE.model("cbind(y, 40 - y) ~ x").family("binomial").tests("lmp").power(study);
    assertThat(cells.get(0).rejections()).isBetween(3L, 20L);
    assertThat(cells.get(1).rejections()).isGreaterThan(180);
  }

  @Test
  @Tag("slow")
  void theLevelHoldsInTheTailWhereCountsAreSmall() {
    Study study =
        Study.create()
            .even("x", 100, -2.5, 2.5)
            .truth("plogis(2.5*x)")
            .familyNoise("binomial", "1", "1")
            .replications(2000);
    assertThat(
            LINE.family("binomial").tests("omnibus").alpha(0.01).power(study).get(0).rejections())
        .isLessThan(33);
  }
}
