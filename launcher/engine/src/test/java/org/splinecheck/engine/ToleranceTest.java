package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Tolerance.Verdict;

class ToleranceTest {
  private static final SplineCheck CHECK = SplineCheck.create();

  private static Verdict verdict(SplineCheck check, Table table) {
    return check.run(table).tolerance().orElseThrow().verdict();
  }

  @Test
  void aNarrowBumpIsNeverWithin() {
    SplineCheck check = CHECK.tests("lmp").tolerance(1);
    DoubleUnaryOperator bump = t -> t + 2 * Math.exp(-0.5 * Math.pow((t - 0.4) / 0.03, 2));
    assertThat(
            Simulated.share(
                100,
                1,
                random ->
                    verdict(check, Simulated.table(Simulated.even(40), bump, 1, random))
                        == Verdict.WITHIN))
        .isLessThan(0.03);
  }

  @Test
  void aTrueLineIsWithinAWideToleranceAndNeverBeyond() {
    SplineCheck check = CHECK.tests("lmp").tolerancePercent(25);
    assertThat(
            Simulated.share(
                50,
                1,
                random ->
                    verdict(check, Simulated.table(Simulated.even(200), t -> t, 1, random))
                        == Verdict.WITHIN))
        .isGreaterThan(0.9);
    Result tight =
        CHECK.tolerance(1e-6).run(Simulated.table(Simulated.even(50), t -> t, 1, new Random(2)));
    assertThat(tight.rejected()).isFalse();
    assertThat(tight.tolerance().orElseThrow().verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aWaveThatGcvFindsIsDrawnAndIsBeyond() {
    Table wave =
        Simulated.table(
            Simulated.even(150), t -> t + Math.cos(24 * Math.PI * t), 0.8, new Random(1));
    Result result = CHECK.tolerance(0.3).run(wave);
    assertThat(result.test("gml").p().value()).isGreaterThan(result.test("gcv").p().value());
    assertThat(result.fit().maxDeparture()).isGreaterThan(0.7);
    assertThat(result.tolerance().orElseThrow().verdict()).isEqualTo(Verdict.BEYOND);
  }

  @Test
  void oneLevelThatIsOffIsNamedWithItsMeanResidual() {
    double[] x = IntStream.range(0, 40).mapToDouble(i -> i % 8).toArray();
    Result result =
        CHECK.tolerance(0.5).run(Simulated.table(x, t -> t + (t == 3 ? 2 : 0), 0.1, new Random(1)));
    Tolerance tolerance = result.tolerance().orElseThrow();
    double[] residuals = result.fit().residuals();
    assertThat(tolerance.verdict()).isEqualTo(Verdict.BEYOND);
    assertThat(tolerance.resolution()).isEqualTo("each value of x");
    assertThat(tolerance.window().orElseThrow().place()).isEqualTo("x = 3");
    assertThat(tolerance.window().orElseThrow().mean())
        .isCloseTo(
            IntStream.range(0, 5).mapToDouble(i -> residuals[3 + 8 * i]).sum() / 5, within(1e-12));
  }

  @Test
  void theSplineNeverInterpolatesAFewPoints() {
    SplineCheck check = CHECK.curve("y ~ michaelis_menten(x)").tests("lmp");
    double[] x = {1, 2, 3, 5, 8, 12, 20, 30};
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      Fit fit = check.run(Simulated.table(x, t -> 10 * t / (3 + t), 0.1, random)).fit();
      assertThat(fit.edf()).isLessThan(3 + 5 / 2.0 + 1e-6);
      assertThat(fit.sigma()).isGreaterThan(0.005);
    }
  }
}
