package org.splinecheck.io.output;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.splinecheck.engine.TestResult;

/** Short names for groups and tests. */
public final class ResultLabels {
  private ResultLabels() {}

  /** Returns a group's name, such as {@code lot = A, day = 2}. */
  public static String group(Map<String, String> group) {
    return group.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(Collectors.joining(", "));
  }

  /** Returns a test's name, with its options if another of the tests has the same name. */
  public static String test(TestResult test, List<TestResult> all) {
    boolean alone = all.stream().filter(other -> other.name().equals(test.name())).count() == 1;
    return alone ? test.name() : plugin(test.name(), test.options());
  }

  /** Returns a plugin as it is typed. */
  public static String plugin(String name, Map<String, Object> options) {
    return options.isEmpty() ? name : name + ":" + options(options);
  }

  static String options(Map<String, Object> options) {
    return options.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(","));
  }

  /** Returns a count with its noun, such as {@code 1 row} or {@code 2 rows}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
