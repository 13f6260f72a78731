package org.splinecheck.report.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.Result;
import org.splinecheck.report.words.Numbers;
import org.splinecheck.report.words.Verdict;

/** Where the misfit was looked for, what was tried again, and what to do next. */
final class ScanTables {
  private static final int DIRECTIONS_SHOWN = 12;

  private ScanTables() {}

  /** Returns the next step, the cross-checks and what was not examined. */
  static Markup notes(Result result) {
    Map<String, String> notes = new LinkedHashMap<>();
    result.nextStep().ifPresent(step -> notes.put("Next step", step));
    if (!result.checks().isEmpty()) {
      notes.put("Cross-checks", Verdict.checks(result));
    }
    if (!result.unexamined().isEmpty()) {
      notes.put("Not examined", String.join("; ", result.unexamined()));
    }
    Markup list = new Markup().open("dl");
    notes.forEach((name, note) -> list.element("dt", name).element("dd", Markup.clip(note, 2000)));
    return notes.isEmpty() ? new Markup() : list.close();
  }

  /** Returns the directions in order of evidence, if there are several. */
  static Markup directions(Result result) {
    List<DirectionResult> all = result.directions();
    if (all.size() < 2) {
      return new Markup();
    }
    int shown = all.size() > DIRECTIONS_SHOWN + 1 ? DIRECTIONS_SHOWN : all.size();
    double alpha = result.alpha();
    return new HtmlTable<>(all.subList(0, shown))
        .text("direction", DirectionResult::name)
        .text("looks for", ScanTables::purpose)
        .number("p alone", each -> Numbers.p(each.p()))
        .number("adjusted p", each -> Numbers.p(each.adjusted(), alpha))
        .text("verdict", each -> each.adjusted().rejectsAt(alpha) ? "rejects" : "")
        .markup()
        .add(
            Words.aside(
                "The test "
                    + result.tests().get(0).name()
                    + " was taken in "
                    + Words.count(all.size(), "direction")
                    + ", which share the level. The least adjusted p-value gives the verdict, and the"
                    + " fit is drawn in its direction."
                    + (shown < all.size()
                        ? " These have the most evidence; --format json lists them all."
                        : "")));
  }

  private static String purpose(DirectionResult direction) {
    List<String> columns = direction.columns();
    return switch (direction.kind()) {
      case COVARIATE -> "a bend along " + direction.name();
      case LOG_SCALE -> "a bend along " + columns.get(0) + ", on the log scale";
      case SEVERAL -> "bends along several covariates at once";
      case FITTED -> "effects that do not add up on this scale";
      case PAIR -> "an interaction of " + columns.get(0) + " and " + columns.get(1);
      case BY_LEVEL -> "a shape along " + columns.get(0) + " that changes with " + columns.get(1);
    };
  }
}
