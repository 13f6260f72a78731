package org.splinecheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.SplineCheck;

/** Each kind of direction that can lead a scan has its own picture. */
class DirectionsTest {
  private static final SplineCheck SCAN = SplineCheck.create().tests("lmp").scan(true).threads(1);
  private static final int N = 72;
  private static final double[] X = new Random(1).doubles(N).toArray();
  private static final double[] Z = new Random(2).doubles(N).toArray();
  private static final Table DESIGN =
      Table.of("x", X, "z", Z)
          .with(factor("g", 2, 1))
          .with(factor("h", 4, 2))
          .with(factor("k", 3, 8));

  private static Column factor(String name, int levels, int run) {
    return Column.ofText(
        name, IntStream.range(0, N).mapToObj(i -> name + i / run % levels).toArray(String[]::new));
  }

  private static Table with(IntToDoubleFunction mean) {
    Random random = new Random(3);
    return DESIGN.with(
        "y", Values.of(N, i -> mean.applyAsDouble(i) + 0.05 * random.nextGaussian()));
  }

  private static Page drawn(Result result, String direction) {
    assertThat(result.fit().direction()).isEqualTo(direction);
    Page page = Page.of(result);
    assertThat(page.text())
        .contains(result.nextStep().orElseThrow(), "columns outside the model")
        .doesNotContain("could not be drawn");
    return page;
  }

  @Test
  void drawsALogScaleInTheColumnsOwnUnits() {
    double[] dose = Values.of(N, i -> Math.pow(10, i % 6));
    Table table = with(i -> i % 6 + (i % 6 == 0 ? 0.3 : 0)).with("dose", dose);
    Result result = SCAN.model("y ~ log10(dose)").run(table);
    Page page = drawn(result, "log(dose)");
    assertThat(page.all("//text[@class='axis middle']"))
        .startsWith("dose (log scale)", "y", "dose (log scale)", "residual");
    assertThat(page.all("//table[.//th='direction']//td[1]"))
        .isEqualTo(result.directions().stream().map(DirectionResult::name).toList());
  }

  @Test
  void drawsEachLevelWithItsOwnRows() {
    Table table = with(i -> (i % 2 == 0 ? 2 : -2) * X[i] * X[i]);
    Page page = drawn(SCAN.model("y ~ g*x").run(table), "x:g");
    assertThat(page.all("//p[@class='panel']")).startsWith("g = g0", "g = g0", "g = g1", "g = g1");
    assertThat(page.paths("dots").get(0).split("M")).hasSize(1 + N / 2);
    assertThat(page.text()).doesNotContain("y, adjusted");
  }

  @Test
  void mapsAnInteractionAndDrawsItInThirds() {
    Page page =
        drawn(SCAN.model("y ~ x + z").run(with(i -> 3 * (X[i] - 0.5) * (Z[i] - 0.5))), "x:z");
    assertThat(page.charts()).startsWith("Map of the departure over x and z");
    assertThat(page.all("//p[@class='panel'][starts-with(., 'z from ')]")).hasSize(3 * 2);
    assertThat(page.paths("above")).hasSize(1);
    assertThat(page.paths("below")).hasSize(1);
  }

  @Test
  void drawsAModelOfFactorsAlongItsFittedValues() {
    Table table = with(i -> Math.exp(0.4 * (i / 2 % 4) + 0.5 * (i / 8 % 3)));
    Result result = SCAN.model("y ~ h + k").run(table);
    assertThat(drawn(result, "fitted()").charts().get(0)).startsWith("y against fitted value");

    Observations seen = Observations.of(result);
    double[] fitted = result.fit().coordinates(seen.data()).columns().get(0).numbers();
    Profile profile = Profile.averaged(seen, Axis.linear("", Range.of(fitted)), fitted);
    assertThat(profile.curves().fits().model()).containsExactly(profile.grid(), within(1e-9));
    assertThat(profile.reach()).isCloseTo(result.fit().maxDeparture(), within(1e-9));
  }

  @Test
  void saysThatALinksFittedValuesAreOnItsScale() {
    Table table = with(i -> 1 + 3 * X[i] + 3 * Z[i]);
    Result result =
        SplineCheck.create()
            .tests("lmp")
            .smooth("fitted()")
            .model("y ~ x + z")
            .option("family", "gaussian:link=log")
            .run(table);
    assertThat(Page.of(result).charts().get(0))
        .startsWith("y against fitted value, on the log scale");
  }

  @Test
  void aRunningLineKeepsALine() {
    RunningLine line = new RunningLine(Axis.linear("", Range.of(X)), X, 0.2);
    assertThat(line.of(Values.of(N, i -> 3 - 2 * X[i])))
        .containsExactly(Arrays.stream(line.grid()).map(x -> 3 - 2 * x).toArray(), within(1e-9));
  }

  @Test
  void drawsEachGroupInItsOwnDirection() {
    Table table =
        with(i -> i % 2 == 0 ? 4 * (X[i] - 0.5) * (Z[i] - 0.5) : Z[i] + Math.cos(6 * X[i]));
    Page page = Page.of(List.of(Page.grouped(null, SCAN.model("y ~ x + z").runBy(table, "g"))));
    assertThat(page.all("(//table)[1]//td")).contains("x:z");
    assertThat(page.charts())
        .contains(
            "Map of the departure over x and z", "y against x, with the model and the spline");
  }
}
