package org.splinecheck.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splinecheck.api.NullSummary;
import org.splinecheck.api.PValue;
import org.splinecheck.engine.Coefficient;
import org.splinecheck.engine.ErrorFit;
import org.splinecheck.engine.FamilyFit;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.ModelFit;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.io.output.ResultLabels;
import org.splinecheck.report.words.FamilyWords;
import org.splinecheck.report.words.Numbers;
import org.splinecheck.report.words.Verdict;

/** One result, on one screen. */
final class ResultText {
  private static final int COEFFICIENTS_SHOWN = 12;
  private static final int COEFFICIENTS_BESIDE_A_SCAN = 6;

  private final Result result;
  private final Map<String, List<String>> options;
  private final Writer out;

  ResultText(Result result, Map<String, List<String>> options, Writer out) {
    this.result = result;
    this.options = options;
    this.out = out;
  }

  /** Writes the answer of {@code test}. */
  void verdict() throws IOException {
    ScanText scan = new ScanText(result, out);
    heading(!scan.isWide());
    coefficients(scan.isWide() ? COEFFICIENTS_BESIDE_A_SCAN : COEFFICIENTS_SHOWN);
    RandomText.write(result.errors().random(), out);
    if (LevelsText.isWanted(result, options)) {
      LevelsText.write(result, out);
    }
    if (scan.isWide()) {
      scan.directions();
    } else {
      tests();
      steps();
      if (result.model().isLinear() || result.fit().maxDeparture() > 0) {
        partialCoefficients();
      }
    }
    out.write("\n" + WrappedText.of(Verdict.of(result) + " " + Verdict.detail(result)) + "\n");
    scan.notes();
  }

  /** Writes the answer of {@code null}. */
  void distributions(List<NullSummary> laws) throws IOException {
    heading(true);
    TextTable table =
        new TextTable(
            "lrrrrrl", List.of("test", "mass at 0", "90%", "95%", "99%", "observed", "from"));
    for (int i = 0; i < laws.size(); i++) {
      NullSummary law = laws.get(i);
      TestResult test = result.tests().get(i);
      table.add(
          List.of(
              label(test),
              Numbers.of(law.massAtZero(), 3),
              Numbers.of(law.q90()),
              Numbers.of(law.q95()),
              Numbers.of(law.q99()),
              Numbers.of(test.score()),
              law.method()));
    }
    out.write("\n");
    table.writeTo(out);
    boolean twoSteps = result.tests().stream().anyMatch(test -> test.steps().isPresent());
    out.write(
        "\n"
            + WrappedText.of(
                "These are quantiles for when the model is true. Each statistic is turned so that"
                    + " large values reject, and 0 is where the spline adds nothing."
                    + (twoSteps ? " For a test in two steps, they are those of the second." : "")));
  }

  private void heading(boolean withSpline) throws IOException {
    String dropped = result.rowsDropped() == 0 ? "" : ", " + result.rowsDropped() + " dropped";
    out.write(
        WrappedText.of(
            "Model   ",
            result.model().formula()
                + "  ("
                + ResultLabels.count(result.n(), "row")
                + dropped
                + ")"));
    if (result.model().equation().isPresent()) {
      out.write(WrappedText.of("Curve   ", result.model().equation().get()));
    }
    for (String subset : options.getOrDefault("subset", List.of())) {
      out.write(WrappedText.of("Rows    ", subset));
    }
    if (withSpline) {
      out.write(
          WrappedText.of(
              "Spline  ",
              ResultLabels.plugin(result.kernel().name(), result.kernel().options())
                  + " along "
                  + String.join(", ", result.kernel().smooth())));
    }
    out.write(
        result
            .family()
            .map(
                family ->
                    WrappedText.of("Family  ", FamilyWords.summary(result, family) + weights()))
            .orElseGet(() -> WrappedText.of("Errors  ", errors())));
    ModelFit model = result.model();
    String figures =
        (model.rSquared().isPresent()
                ? "R-squared " + Numbers.of(model.rSquared().getAsDouble(), 6) + ", "
                : "")
            + (model.aicc().isPresent()
                ? "AICc " + Numbers.of(model.aicc().getAsDouble(), 5) + ", "
                : "");
    if (!figures.isEmpty()) {
      out.write(WrappedText.of("Fit     ", figures.substring(0, figures.length() - 2)));
    }
  }

  private String weights() {
    List<String> weights = options.getOrDefault("weights", List.of());
    return weights.isEmpty() ? "" : ", weights " + weights.get(0);
  }

  private String errors() {
    ErrorFit errors = result.errors();

    return errors.description()
        + weights()
        + "; residual sd "
        + Numbers.of(Math.sqrt(result.model().rss() / result.model().df()))
        + (errors.random().isEmpty() ? " on " + result.model().df() + " df" : "");
  }

  private void coefficients(int most) throws IOException {
    ModelFit model = result.model();
    List<List<String>> rows =
        Stream.concat(model.coefficients().stream(), model.derived().stream())
            .map(ResultText::row)
            .toList();
    // A curve's parameters are what its user came for, so a scan does not crowd them out.
    table(
        new TextTable("lrrr", List.of("coefficient", "estimate", "std. error", "95% interval")),
        rows,
        model.isLinear() ? most : COEFFICIENTS_SHOWN);
  }

  private static List<String> row(Coefficient c) {
    return List.of(
        c.name(),
        c.estimate().isPresent() ? Numbers.of(c.estimate().getAsDouble(), 6) : "aliased",
        Numbers.of(c.stdError()),
        c.low().isPresent()
            ? interval(c.low().getAsDouble(), c.high().orElseThrow())
            : c.estimate().isPresent() && c.stdError().isEmpty() ? "on its bound" : "-");
  }

  /** Gives enough digits to tell the ends apart, as a year needs. */
  private static String interval(double low, double high) {
    int digits = (int) Math.max(4, Math.min(15, Math.log10(Math.abs(high) / (high - low)) + 3));
    return Numbers.of(low, digits) + " to " + Numbers.of(high, digits);
  }

  private void partialCoefficients() throws IOException {
    List<Fit.PartialCoefficient> all = result.fit().coefficients();
    table(
        new TextTable("lrrr", List.of("with the spline", "estimate", "std. error", "Speckman")),
        all.stream()
            .map(
                c ->
                    List.of(
                        c.name(),
                        Numbers.of(c.estimate(), 6),
                        Numbers.of(c.stdError()),
                        Numbers.of(c.speckman(), 6)))
            .toList(),
        COEFFICIENTS_SHOWN);
  }

  private void table(TextTable table, List<List<String>> rows, int most) throws IOException {
    if (rows.isEmpty()) {
      return;
    }
    int shown = rows.size() > most + 1 ? most : rows.size();
    rows.subList(0, shown).forEach(table::add);
    if (shown < rows.size()) {
      table.add(List.of("and " + (rows.size() - shown) + " more, which --format json lists"));
    }
    out.write("\n");
    table.writeTo(out);
  }

  private void tests() throws IOException {
    TextTable table = new TextTable("lrrl", List.of("test", "statistic", "p-value", "from"));
    for (TestResult test : result.tests()) {
      PValue p = test.p();
      table.add(
          List.of(
              label(test),
              Numbers.of(test.statistic()),
              Numbers.p(p, result.alpha()),
              df(test)
                  + p.method()
                  + (p.draws() == 0 ? "" : ", " + ResultLabels.count(p.draws(), "draw"))));
    }
    out.write("\n");
    table.writeTo(out);
  }

  private static String df(TestResult test) {
    List<Integer> df = test.df();
    return df.isEmpty()
        ? ""
        : df.size() == 1
            ? "chi-square on " + df.get(0) + " df, "
            : "F on " + df.get(0) + " and " + df.get(1) + " df, ";
  }

  private void steps() throws IOException {
    List<TestResult> tests =
        result.tests().stream().filter(test -> test.steps().isPresent()).toList();
    if (tests.isEmpty()) {
      return;
    }
    TestResult.Steps first = tests.get(0).steps().orElseThrow();
    out.write(
        "\n"
            + WrappedText.of(
                "The p-values join two steps: the model (M1) against it with "
                    + ResultLabels.count(first.fDf(), "more term")
                    + " of the spline's trend (M2), and that against the whole spline (M3)."));
    out.write(
        WrappedText.of(
            "  M1 against M2  ",
            (result.family().filter(FamilyFit::isDispersionKnown).isPresent()
                    ? "chi-square = "
                        + Numbers.of(first.fStatistic() * first.fDf())
                        + " on "
                        + first.fDf()
                    : "F = "
                        + Numbers.of(first.fStatistic())
                        + " on "
                        + first.fDf()
                        + " and "
                        + first.residualDf())
                + " df, "
                + Numbers.pEquals(first.fP(), result.alpha())));
    out.write(
        WrappedText.of(
            "  M2 against M3  ",
            tests.stream()
                .map(
                    test ->
                        label(test)
                            + " "
                            + Numbers.pEquals(test.steps().orElseThrow().splineP(), result.alpha()))
                .collect(Collectors.joining(", "))));
  }

  private String label(TestResult test) {
    return ResultLabels.test(test, result.tests());
  }
}
