package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under a true model, p-values are uniform. Each bound is 3.3 standard errors. */
class LevelTest {
  private static void assertLevel(SplineCheck check, int replications, DoubleUnaryOperator mean) {
    Random random = new Random(11);
    double[] x = random.ints(24, 0, 30).mapToDouble(i -> i / 29.0).toArray();
    Map<String, Integer> rejections = new TreeMap<>();
    for (int i = 0; i < replications; i++) {
      for (TestResult test : check.run(Simulated.table(x, mean, 0.05, random)).tests()) {
        rejections.merge(test.name(), test.p().value() <= 0.1 ? 1 : 0, Integer::sum);
      }
    }
    assertThat(rejections)
        .isNotEmpty()
        .allSatisfy(
            (name, count) ->
                assertThat(count / (double) replications)
                    .as(name)
                    .isCloseTo(0.1, within(3.3 * Math.sqrt(0.09 / replications))));
  }

  @Test
  @Tag("slow")
  void everyTestHoldsItsLevel() {
    assertLevel(
        SplineCheck.create().tests("all").nullMethod("monte-carlo").draws(20_000),
        3000,
        t -> 1 + t);
  }

  @Test
  @Tag("slow")
  void twoStepsHoldTheirLevel() {
    assertLevel(
        SplineCheck.create()
            .kernel("pspline:degree=2,knots=5")
            .tests("omnibus,lmp,rlrt,lrt")
            .draws(20_000),
        2000,
        t -> 1 + t);
  }

  @ParameterizedTest
  @ValueSource(strings = {"permutation", "wild-bootstrap"})
  @Tag("slow")
  void resamplingHoldsItsLevel(String method) {
    assertLevel(
        SplineCheck.create().tests("lmp,gml").nullMethod(method).draws(99), 800, t -> 1 + t);
  }

  @Test
  void aLinearizedCurveHoldsItsLevel() {
    SplineCheck check =
        SplineCheck.create().curve("y ~ a*exp(b*x)").start(Map.of("a", 1.0, "b", -2.0));
    assertLevel(check.kernel("pspline:degree=0,knots=6").tests("lmp"), 1000, t -> Math.exp(-2 * t));
  }
}
