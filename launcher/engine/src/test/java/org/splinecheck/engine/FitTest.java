package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.Table;

class FitTest {
  private final SplineCheck check = SplineCheck.create().tests("lmp");
  private final double[] x = Simulated.even(200);

  @Test
  void aJumpAndAKinkAreEstimatedBesideABend() {
    Table table =
        Simulated.table(
            x,
            t -> Math.sin(5 * t) + (t > 0.3 ? 2 : 0) + 6 * Math.max(t - 0.7, 0),
            0.02,
            new Random(1));
    List<Fit.PartialCoefficient> found =
        check.model("y ~ x + I(x > 0.3) + pmax(x - 0.7, 0)").run(table).fit().coefficients();
    assertThat(found).hasSize(2);
    assertThat(found.get(0).estimate()).isCloseTo(2, within(3 * found.get(0).stdError()));
    assertThat(found.get(1).estimate()).isCloseTo(6, within(3 * found.get(1).stdError()));
  }

  @Test
  void termsThatOnlyMakeUpTheSplinesConstantHaveNoPartialEstimate() {
    Table table = Simulated.table(x, t -> 1 + 4 * t * t / (t * t + 0.09), 0.05, new Random(1));
    assertThat(check.curve("y ~ logistic4(x)").run(table).fit().coefficients())
        .extracting(Fit.PartialCoefficient::name)
        .containsExactly("ec50", "hill");
  }

  @Test
  @Tag("slow")
  void theBandCoversTheTruthAcrossTheCurve() {
    // Wahba's band holds its level on average over the design, not at each point.
    Random random = new Random(2);
    double covered = 0;
    for (int i = 0; i < 40; i++) {
      Table table = Simulated.table(x, t -> Math.sin(7 * t), 0.3, random);
      Fit.Prediction fit = check.run(table).fit().predict(table);
      covered +=
          IntStream.range(0, x.length)
              .filter(
                  j -> Math.abs(fit.spline()[j] - Math.sin(7 * x[j])) < 1.96 * fit.stdError()[j])
              .count();
    }
    assertThat(covered / (40 * x.length)).isBetween(0.93, 0.99);
  }

  @Test
  void aCurveOnManyRowsIsFoundWithoutAStart() {
    Table table =
        Simulated.table(Simulated.even(30_000), t -> 3 * Math.exp(-4 * t), 0.1, new Random(3));
    Coefficient rate =
        check.curve("y ~ a*exp(b*x)").kernel("pspline").run(table).model().coefficients().get(1);
    assertThat(rate.estimate().orElseThrow())
        .isCloseTo(-4, within(3 * rate.stdError().orElseThrow()));
  }
}
