package org.splinecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;

/** An absorbed factor against the same indicators as columns of numbers, which are held densely. */
class LargeFactorTest {
  private static final int LEVELS = 24;
  private static final Comparator<Double> CLOSE =
      (a, b) -> Math.abs(a - b) <= 1e-6 * (1 + Math.abs(a)) ? 0 : Double.compare(a, b);

  private final SplineCheck check =
      SplineCheck.create().tests("lmp,rlrt").nullMethod("monte-carlo").draws(10).weights("w");

  /** Level 0 and level 7 have one row each; z and region are properties of the level. */
  private static Table table(int n, int levels) {
    Random random = new Random(n);
    int[] g = IntStream.range(0, n).map(i -> i < levels ? i : random.nextInt(levels)).toArray();
    Arrays.setAll(g, i -> i >= levels && (g[i] == 0 || g[i] == 7) ? 3 : g[i]);
    double[] x = random.doubles(n, 2, 3).toArray();
    List<String> names = IntStream.range(0, levels).mapToObj(j -> "L" + (1000 + j)).toList();
    return Table.of(List.of(Column.ofText("g", g, names)))
        .with("x", x)
        .with("v", random.doubles(n).toArray())
        .with("w", random.doubles(n, 0.5, 3).toArray())
        .with("z", column(n, i -> Math.sin(g[i])))
        .with("region", column(n, i -> Math.floorDiv(g[i], 9)))
        .with("y", column(n, i -> Math.sin(7 * x[i]) + g[i] % 5 + 0.3 * random.nextGaussian()));
  }

  private static double[] column(int n, IntToDoubleFunction value) {
    return IntStream.range(0, n).mapToDouble(value).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "90, x + G, iid", "90, G + log(x) + v, iid", "1100, x + v + G, iid",
        "90, z + factor(region) + x + G, iid",
    "90, x + G + z + z:x, iid", "90, x + z + I(2*z) + G, iid", "90, 0 + G + x + v, iid",
        "90, x + G, ar1"
  })
  void agreesWithTheDensePath(int n, String right, String errors) {
    Table table = table(n, LEVELS);
    List<String> indicators = new ArrayList<>();
    for (int j = right.startsWith("0") ? 0 : 1; j < LEVELS; j++) {
      String level = "L" + (1000 + j);
      Column g = table.column("g");
      table = table.with("g" + level, column(n, i -> g.label(i).equals(level) ? 1 : 0));
      indicators.add("g" + level);
    }
    SplineCheck along = check.smooth("x").kernel("polynomial:rank=30").errorCovariance(errors);
    Result absorbed = along.model("y ~ " + right.replace("G", "g")).run(table);
    Result dense =
        along.model("y ~ " + right.replace("G", String.join(" + ", indicators))).run(table);

    assertSame(
        absorbed.tests().stream().map(TestResult::statistic).toList(),
        dense.tests().stream().map(TestResult::statistic).toList());
    assertThat(absorbed.model().coefficients())
        .extracting(Coefficient::name)
        .isEqualTo(dense.model().coefficients().stream().map(Coefficient::name).toList());
    assertSame(figures(absorbed, table), figures(dense, table));
    assertThat(absorbed.fit().coefficients())
        .extracting(Fit.PartialCoefficient::name)
        .isNotEmpty()
        .isEqualTo(dense.fit().coefficients().stream().map(Fit.PartialCoefficient::name).toList());
  }

  private static void assertSame(List<Double> found, List<Double> expected) {
    assertThat(found).usingElementComparator(CLOSE).containsExactlyElementsOf(expected);
  }

  private static List<Double> figures(Result result, Table table) {
    List<Double> figures = new ArrayList<>(List.of(result.model().rss(), result.fit().edf()));
    for (Coefficient each : result.model().coefficients()) {
      figures.addAll(
          List.of(each.estimate().orElse(Double.NaN), each.stdError().orElse(Double.NaN)));
    }
    for (Fit.PartialCoefficient each : result.fit().coefficients()) {
      figures.addAll(List.of(each.estimate(), each.stdError(), each.speckman()));
    }
    Fit.Prediction band = result.fit().predict(table.select(IntStream.range(0, 40).toArray()));
    for (double[] values : List.of(band.model(), band.spline(), band.stdError())) {
      Arrays.stream(values).forEach(figures::add);
    }
    return figures;
  }

  @Test
  void theCellsOfTwoFactorsAreAbsorbedThoughSomeAreEmpty() {
    Table plain = table(150, LEVELS);
    double[] side = column(150, i -> plain.column("v").numbers()[i] > 0.5 ? 1 : 0);
    Table table =
        plain
            .with("s", side)
            .with(
                "cell",
                column(
                    150,
                    i -> 2 * Integer.parseInt(plain.column("g").label(i).substring(1)) + side[i]));
    SplineCheck along = check.smooth("x");
    Result one = along.model("y ~ x + factor(cell)").run(table);
    for (String right : List.of("g * factor(s)", "g:factor(s)")) {
      Result two = along.model("y ~ x + " + right).run(table);
      assertThat(two.model().df()).isEqualTo(one.model().df());
      assertThat(two.fit().predict(table).spline())
          .containsExactly(one.fit().predict(table).spline(), within(1e-6));
      assertThat(two.fit().predict(table).model())
          .containsExactly(one.fit().predict(table).model(), within(1e-9));
    }
  }
}
