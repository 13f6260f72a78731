package org.splinecheck.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.io.Outcome;
import org.splinecheck.io.output.ResultLabels;
import org.splinecheck.report.words.Numbers;
import org.splinecheck.report.words.Verdict;

/** A grouped analysis as a table, with a line for each group. */
final class GroupsText {
  private final Outcome outcome;
  private final Result first;
  private final List<String> tests;
  private final boolean scanned;

  GroupsText(Outcome outcome) {
    this.outcome = outcome;
    this.scanned = outcome.results().stream().anyMatch(result -> result.directions().size() > 1);
    this.first = outcome.results().stream().findFirst().orElseThrow();
    // The default tests would crowd out the verdict; those that were asked for are all shown.
    this.tests =
        outcome.results().stream()
            .flatMap(result -> byLabel(result).keySet().stream())
            .distinct()
            .limit(outcome.options().containsKey("test") ? Long.MAX_VALUE : 1)
            .toList();
  }

  private static Map<String, TestResult> byLabel(Result result) {
    Map<String, TestResult> tests = new LinkedHashMap<>();
    result.tests().forEach(test -> tests.put(ResultLabels.test(test, result.tests()), test));
    return tests;
  }

  void writeTo(Writer out) throws IOException {
    List<String> header = new ArrayList<>(outcome.groups().get(0).group().keySet());
    String alignment = "l".repeat(header.size()) + "r".repeat(tests.size() + 3) + "l";
    header.add("rows");
    tests.forEach(test -> header.add(test + " p"));
    header.add(header.size() - tests.size() + 1, "adjusted");
    header.add("departure");
    if (scanned) {
      header.add("direction");
      alignment += "l";
    }
    header.add("lack of fit");
    if (first.tolerance().isPresent()) {
      header.add("tolerance");
      alignment += "l";
    }
    TextTable table = new TextTable(alignment, header);
    outcome.groups().forEach(group -> table.add(row(group)));
    out.write(WrappedText.of("Model   ", first.model().formula()));
    for (String subset : outcome.options().getOrDefault("subset", List.of())) {
      out.write(WrappedText.of("Rows    ", subset));
    }
    if (first.tolerance().filter(each -> each.percentOfRange().isPresent()).isPresent()) {
      out.write(
          WrappedText.of(
              "Limit   ",
              Numbers.of(first.tolerance().orElseThrow().percentOfRange())
                  + "% of the response's range in each group, not of each value"));
    }
    out.write("\n");
    table.writeTo(out);
    out.write("\n" + WrappedText.of(Verdict.ofGroups(outcome.groups())));
  }

  private List<String> row(GroupResult group) {
    List<String> cells = new ArrayList<>(group.group().values());
    if (group.result().isEmpty()) {
      cells.add("not tested: " + firstSentence(group.failure().orElse("")));
      return cells;
    }
    Result result = group.result().get();
    Map<String, TestResult> own = byLabel(result);
    cells.add(Integer.toString(result.n()));
    for (String label : tests) {
      TestResult test = own.get(label);
      cells.add(test == null ? "-" : Numbers.p(test.p(), result.alpha()));
    }
    cells.add(cells.size() - tests.size() + 1, Numbers.p(group.adjusted().get(0), result.alpha()));
    cells.add(Numbers.of(result.fit().departure(), 3));
    if (scanned) {
      cells.add(result.rejected() ? result.fit().direction() : "-");
    }
    cells.add(
        Verdict.survivesAdjustment(group)
            ? "yes"
            : result.rejected() ? "only unadjusted" : "none found");
    result.tolerance().ifPresent(t -> cells.add(t.verdict().name().toLowerCase(Locale.ROOT)));
    return cells;
  }

  /** The cause alone; the warning, the JSON and the CSV have the remedy too. */
  private static String firstSentence(String message) {
    int end = message.indexOf(". ");
    return end < 0 ? message : message.substring(0, end + 1);
  }
}
