package org.splinecheck.report.html;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.splinecheck.api.Column;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.report.words.Numbers;

/** Phrases that several parts of the page share. */
final class Words {
  static final String FITTED = "fitted value";

  private Words() {}

  static Markup aside(String text) {
    return new Markup().element("p", text, "class", "aside");
  }

  /** Returns {@code 1 row} or {@code 1,200 rows}. */
  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  static String percent(double share) {
    return Numbers.of(100 * share, 8) + "%";
  }

  /** Returns a cell as it was in the file, unless that is too long to read. */
  static String cell(Column column, int row) {
    String label = column.label(row);
    return label.length() > 10 && label.matches("-?\\d+\\.\\d+")
        ? Numbers.of(Double.parseDouble(label), Math.max(5, label.indexOf('.') + 2))
        : label;
  }

  /** Returns a test's name, with its options if another test has the same name. */
  static String test(TestResult test, List<TestResult> all) {
    boolean shared = all.stream().filter(other -> other.name().equals(test.name())).count() > 1;
    return shared ? plugin(test.name(), test.options()) : test.name();
  }

  static String plugin(String name, Map<String, Object> options) {
    return options.isEmpty() ? name : name + " (" + pairs(options) + ")";
  }

  static String pairs(Map<String, ?> values) {
    return values.entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + " = "
                    + (entry.getValue() instanceof Double number
                        ? Numbers.of(number, 8)
                        : Markup.clip(entry.getValue().toString(), 100)))
        .collect(Collectors.joining(", "));
  }

  static String tolerance(Result result) {
    return "±" + Numbers.of(result.tolerance().orElseThrow().limit());
  }
}
