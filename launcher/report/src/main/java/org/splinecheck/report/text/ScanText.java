package org.splinecheck.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.io.output.ResultLabels;
import org.splinecheck.report.words.Numbers;
import org.splinecheck.report.words.Verdict;

/** Where a result was looked for, what was tried again, and what to do next. */
record ScanText(Result result, Writer out) {
  private static final int DIRECTIONS_SHOWN = 5;

  /** Returns whether there is more than one direction. */
  boolean isWide() {
    return result.directions().size() > 1;
  }

  /** Writes the directions in order of evidence, and the tests that stayed in the main one. */
  void directions() throws IOException {
    List<TestResult> tests = result.tests();
    List<DirectionResult> all = result.directions();
    TextTable table =
        new TextTable(
            "lrr", List.of("direction", ResultLabels.test(tests.get(0), tests) + " p", "adjusted"));
    int shown = all.size() > DIRECTIONS_SHOWN + 1 ? DIRECTIONS_SHOWN : all.size();
    for (DirectionResult each : all.subList(0, shown)) {
      table.add(
          List.of(each.name(), Numbers.p(each.p()), Numbers.p(each.adjusted(), result.alpha())));
    }
    if (shown < all.size()) {
      table.add(List.of("and " + (all.size() - shown) + " more, which --format json lists"));
    }
    out.write("\n");
    table.writeTo(out);
    if (tests.size() > 1) {
      List<String> smooth = result.kernel().smooth();
      out.write(
          "\n"
              + WrappedText.of(
                  (smooth.size() == 1
                          ? "Along " + smooth.get(0) + " alone"
                          : "In the main direction alone")
                      + ", unadjusted: "
                      + tests.stream()
                          .skip(1)
                          .map(
                              test ->
                                  ResultLabels.test(test, tests)
                                      + " "
                                      + Numbers.pEquals(test.p(), result.alpha()))
                          .collect(Collectors.joining(", "))
                      + "."));
    }
  }

  /** Writes the cross-checks, what was not examined, and the next step. */
  void notes() throws IOException {
    if (!result.checks().isEmpty()) {
      out.write(WrappedText.of("Cross-checks  ", Verdict.checks(result)));
    }
    if (!result.unexamined().isEmpty()) {
      out.write(WrappedText.of("Not examined  ", String.join("; ", result.unexamined())));
    }
    if (result.nextStep().isPresent()) {
      out.write(WrappedText.of("Next step     ", result.nextStep().get()));
    }
  }
}
