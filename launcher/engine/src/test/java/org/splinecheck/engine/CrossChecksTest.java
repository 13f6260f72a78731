package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;

class CrossChecksTest {
  private static final SplineCheck CHECK = SplineCheck.create().model("y ~ x");

  private static Optional<String> warning(Result result, String code) {
    return result.warnings().stream()
        .filter(each -> each.code().equals(code))
        .map(Warning::message)
        .findFirst();
  }

  /**
   * Returns the shares of some data sets that are rejected, and that are rejected with no doubt.
   */
  private static double[] rates(int count, String doubted, Function<Random, Table> data) {
    double[] rates = new double[2];
    Random random = new Random(1);
    for (int i = 0; i < count; i++) {
      Result result = CHECK.run(data.apply(random));
      boolean doubt = result.checks().stream().anyMatch(check -> !check.p().rejectsAt(0.05));
      assertThat(warning(result, "fragile-verdict").isPresent()).isEqualTo(doubt);
      rates[0] += result.rejected() ? 1.0 / count : 0;
      rates[1] +=
          result.rejected()
                  && result.checks().stream()
                      .noneMatch(
                          check -> check.name().equals(doubted) && !check.p().rejectsAt(0.05))
              ? 1.0 / count
              : 0;
    }
    return rates;
  }

  private static Table clustered(double[] x, int size, double sd, Random random) {
    double[] shared =
        random.doubles(x.length / size).map(u -> sd * random.nextGaussian()).toArray();
    return Table.of(
        "x",
        x,
        "y",
        IntStream.range(0, x.length)
            .mapToDouble(i -> x[i] + shared[i / size] + random.nextGaussian())
            .toArray());
  }

  @Test
  void aSharedPreparationIsSeenOnTheMeans() {
    double[] x = IntStream.range(0, 21).mapToDouble(i -> Math.floor(i / 3.0)).toArray();
    double[] rates = rates(60, "level-means", random -> clustered(x, 3, 2, random));
    assertThat(rates[0]).isGreaterThan(0.7);
    assertThat(rates[1]).isLessThan(0.15);
  }

  @Test
  void aGrowingScatterIsSeenWithTheVarianceModelled() {
    double[] x = IntStream.range(0, 30).mapToDouble(i -> Math.exp(i / 8.0)).toArray();
    double[] rates =
        rates(
            30,
            "unequal-variance",
            random ->
                Table.of(
                    "x",
                    x,
                    "y",
                    Arrays.stream(x).map(t -> t * (1 + 0.2 * random.nextGaussian())).toArray()));
    assertThat(rates[0]).isGreaterThan(0.5);
    assertThat(rates[1]).isLessThan(0.2);
  }

  @Test
  void correlationIsSeenButAPlainMisfitStaysFirm() {
    double[] x = Simulated.even(60);
    double[] serial =
        rates(20, "ar1", random -> Simulated.autoregressive(x, t -> t, 0.7, 1, random));
    assertThat(serial[0]).isGreaterThan(0.85);
    assertThat(serial[1]).isLessThan(0.25);
    assertThat(
            rates(
                20,
                "ar1",
                random -> Simulated.table(x, t -> 2 * Math.cos(8 * Math.PI * t), 1, random))[1])
        .isGreaterThan(0.75);
  }

  @Test
  void theCorrelationThatIsQuotedIsThatOfTheErrors() {
    Result result =
        CHECK.run(Simulated.autoregressive(Simulated.even(300), t -> t, 0.6, 1, new Random(2)));
    String message = warning(result, "autocorrelation").orElseThrow();
    assertThat(Double.parseDouble(message.replaceAll(".*about ([0-9.]+)\\).*", "$1")))
        .isCloseTo(0.6, within(0.1));
  }

  @Test
  void oneRowAtTheEndIsNamed() {
    Table table =
        Simulated.table(Simulated.even(20), t -> t == 1 ? 12 : t, 1, new Random(3))
            .withLines(row -> row + 2);
    Result result = CHECK.run(table);
    assertThat(result.rejected()).isTrue();
    assertThat(warning(result, "outlier").orElseThrow()).contains("line 21", "above");
    assertThat(warning(result, "fragile-verdict").orElseThrow()).contains("without line 21");
    assertThat(result.nextStep().orElseThrow()).startsWith("Check line 21");
    assertThat(CHECK.tests("omnibus").run(table).checks()).isEmpty();
  }

  @Test
  void aRowThatTheSplineBendsToMeetIsCheckedBeforeAnyTermIsAdded() {
    double[] x = Simulated.even(21);
    Result result =
        CHECK.run(
            Simulated.table(x, t -> t * t + (t == 1 ? 0.4 : 0), 0.01, new Random(5))
                .withLines(row -> row + 2));
    assertThat(warning(result, "fragile-verdict")).isEmpty();
    assertThat(result.nextStep().orElseThrow()).startsWith("Check line 22 first");
  }

  @Test
  void aPreciseCurveIsNeitherWigglesNorCorrelation() {
    Result result =
        CHECK.run(Simulated.table(Simulated.even(20), t -> Math.exp(6 * t), 1e-3, new Random(6)));
    assertThat(result.rejected()).isTrue();
    assertThat(result.tests().get(0).leader().orElseThrow().finds()).isEqualTo("a bend");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void repeatedMeasuresAreToldToClusterAndThatPIsTooLarge() {
    Table visits =
        clustered(IntStream.range(0, 80).mapToDouble(i -> i % 8).toArray(), 8, 3, new Random(4));
    Result named =
        CHECK.run(
            visits.with(
                "id", IntStream.range(0, 80).mapToDouble(i -> Math.floor(i / 8.0)).toArray()));
    assertThat(warning(named, "grouped-rows").orElseThrow()).contains("--cluster id", "too large");
    assertThat(warning(named, "autocorrelation")).isEmpty();
    assertThat(warning(CHECK.run(visits), "autocorrelation").orElseThrow())
        .contains("--cluster", "too large")
        .doesNotContain("ar1");
  }
}
