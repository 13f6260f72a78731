package org.splinecheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splinecheck.report.html.Page.QUICK;
import static org.splinecheck.report.html.Page.simulate;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Fit;

class DrawingTest {
  private static List<String> labels(Column column) {
    return Covariate.of(column, false).axis().ticks(6).stream().map(Ticks.Tick::label).toList();
  }

  private static Column numbers(double... values) {
    return Column.ofNumbers("x", values);
  }

  @Test
  void dosesGoOnALogAxisWithZeroApart() {
    Column doses = numbers(0, 0.01, 0.1, 1, 10, 100);
    assertThat(labels(doses)).containsExactly("0", "0.01", "0.1", "1", "10", "100");
    Axis axis = Covariate.of(doses, false).axis();
    assertThat(Axis.BREAK).isStrictlyBetween(axis.share(0), axis.share(0.01));
    assertThat(Covariate.of(numbers(new Random(1).doubles(5000).toArray()), false).axis().isLog())
        .isFalse();
    assertThat(Covariate.of(numbers(-1, 0.1, 1, 10, 1000), false).axis().isLog()).isFalse();
  }

  @Test
  void datesAreLabelledAsDates() {
    double day = (double) LocalDate.of(2023, 12, 20).toEpochDay();
    assertThat(labels(Column.ofDays("t", new double[] {day, day + 100})))
        .containsExactly("2024-01", "2024-02", "2024-03", "2024-04");
    assertThat(labels(Column.ofDays("t", new double[] {day, day + 1200})))
        .containsExactly("2024", "2025", "2026", "2027");
    assertThat(labels(Column.ofDays("t", new double[] {day + 0.5, day + 1.25})))
        .containsExactly("2023-12-20 12:00", "18:00", "2023-12-21 00:00", "06:00");
  }

  @Property(seed = "5", tries = 500)
  void ticksSayWhereTheyAreInAnyUnits(
      @ForAll @IntRange(min = -100, max = 100) int power,
      @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int start,
      @ForAll @IntRange(min = 1, max = 1000) int width) {
    double unit = Math.pow(10, power);
    Range range = new Range(start * unit, (start + width) * unit);
    List<Ticks.Tick> ticks = Ticks.linear(range, 6);
    assertThat(ticks).hasSizeBetween(2, 7);
    for (Ticks.Tick tick : ticks) {
      assertThat(Double.parseDouble(tick.label().replace('−', '-'))).isEqualTo(tick.value());
      assertThat(tick.value()).isBetween(range.low(), range.high());
      assertThat(tick.label()).hasSizeLessThan(17);
    }
  }

  @Test
  void aMillionRowsAreSmallAndALoneOutlierShows() {
    Random random = new Random(2);
    double[] x = random.doubles(1_000_000).toArray();
    double[] y = random.doubles(1_000_000, 0, 0.8).toArray();
    x[123] = 0.5;
    y[123] = 0.99;
    Range unit = new Range(0, 1);
    Chart chart = new Chart(Chart.Size.WIDE, Axis.linear("x", unit), Axis.linear("y", unit));
    Scatter.draw(chart, x, y);
    Markup svg = chart.svg("rows");
    assertThat(svg.bytes()).isLessThan(200_000);
    int left = 4 * (int) (chart.x(0.5) / 4);
    assertThat(Page.parse(svg.toString()).paths("cells count0").get(0))
        .startsWith("M" + left + " 0h4v4h-4z");
  }

  @Test
  void partialResidualsTakeOutTheOtherTerms() {
    Table plain = simulate(80, x -> 4 * x * x, 0.01);
    double[] x = plain.column("x").numbers();
    double[] y = plain.column("y").numbers().clone();
    String[] site = new String[80];
    Arrays.setAll(site, i -> i % 4 == 0 ? "rare" : "common");
    Arrays.setAll(y, i -> y[i] + (i % 4 == 0 ? 50 : 0));
    Observations seen =
        Observations.of(
            QUICK.model("y ~ x + site").run(plain.with("y", y).with(Column.ofText("site", site))));
    Fit fit = seen.fit();
    Baseline baseline = Baseline.of(fit);
    assertThat(baseline.held("x")).isEqualTo("site = common");
    double[] adjusted =
        Slice.of(baseline, Covariate.of(plain.column("x"), false))
            .with(seen, seen.all(), baseline.held("x"))
            .points()
            .response();
    for (int i = 0; i < x.length; i++) {
      assertThat(adjusted[i]).isCloseTo(4 * x[i] * x[i], within(0.05));
    }
  }

  @Test
  void aBendInOneCovariateDoesNotShiftTheDepartureAlongAnother() {
    Table bent =
        simulate(200, x -> 4 * x * x, 0.01).with("u", new Random(4).doubles(200).toArray());
    Fit fit = QUICK.model("y ~ x + u").run(bent).fit();
    Slice slice =
        Slice.of(
            Baseline.of(fit).neutralIn(List.of("x", "u")), Covariate.of(bent.column("u"), false));
    // At the median of x it would be -1/3: 4x² less its best line, 4x - 2/3.
    assertThat(Arrays.stream(slice.curves().departure()).average().orElseThrow())
        .isCloseTo(0, within(0.03));
  }
}
