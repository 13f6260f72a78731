package org.splinecheck.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.splinecheck.report.html.Page.QUICK;
import static org.splinecheck.report.html.Page.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.report.words.Verdict;

class ReportPageTest {
  private static final Table BENT = simulate(60, x -> 4 * x * x, 0.1);

  @Test
  void showsTheVerdictTheChartsAndHowToRepeat() {
    Result result = QUICK.tolerance(0.3).run(BENT);
    Page page = Page.of(result);
    assertThat(page.all("//div[@class='verdict rejected']/p[1]"))
        .containsExactly(Verdict.of(result));
    assertThat(page.all("//text[@class='axis middle']"))
        .startsWith("x", "y", "x", "residual", "normal quantile");
    // A parabola less its best line is above zero at both ends, and below it between them.
    assertThat(page.paths("apart").get(0).split("M")).hasSize(1 + 3);
    assertThat(page.paths("dots").get(0).split("M")).hasSize(1 + 60);
    assertThat(page.text()).contains("tolerance, 0.3");
    assertThat(page.all("//svg[@class='spark']/path/@class"))
        .containsExactly("bars", "atom", "frame", "observed");
    assertThat(page.all("//pre")).containsExactly("splinecheck test data.csv");
    assertThat(page.html()).isEqualTo(Page.of(result).html());
  }

  @Test
  void needsNothingFromOutside() {
    Page page = Page.of(QUICK.run(BENT));
    assertThat(page.all("//script | //link | //img | //@src | //@href")).isEmpty();
    // A browser does not decode entities in a style sheet.
    String styles = page.all("//style").get(0);
    assertThat(styles).doesNotContain("url(", "@import");
    assertThat(page.html()).contains(styles);
  }

  @Test
  void saysWhenTheSplineAddsNothing() {
    Table zigzag = simulate(40, x -> x + 0.1 * Math.cos(39 * Math.PI * x), 0);
    Page page = Page.of(QUICK.run(zigzag));
    assertThat(page.text()).contains("the two curves coincide", "may be chance");
    assertThat(page.paths("apart")).isEmpty();
    assertThat(page.paths("spline").get(0)).isEqualTo(page.paths("model").get(0));
  }

  @Test
  void enlargesADepartureThatIsSmallBesideTheNoise() {
    Page page = Page.of(QUICK.kernel("pspline:knots=5").run(simulate(25_000, x -> x * x, 1)));
    assertThat(page.charts()).contains("The departure against x");
    assertThat(page.text()).contains("All 25,000 rows are drawn");
  }

  @Test
  void leavesOutATaylorApproximationThatLiesOnTheCurve() {
    Page page = Page.of(QUICK.curve("y ~ a*exp(b*x)").run(simulate(40, x -> Math.exp(2 * x), 0.1)));
    assertThat(page.paths("model")).isNotEmpty();
    assertThat(page.paths("taylor")).isEmpty();
    assertThat(page.text()).doesNotContain("Taylor");
  }

  @Test
  void doesNotTakeWeightsForACovariate() {
    double[] weights = IntStream.range(0, 60).mapToDouble(i -> 1 + i).toArray();
    Page page = Page.of(QUICK.model("y ~ x").weights("w").run(BENT.with("w", weights)));
    assertThat(page.text()).doesNotContain("adjusted");
  }

  @Test
  void drawsASumOfCurvesOneByOneWithNoMap() {
    Random random = new Random(3);
    double[] u = random.doubles(60).toArray();
    double[] v = random.doubles(60).toArray();
    double[] y = BENT.column("y").numbers().clone();
    Arrays.setAll(y, i -> y[i] + u[i] + 12 * v[i] * v[i]);
    Table table = BENT.with("u", u).with("v", v).with("y", y);
    Page page = Page.of(QUICK.model("y ~ u + x + v").run(table));
    assertThat(page.charts())
        .startsWith("y against v, with the model and the spline")
        .contains("y against x, with the model and the spline")
        .noneMatch(chart -> chart.startsWith("Map"));
  }

  @Test
  void drawsAModelThatIsDefinedOnlyAtItsLevels() {
    double[] level = IntStream.range(0, 60).mapToDouble(i -> i % 5).toArray();
    Page page =
        Page.of(QUICK.model("y ~ x + factor(g)").smooth("x", "g").run(BENT.with("g", level)));
    assertThat(page.paths("spline")).hasSize(2 * 2);
  }

  @Test
  void usersTextStaysText() {
    String name = "</svg><script>a(\"&amp;\")</script>";
    String[] cells = new String[60];
    Arrays.setAll(cells, i -> name + "\u0000\u202e" + i % 2);
    Table table =
        Table.of(name, BENT.column("x").numbers(), "y", BENT.column("y").numbers())
            .with(Column.ofText("<b>", cells));
    List<ReportSection> sections =
        List.of(
            Page.grouped(name, QUICK.runBy(table, "<b>")),
            Page.section(name, QUICK.model("y ~ `" + name + "` + `<b>`").run(table)));
    Page page = Page.parse(ReportPage.render(sections, List.of(), Map.of(name, name), name));
    assertThat(page.all("//script | //b")).isEmpty();
    assertThat(page.all("//text")).contains(name);
    assertThat(page.all("//pre")).containsExactly(name);
    assertThat(page.all("//td")).contains(name + "\ufffd\ufffd0");
  }

  @Test
  void ordersGroupsByEvidenceAndListsThoseThatFailed() {
    String[] labels = new String[93];
    Arrays.setAll(labels, i -> i >= 90 ? "short" : i % 3 == 1 ? "bent" : "line" + i % 3);
    Table table = simulate(93, x -> x, 0.1);
    double[] x = table.column("x").numbers();
    double[] y = table.column("y").numbers().clone();
    Arrays.setAll(y, i -> i >= 90 ? 1 : y[i] + (i % 3 == 1 ? 5 * x[i] * x[i] : 0));
    List<GroupResult> groups =
        QUICK.runBy(table.with("y", y).with(Column.ofText("g", labels)), "g");
    Page page = Page.of(List.of(Page.grouped(null, groups)));
    assertThat(page.all("(//table)[2]//td"))
        .containsExactly("short", groups.get(3).failure().orElseThrow());
    assertThat(page.all("(//table)[1]//td[1]")).hasSize(3).startsWith("bent");
    assertThat(page.text())
        .contains("does not fit in 1 of 3 groups", "1 group could not be tested");
    assertThat(Page.of(List.of(Page.grouped(null, groups.subList(3, 4)))).charts()).isEmpty();
  }

  @Test
  void countsAGroupOnceForEachKindOfWarning() {
    // One wild row at the end makes a rejection that fails two cross-checks.
    Table line = simulate(30, x -> x, 0.1);
    double[] y = line.column("y").numbers().clone();
    y[29] += 3;
    String[] labels = Collections.nCopies(30, "a").toArray(String[]::new);
    List<GroupResult> groups =
        QUICK.scan(true).runBy(line.with("y", y).with(Column.ofText("g", labels)), "g");

    assertThat(groups.get(0).result().orElseThrow().warnings())
        .filteredOn(warning -> warning.code().equals("fragile-verdict"))
        .hasSizeGreaterThan(1);
    assertThat(Page.of(List.of(Page.grouped(null, groups))).text())
        .contains("(fragile-verdict) in 1 group")
        .doesNotContain("fragile-verdict, fragile-verdict");
  }

  @Test
  void staysSmallWithManyGroups() {
    Result result = QUICK.run(BENT);
    List<GroupResult> groups = new ArrayList<>();
    for (int g = 0; g < 10_000; g++) {
      groups.add(
          new GroupResult(
              Map.of("gene", "é".repeat(100) + g),
              Optional.of(result),
              List.of(result.tests().get(0).p()),
              Optional.empty()));
    }
    Page page = Page.of(List.of(Page.grouped(null, groups)));
    assertThat(page.html().getBytes(UTF_8).length).isLessThan(2_000_000);
    int listed = page.all("(//table)[1]/tbody/tr").size();
    assertThat(page.text()).contains("Not listed: " + Words.count(10_000 - listed, "more row"));
  }

  @Test
  void staysSmallWithManyAnalysesAndKeepsEveryVerdict() {
    Result result = QUICK.kernel("pspline:knots=5").run(simulate(3000, x -> x * x, 0.1));
    Page page = Page.of(Collections.nCopies(30, Page.section("again", result)));
    assertThat(page.html().getBytes(UTF_8).length).isLessThan(2_000_000);
    assertThat(page.all("//div[@class='verdict rejected']")).hasSize(30);
    assertThat(page.text()).contains("left out to keep the page small");
  }

  @Test
  void drawsPowerAlongTheNameWithMostValues() {
    List<PowerPoint> points = new ArrayList<>();
    for (double n : new double[] {50, 100}) {
      for (double a : new double[] {0, 0.5, 1}) {
        points.add(new PowerPoint(Map.of("n", n, "a", a), "gml", 0.05 + 0.9 * a, 0.01, 0));
        points.add(new PowerPoint(Map.of("n", n, "a", a), "<lmp>", Double.NaN, Double.NaN, 9));
      }
    }
    Page page =
        Page.parse(ReportPage.renderPower("Study", 0.05, Map.of(), points, Map.of(), "again"));
    assertThat(page.charts()).hasSize(2).containsOnly("Power of each test against a");
    assertThat(page.all("//p[@class='panel']")).containsExactly("n = 50", "n = 100");
    assertThat(page.all("//td")).contains("0.950 (0.010)", "-, 9 failed");
    assertThat(page.html()).doesNotContain("NaN");

    List<PowerPoint> fixed = List.of(new PowerPoint(Map.of(), "gml", 0.5, 0.01, 0));
    assertThat(
            Page.parse(ReportPage.renderPower("Study", 0.05, Map.of(), fixed, Map.of(), ""))
                .charts())
        .containsExactly("Power of each test");
  }
}
