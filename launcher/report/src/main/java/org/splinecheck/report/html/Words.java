package org.splinecheck.report.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.splinecheck.api.Column;
import org.splinecheck.engine.KernelFit;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.report.words.Numbers;
import org.splinecheck.report.words.Verdict;

/** Phrases that several parts of the page share. */
final class Words {
  static final String FITTED = "fitted value";

  static final String FITTED_DIRECTION = "fitted()";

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
    return Verdict.limit(result.tolerance().orElseThrow());
  }

  static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Returns an interval with enough digits to tell its ends apart; empty if there is none. */
  static String interval(OptionalDouble low, OptionalDouble high) {
    if (low.isEmpty() || high.isEmpty()) {
      return "";
    }
    double size = Math.max(Math.abs(low.getAsDouble()), Math.abs(high.getAsDouble()));
    double width = Math.max(high.getAsDouble() - low.getAsDouble(), 1e-9 * size);
    if (width > 1e-3 && size < 1e6) {
      int decimals = Math.max(0, 2 - (int) Math.floor(Math.log10(width)));
      return fixed(low.getAsDouble(), decimals) + " to " + fixed(high.getAsDouble(), decimals);
    }
    int digits = 3 + (size > 0 ? Math.max(0, (int) Math.log10(size / width)) : 0);
    return Numbers.of(low.getAsDouble(), digits) + " to " + Numbers.of(high.getAsDouble(), digits);
  }

  /** Returns an alternative by the name that statisticians know, where its kernel has one. */
  static String alternative(KernelFit kernel) {
    Map<String, Object> options = kernel.options();
    List<String> smooth = kernel.smooth();
    String along = " along " + String.join(", ", smooth);
    return switch (kernel.name()) {
      case "polynomial" ->
          options.get("order") instanceof Number order
              ? degree(2 * order.intValue() - 1) + " smoothing spline" + along
              : "a smoothing spline" + along;
      case "periodic" ->
          "a periodic cubic spline"
              + along
              + (options.containsKey("period")
                  ? ", with " + pairs(Map.of("period", options.get("period")))
                  : "");
      case "pspline" ->
          (options.get("degree") instanceof Number degree ? degree(degree.intValue()) : "a")
              + " penalized spline along "
              + (smooth.size() > 1 ? "each of " : "")
              + String.join(", ", smooth);
      case "thin-plate" -> "a thin-plate spline over " + String.join(", ", smooth);
      case "interaction" -> "an interaction of " + String.join(" and ", smooth);
      case "by-level" -> "a spline along " + String.join(" in each level of ", smooth);
      default -> plugin(kernel.name(), options) + along;
    };
  }

  private static String degree(int degree) {
    List<String> names = List.of("stepwise", "linear", "quadratic", "cubic", "quartic", "quintic");
    return "a " + (degree < names.size() ? names.get(degree) : "degree-" + degree);
  }

  /** Returns the verdict in a few words. */
  static String verdict(Result result) {
    if (!result.rejected()) {
      return result.tests().get(0).p().isUpperBound()
          ? "too few draws to judge"
          : "no lack of fit found";
    }
    return result.checks().stream().allMatch(check -> check.p().rejectsAt(result.alpha()))
        ? "does not fit"
        : "rejected, but not by a cross-check";
  }

  /** Returns whether the user judges departures as shares of the model's value. */
  static boolean isRelative(Result result) {
    return result.tolerance().filter(found -> found.percentOfModel().isPresent()).isPresent();
  }
}
