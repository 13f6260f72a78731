package org.splinecheck.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.Table;
import org.splinecheck.engine.analysis.Analysis;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.wiring.Found;
import org.splinecheck.engine.wiring.Registry;

/** The moments of each kind of noise, against their textbook values. */
class NoiseTest {
  private static final Specification LINE =
      new Specification(Registry.of(Found.installed(), List.of())).with("model", List.of("y ~ x"));
  private static final double[] X = {0, 0.25, 0.5, 0.75, 1};

  private static DataSets data(String truth, Noise noise, Specification specification) {
    Table table = Table.of("x", X, "time", new double[] {1, 3, 5, 2, 4});
    Plan plan =
        Plan.EMPTY
            .withDesign(Plan.EMPTY.design().with(Given.of(table)))
            .withTruth(truth)
            .withNoise(noise);
    Analysis analysis = new Analysis(specification, (task, done, total) -> {}, true);
    return new DataSets(new Scenarios(plan, 1), 0, 1, specification, analysis);
  }

  private static double[][] draw(String truth, Noise noise, Specification specification) {
    DataSets data = data(truth, noise, specification);
    return IntStream.range(0, 20_000)
        .mapToObj(i -> data.get(i).column("y").numbers())
        .toArray(double[][]::new);
  }

  private static double mean(double[][] sets, ToDoubleFunction<double[]> f) {
    return Arrays.stream(sets).mapToDouble(f).average().orElseThrow();
  }

  @Test
  void anSdMayFollowTheTruth() {
    double[][] y = draw("10 + 10*x", new Noise.Normal("0.1*mean"), LINE);
    assertThat(mean(y, v -> v[4])).isCloseTo(20, within(0.05));
    assertThat(mean(y, v -> Math.pow(v[0] - 10, 2))).isCloseTo(1, within(0.04));
    assertThat(mean(y, v -> Math.pow(v[4] - 20, 2))).isCloseTo(4, within(0.16));
    assertThat(mean(y, v -> (v[0] - 10) * (v[4] - 20))).isCloseTo(0, within(0.06));
  }

  @Test
  void studentsTHasItsTails() {
    double[][] y = draw("0", new Noise.StudentT("3", "2"), LINE);
    // The 0.975 quantile of t on 3 degrees of freedom is 3.182, from any table.
    assertThat(mean(y, v -> Math.abs(v[1]) > 2 * 3.182 ? 1 : 0)).isCloseTo(0.05, within(0.006));
  }

  @Test
  void aMixtureTakesItsWeightsAsShares() {
    Noise noise = new Noise.Mixture(List.of("3", "1"), List.of("0", "4"), List.of("1", "2"));
    double[][] y = draw("0", noise, LINE);
    assertThat(mean(y, v -> v[2])).isCloseTo(1, within(0.06));
    assertThat(mean(y, v -> v[2] * v[2])).isCloseTo(0.75 + 0.25 * (16 + 4), within(0.35));
  }

  @Test
  void anAutoregressionIsStationaryAndFollowsTheOrder() {
    Noise noise = new Noise.Ar1("0.6", "2");
    double[][] y = draw("0", noise, LINE);
    assertThat(mean(y, v -> v[0] * v[0])).isCloseTo(4, within(0.16));
    assertThat(mean(y, v -> v[4] * v[4])).isCloseTo(4, within(0.16));
    assertThat(mean(y, v -> v[0] * v[1])).isCloseTo(4 * 0.6, within(0.13));
    double[][] timed = draw("0", noise, LINE.with("order", List.of("time")));
    assertThat(mean(timed, v -> v[0] * v[3])).isCloseTo(4 * 0.6, within(0.13));
    assertThat(mean(timed, v -> v[0] * v[1])).isCloseTo(4 * 0.36, within(0.13));
  }

  @Test
  void aRandomSplineHasTheKernelsCovariance() {
    double[][] y = draw("0", new Noise.RandomSpline("96", "0.5"), LINE);
    // With the W2 kernel s²(3t - s)/6, f(0) - 2f(1/2) + f(1) has variance 1/6 - 5/12 + 1/3 = 1/12.
    assertThat(mean(y, v -> Math.pow(v[0] - 2 * v[2] + v[4], 2)))
        .isCloseTo(96 / 12.0 + 6 * 0.25, within(0.35));
  }

  @Test
  void theStreamsNeverChange() {
    // Recorded from the first release, on Java 17 and 25: a seed must keep its data sets.
    assertThat(data("0", new Noise.Normal("1"), LINE).get(7).column("y").numbers()[4])
        .isEqualTo(-1.003412646043748);
  }
}
