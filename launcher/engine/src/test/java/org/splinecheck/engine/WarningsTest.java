package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;

class WarningsTest {
  private final SplineCheck check = SplineCheck.create().tests("lmp");
  private final double[] x = Simulated.even(100);

  private double rate(String code, int replications, Function<Random, Table> data) {
    return Simulated.share(
        replications,
        1,
        random ->
            check.run(data.apply(random)).warnings().stream().anyMatch(w -> w.code().equals(code)));
  }

  @ParameterizedTest
  @CsvSource({"100, 0, 1", "100, 1, 1", "100, 3, 6", "20, 0, 1", "20, 1, 2"})
  @Tag("slow")
  void cleanDataSeldomRaiseAnyWarningCurvedOrNot(int n, double amplitude, double halfWaves) {
    Map<String, Integer> counts = new HashMap<>();
    Random random = new Random(5);
    for (int i = 0; i < 1000; i++) {
      Table table =
          Simulated.table(
              Simulated.even(n),
              t -> t + amplitude * Math.cos(halfWaves * Math.PI * t),
              0.2,
              random);
      check.run(table).warnings().forEach(warning -> counts.merge(warning.code(), 1, Integer::sum));
    }
    assertThat(counts)
        .allSatisfy((code, count) -> assertThat(count).as(code).isLessThanOrEqualTo(30));
  }

  @Test
  void eachFaultRaisesItsWarning() {
    assertThat(
            rate(
                "autocorrelation",
                500,
                random -> Simulated.autoregressive(x, t -> t, 0.6, 0.2, random)))
        .isGreaterThanOrEqualTo(0.9);
    assertThat(
            rate(
                "unequal-variance",
                200,
                random -> noisy(t -> (0.05 + t * t) * random.nextGaussian())))
        .isGreaterThan(0.9);
    assertThat(rate("non-normal", 200, random -> noisy(t -> -Math.log(random.nextDouble()))))
        .isGreaterThan(0.9);
    assertThat(
            rate(
                "discrete-response",
                20,
                random ->
                    Table.of(
                        "x",
                        x,
                        "y",
                        Arrays.stream(x).map(t -> random.nextDouble() < t ? 1 : 0).toArray())))
        .isEqualTo(1);
  }

  private Table noisy(DoubleUnaryOperator error) {
    return Table.of("x", x, "y", Arrays.stream(x).map(t -> t + error.applyAsDouble(t)).toArray());
  }

  @Test
  void modelledErrorsThatAreNearlyARandomWalkAreFlagged() {
    Table walk = Simulated.autoregressive(x, t -> t, 0.999, 1, new Random(3));
    assertThat(check.errors(ErrorModel.AR1).run(walk).warnings())
        .anySatisfy(w -> assertThat(w.message()).contains("random walk"));
  }

  @Test
  void correlationIsJudgedInTheOrderOfTime() {
    Table series = Simulated.autoregressive(Simulated.even(3000), t -> t, 0.3, 0.2, new Random(1));
    assertThat(check.run(series).warnings())
        .anySatisfy(w -> assertThat(w.message()).contains("sorted by x", "--errors ar1"));
    Table shuffled = series.select(IntStream.range(0, 3000).map(i -> i * 1237 % 3000).toArray());
    assertThat(check.run(shuffled).warnings())
        .extracting(Warning::code)
        .doesNotContain("autocorrelation");
    assertThat(check.order("x").run(shuffled).warnings())
        .extracting(Warning::code)
        .contains("autocorrelation");
    Result modelled =
        check.kernel("pspline:knots=8").order("x").errors(ErrorModel.AR1).run(shuffled);
    assertThat(modelled.errors().rho().orElseThrow()).isCloseTo(0.3, within(0.05));
  }
}
