package org.splinecheck.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.splinecheck.api.PValue;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.report.words.Numbers;
import org.splinecheck.report.words.Verdict;

/** The part of the page for an analysis by groups: the table by evidence, and the worst drawn. */
final class GroupsView {
  private static final int FEWEST_DRAWN = 3;
  private static final int MOST_DRAWN = 8;
  private static final int MANY = 40;
  private static final String ALL_IN_CSV = "--format csv gives every group.";

  private final List<GroupResult> tested;
  private final List<GroupResult> failed;

  GroupsView(List<GroupResult> groups) {
    // Bounds tie, and the score then still orders the groups that share a design.
    tested =
        groups.stream()
            .filter(group -> group.result().isPresent())
            .sorted(
                Comparator.comparingDouble((GroupResult group) -> first(group).p().log())
                    .thenComparingDouble(group -> -first(group).score()))
            .toList();
    failed = groups.stream().filter(group -> group.result().isEmpty()).toList();
  }

  void write(Markup page, String heading, Budget budget) {
    // A long table goes last, where it hides nothing.
    boolean many = tested.size() >= MANY;
    page.add(verdict());
    if (!tested.isEmpty()) {
      page.add(warnings());
      if (many) {
        page.element(heading, "The p-values of all groups").add(budget.ifRoom(this::histogram));
      } else {
        page.element(heading, "Groups in order of evidence").add(table(budget.forTable()));
      }
      page.element(heading, "The groups with the most evidence of misfit");
      long rejected = tested.stream().filter(group -> result(group).rejected()).count();
      tested.stream()
          .limit(Math.max(FEWEST_DRAWN, Math.min(MOST_DRAWN, rejected)))
          .forEach(group -> page.add(budget.ifRoom(() -> drawn(group))));
    }
    if (!failed.isEmpty()) {
      page.element(heading, "Groups that could not be tested");
      page.add(
          keyed(failed)
              .text("reason", group -> group.failure().orElse(""))
              .markup(budget.forTable() / 4, ALL_IN_CSV));
    }
    if (many) {
      page.element(heading, "Groups in order of evidence").add(table(budget.forTable()));
    }
  }

  /** Returns the verdict in a few words. */
  String summary() {
    long misfits = tested.stream().filter(this::standsOut).count();
    long alone = tested.stream().filter(group -> result(group).rejected()).count();
    String found =
        misfits > 0
            ? "does not fit in " + misfits + " of "
            : alone > 0
                ? "rejected only before adjustment, in " + alone + " of "
                : "no lack of fit found in ";
    return tested.isEmpty() ? "could not be tested" : found + Words.count(tested.size(), "group");
  }

  private Markup verdict() {
    String untested =
        failed.isEmpty() ? "" : Words.count(failed.size(), "group") + " could not be tested.";
    if (tested.isEmpty()) {
      return ResultView.verdict(false, untested, "");
    }
    String level = " at the " + Words.percent(alpha()) + " level";
    long adjusted = tested.stream().filter(this::standsOut).count();
    long alone = tested.stream().filter(group -> result(group).rejected()).count();
    String all = Words.count(tested.size(), "group");
    return ResultView.verdict(
        adjusted > 0,
        adjusted > 0
            ? String.format(
                Locale.ROOT,
                "The model does not fit in %,d of %s%s, after adjustment for their number.",
                adjusted,
                all,
                level)
            : alone > 0
                ? String.format(
                    Locale.ROOT,
                    "The model is rejected in %,d of %s%s, but in none after adjustment for their number, so that may be chance.",
                    alone,
                    all,
                    level)
                : "No lack of fit was found in "
                    + all
                    + level
                    + ", which does not prove the model right.",
        String.format(
                Locale.ROOT,
                "The test is %s, and the adjustment Benjamini and Hochberg's. Unadjusted, it rejects"
                    + " in %s, where chance alone would give about %s. %s",
                first(tested.get(0)).name(),
                Words.count(alone, "group"),
                Numbers.of(alpha() * tested.size(), 2),
                untested)
            .strip());
  }

  /** Returns one box for each kind of warning, with the message of the first group that has it. */
  private Markup warnings() {
    Map<String, Integer> counts = new TreeMap<>();
    Map<String, String> examples = new TreeMap<>();
    for (GroupResult group : tested) {
      codes(group).forEach(code -> counts.merge(code, 1, Integer::sum));
      for (Warning warning : result(group).warnings()) {
        examples.computeIfAbsent(
            warning.code(), code -> "For " + Words.pairs(group.group()) + ": " + warning.message());
      }
    }
    Markup boxes = new Markup();
    counts.forEach(
        (code, count) ->
            boxes.add(
                ResultView.warning(
                    "Warning (" + code + ") in " + Words.count(count, "group"),
                    Objects.requireNonNull(examples.get(code)))));
    return boxes;
  }

  private Markup drawn(GroupResult group) {
    Result result = result(group);
    Markup part = new Markup().open("div", "class", "group");
    part.open("p").element("strong", Words.pairs(group.group()) + ": ");
    part.text(
        result.rejected() && !standsOut(group)
            ? "rejected on its own, but not after adjustment for the number of groups"
            : Words.verdict(result));
    part.text(" (" + Numbers.pEquals(first(group).p(), alpha()));
    part.text("; adjusted " + Numbers.pEquals(adjusted(group), alpha()) + "). ");
    part.text(Verdict.detail(result)).close();
    if (result.rejected()) {
      part.add(ScanTables.notes(result));
    }
    return part.add(FitFigures.of(Observations.of(result), true)).close();
  }

  private Markup histogram() {
    double[] counts = new double[20];
    tested.forEach(group -> counts[Math.min(19, (int) (20 * first(group).p().value()))]++);
    Range unit = new Range(0, 1);
    Chart chart =
        new Chart(
            Chart.Size.WIDE,
            Axis.linear("p-value of " + first(tested.get(0)).name(), unit.padded(0.01)),
            Axis.linear("groups", new Range(0, 1.08 * Range.of(counts).high())));
    chart.draw(bars(chart, unit, counts), "bars");
    chart.horizontal(tested.size() / 20.0, "limit");
    return Figure.of(
        List.of(Legend.line("limit", "expected if the model fits everywhere")),
        List.of(chart.svg("Histogram of the groups' p-values")),
        "Misfit piles up at the left. A pile at 1 is usual: there the spline adds nothing.");
  }

  private static SvgPath bars(Chart chart, Range range, double[] heights) {
    SvgPath bars = new SvgPath();
    double width = (chart.x(range.high()) - chart.x(range.low())) / heights.length;
    for (int bin = 0; bin < heights.length; bin++) {
      double top = chart.y(heights[bin]);
      if (heights[bin] > 0) {
        bars.box(chart.x(range.low()) + bin * width, top, width - 0.6, chart.height() - top);
      }
    }
    return bars;
  }

  private Markup table(int bytes) {
    return keyed(tested)
        .number("rows", group -> Integer.toString(result(group).n()))
        .number("p-value", group -> Numbers.p(first(group).p(), alpha()))
        .number("adjusted p", group -> Numbers.p(adjusted(group), alpha()))
        .text(
            "verdict",
            group ->
                standsOut(group)
                    ? Words.verdict(result(group))
                    : result(group).rejected() ? "only unadjusted" : "")
        .text(
            "direction",
            group ->
                result(group).rejected() && result(group).directions().size() > 1
                    ? result(group).fit().direction()
                    : "")
        .number("largest departure", group -> Numbers.of(result(group).fit().departure(), 3))
        .text(
            "tolerance",
            group ->
                result(group)
                    .tolerance()
                    .map(tolerance -> tolerance.verdict().name().toLowerCase(Locale.ROOT))
                    .orElse(""))
        .text("warnings", group -> String.join(", ", codes(group)))
        .markup(bytes, "They have less evidence than these; " + ALL_IN_CSV);
  }

  /** A group can have several warnings of one kind. */
  private static List<String> codes(GroupResult group) {
    return result(group).warnings().stream().map(Warning::code).distinct().toList();
  }

  private static HtmlTable<GroupResult> keyed(List<GroupResult> groups) {
    HtmlTable<GroupResult> table = new HtmlTable<>(groups);
    for (String column : groups.get(0).group().keySet()) {
      table.text(column, group -> group.group().getOrDefault(column, ""));
    }
    return table;
  }

  private boolean standsOut(GroupResult group) {
    return adjusted(group).log() <= Math.log(alpha()) + 1e-12;
  }

  private double alpha() {
    return result(tested.get(0)).alpha();
  }

  private static PValue adjusted(GroupResult group) {
    return group.adjusted().get(0);
  }

  private static TestResult first(GroupResult group) {
    return result(group).tests().get(0);
  }

  private static Result result(GroupResult group) {
    return group.result().orElseThrow();
  }
}
