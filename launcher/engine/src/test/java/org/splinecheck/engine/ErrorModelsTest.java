package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.Table;

/** Quick versions of the studies in examples/studies. */
class ErrorModelsTest {
  private final SplineCheck check =
      SplineCheck.create().kernel("pspline:knots=8").tests("gml").nullMethod("auto").draws(199);
  private final double[] x = Simulated.even(60);

  private static double rejections(SplineCheck check, Function<Random, Table> data) {
    return Simulated.share(600, 1, random -> check.run(data.apply(random)).rejected());
  }

  @Test
  void aKnownCorrelationGivesWhatItsEstimateGave() {
    Table table = Simulated.autoregressive(Simulated.even(60), t -> t * t, 0.5, 0.2, new Random(1));
    SplineCheck lmp = SplineCheck.create().tests("lmp");
    Result estimated = lmp.errors(ErrorModel.AR1).run(table);
    Result known =
        lmp.errorCovariance("ar1:rho=" + estimated.errors().rho().orElseThrow()).run(table);
    assertThat(estimated.errors().rho().orElseThrow()).isBetween(0.2, 0.8);
    assertThat(known.tests()).isEqualTo(estimated.tests());
  }

  @Test
  @Tag("slow")
  void whiteningRestoresTheLevelAndKeepsPower() {
    SplineCheck modelled = check.errors(ErrorModel.AR1).nullMethod("monte-carlo").draws(1999);
    Function<Random, Table> line = random -> Simulated.autoregressive(x, t -> t, 0.6, 0.2, random);
    assertThat(rejections(check.nullMethod("monte-carlo"), line)).isGreaterThan(0.4);
    assertThat(rejections(modelled, line)).isBetween(0.02, 0.08);
    assertThat(
            rejections(
                modelled,
                random -> Simulated.autoregressive(x, t -> 2.5 * t * t, 0.6, 0.2, random)))
        .isGreaterThan(0.7);
  }

  @Test
  @Tag("slow")
  void aModelledVarianceRestoresTheLevel() {
    Function<Random, Table> line =
        random ->
            Table.of(
                "x",
                x,
                "y",
                Arrays.stream(x).map(t -> t + (0.05 + t * t) * random.nextGaussian()).toArray());
    SplineCheck modelled = check.errors(ErrorModel.UNEQUAL);
    assertThat(rejections(check.nullMethod("monte-carlo"), line)).isGreaterThan(0.09);
    assertThat(rejections(modelled, line)).isBetween(0.02, 0.08);
    Result result = modelled.tests("lmp").run(line.apply(new Random(2)));
    assertThat(result.errors().sdRatio().orElseThrow()).isBetween(10.0, 45.0);
    assertThat(result.tests().get(0).p().method()).isEqualTo("wild-bootstrap");
  }
}
