package org.splinecheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splinecheck.report.html.Page.QUICK;
import static org.splinecheck.report.html.Page.simulate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinecheck.api.Column;
import org.splinecheck.api.PValue;
import org.splinecheck.api.Table;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.RowDiagnostics;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.engine.Study;
import org.splinecheck.io.Pipeline;
import org.splinecheck.io.StudyResults;
import org.splinecheck.report.HtmlReport;

/** The axes, diagnostic plots and tables that a laboratory files. */
class DiagnosticsPageTest {
  private static final SplineCheck LMP = SplineCheck.create().tests("lmp").draws(999).threads(1);

  /** Returns triplicates at ten levels over three decades, with errors of 2%. */
  private static Table series(DoubleUnaryOperator mean) {
    Random random = new Random(5);
    double[] x = Values.of(30, i -> Math.pow(10, Math.floorDiv(i, 3) / 3.0));
    return Table.of(
        "x",
        x,
        "y",
        Values.of(30, i -> mean.applyAsDouble(x[i]) * (1 + 0.02 * random.nextGaussian())));
  }

  private static List<String> axes(Result result) {
    return Page.of(result).all("//text[@class='axis middle']").subList(0, 4);
  }

  @Test
  void choosesAxesOnWhichTheModelLooksLikeItself() {
    Table line = series(x -> 5 * x);
    assertThat(axes(LMP.model("y ~ x").weights("1/x^2").run(line)))
        .containsExactly("x (log scale)", "y (log scale)", "x (log scale)", "residual, % of model");
    assertThat(axes(LMP.model("y ~ x").weights("1/x").run(line))).endsWith("weighted residual");
    assertThat(axes(LMP.model("y ~ x").run(series(x -> 5 * x - 300))))
        .containsExactly("x", "y", "x (log scale)", "residual");
    assertThat(axes(LMP.curve("y ~ logistic4(x)").run(series(x -> 5 + 90 / (1 + 900 / (x * x))))))
        .startsWith("x (log scale)", "y");
  }

  @Test
  void namesTheWeightsAndTabulatesTheLevels() {
    Result result = LMP.model("y ~ x").weights("1/x^2").run(series(x -> 5 * x));
    ReportSection section =
        new ReportSection(
            null,
            Page.section(null, result).groups(),
            Map.of("weights", List.of("1/x^2")),
            List.of());
    Page page = Page.of(List.of(section));
    assertThat(page.all("//p[@class='subtitle']").get(0)).contains("30 rows", "weights: 1/x^2");
    assertThat(page.all("//table[.//th='recovery, %']//td[9]"))
        .hasSize(10)
        .allSatisfy(cell -> assertThat(Double.parseDouble(cell)).isCloseTo(100, within(4.0)));
  }

  @Test
  void drawsARelativeToleranceAsLevelLines() {
    Page page =
        Page.of(
            LMP.model("y ~ x")
                .weights("1/x")
                .option("relative-tolerance", "5%")
                .run(series(x -> 5 * x)));
    assertThat(page.text()).contains("residual, % of model", "tolerance, 5% of the model's value");
    assertThat(
            Arrays.stream(page.paths("limit").get(0).substring(1).split("L"))
                .map(point -> point.split(" ", -1)[1])
                .distinct())
        .hasSize(1);
  }

  @Test
  void comparesThePipelinesModels(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("d.csv"),
        "x,y\n1,1.1\n2,3.9\n3,9.2\n4,15.8\n5,25.1\n6,36.2\n7,48.7\n8,64.1\n");
    Path file =
        Files.writeString(
            folder.resolve("p.yaml"),
            """
        schema_version: 1
        data: d.csv
        test: lmp
        analyses:
          - {name: line, model: y ~ x}
          - {name: parabola, model: y ~ x + I(x^2)}
        """);
    Page page = Page.parse(HtmlReport.render(Pipeline.read(file).run()));
    assertThat(page.all("//table[.//th='above best']//td[1]")).containsExactly("line", "parabola");
    assertThat(page.text()).contains("The lowest AICc is that of parabola.");
  }

  @Test
  void standardizesResidualsAsTheTextbookDoes() {
    Table table = simulate(20, x -> x, 0.1);
    Result result = LMP.run(table);
    assertThat(result.rejected()).isFalse();
    double[] x = table.column("x").numbers();
    double squares = IntStream.range(0, 20).mapToDouble(i -> Math.pow(x[i] - 0.5, 2)).sum();
    double[] residuals = result.fit().residuals();
    double variance = result.model().rss() / 18;
    RowDiagnostics rows = result.rowDiagnostics();
    assertThat(rows.standardized())
        .containsExactly(
            Values.of(
                20,
                i ->
                    residuals[i]
                        / Math.sqrt(variance * (1 - 1 / 20.0 - Math.pow(x[i] - 0.5, 2) / squares))),
            within(1e-10));
    assertThat(rows.outliers()).isEmpty();
  }

  @Test
  void labelsAnOutlyingRowInEveryChart() {
    Table table = simulate(30, x -> x, 0.1);
    double[] y = table.column("y").numbers().clone();
    y[12] += 1;
    Result result = LMP.run(table.with("y", y));
    Page page = Page.of(result);
    assertThat(page.charts())
        .hasSize(4)
        .contains("Normal quantile plot of the standardized residuals");
    assertThat(page.all("//text[contains(@class, 'note')]"))
        .hasSize(4)
        .containsOnly(table.where(12));
  }

  @Test
  void givesEachCovariateAndFactorAPanel() {
    Table table =
        simulate(36, x -> x * x, 0.1)
            .with("u", new Random(2).doubles(36).toArray())
            .with("lot", Values.of(36, i -> i % 3))
            .with(
                Column.ofText(
                    "g", IntStream.range(0, 36).mapToObj(i -> "g" + i % 2).toArray(String[]::new)));
    assertThat(Page.of(LMP.model("y ~ x + u + factor(lot) + g").run(table)).charts())
        .contains(
            "Residuals against x",
            "Residuals against u",
            "Residuals in each level of lot",
            "Residuals in each level of g",
            "Residuals against fitted value");
  }

  @Test
  void givesTheEquationTheIntervalsAndTheDegreesOfFreedom() {
    Result result =
        LMP.tests("pure-error", "lmp")
            .curve("y ~ michaelis_menten(x)")
            .run(series(x -> 9 * x / (20 + x)));
    assertThat(result.test("pure-error").df()).containsExactly(10 - 2, 30 - 10);
    Page page = Page.of(result);
    assertThat(page.all("//pre")).contains("y = vmax * x/(km + x)");
    assertThat(page.all("//table[.//th='95% interval']//td[4]"))
        .allMatch(cell -> cell.contains(" to "));
    assertThat(page.all("//td")).contains("8, 20");
    assertThat(page.all("//div[@class='nulls']/p").get(1)).contains("Locally most powerful");
    assertThat(page.text()).contains("smoothing spline along x").doesNotContain("order =");
  }

  @Test
  void aGroupRejectedOnlyUnadjustedDoesNotReadAsFitting() {
    Result result = QUICK.run(simulate(30, x -> x * x, 0.02));
    PValue adjusted = PValue.ofLog(Math.log(0.2), "adjusted");
    GroupResult group =
        new GroupResult(Map.of("g", "a"), Optional.of(result), List.of(adjusted), Optional.empty());
    ReportSection section = Page.grouped("lots", List.of(group));
    assertThat(Page.of(List.of(section, section)).text())
        .contains("rejected on its own", "only unadjusted")
        .doesNotContainIgnoringCase("no lack of fit");
  }

  @Test
  void aPowerReportSaysWhatWasSimulated() {
    Study study =
        Study.create()
            .even("x", 12, 0, 1)
            .truth("x + a*x^2")
            .vary("a", 0, 2)
            .normalNoise("0.2")
            .replications(5);
    SplineCheck check = LMP.model("y ~ x");
    Page page =
        Page.parse(HtmlReport.render(StudyResults.of("Bend", check, study, check.power(study))));
    assertThat(page.all("(//table)[1]//td"))
        .containsExactly(
            "x + a*x^2",
            "normal, with sd 0.2",
            "12 evenly spaced values of x from 0 to 1",
            "a = 0, 2",
            "5 data sets in each cell",
            "y ~ x");
  }
}
