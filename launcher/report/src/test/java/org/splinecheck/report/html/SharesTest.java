package org.splinecheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.splinecheck.api.Table;
import org.splinecheck.engine.SplineCheck;

class SharesTest {
  private static Shares shares(double[] x, double[] y) {
    Observations seen =
        Observations.of(
            SplineCheck.create()
                .model("y ~ x")
                .family("binomial")
                .tests("lmp")
                .nullMethod("davies")
                .run(Table.of("x", x, "y", y)));
    return Shares.of(seen, new Profile.Points(seen.all(), x, seen.response(), seen.residuals()));
  }

  @Test
  void eachOfAFewValuesIsAShareWithWilsonsInterval() {
    Shares shares =
        shares(
            Values.of(40, row -> row % 4), Values.of(40, row -> row / 4 < 2 * (row % 4) ? 1 : 0));
    assertThat(shares.points().x()).containsExactly(0, 1, 2, 3);
    assertThat(shares.points().response())
        .containsExactly(new double[] {0, 0.2, 0.4, 0.6}, within(1e-12));
    // R's prop.test(0, 10, correct = FALSE), and the same for 2 of 10.
    assertThat(shares.above()[0]).isCloseTo(0.2775328, within(1e-6));
    assertThat(0.2 + shares.below()[1]).isCloseTo(0.0566822, within(1e-6));
  }

  @Test
  void manyValuesArePooledEvenly() {
    Shares shares = shares(Values.of(400, row -> row), Values.of(400, row -> row % 4 == 0 ? 1 : 0));
    assertThat(shares.points().x()).hasSize(10);
    assertThat(shares.points().response())
        .containsExactly(Values.of(10, pool -> 0.25), within(1e-12));
  }
}
