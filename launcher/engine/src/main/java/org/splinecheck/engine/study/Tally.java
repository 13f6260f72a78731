package org.splinecheck.engine.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.Power;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Statistic;

/** The counts of one test in one cell. They do not depend on the order of the replications. */
final class Tally {
  private final Choice<Statistic> test;
  private long replications;
  private long rejections;
  private long failed;
  private int firstFailed = Integer.MAX_VALUE;
  private @Nullable String firstFailure;

  Tally(Choice<Statistic> test) {
    this.test = test;
  }

  boolean matches(TestResult result) {
    return result.name().equals(test.name()) && result.options().equals(test.options().asMap());
  }

  synchronized void add(int replication, List<TestResult> results, double alpha) {
    for (TestResult result : results) {
      if (matches(result)) {
        replications++;
        rejections += result.p().rejectsAt(alpha) ? 1 : 0;
        return;
      }
    }
    fail(replication, "The test " + test.name() + " does not apply to this response.");
  }

  synchronized void fail(int replication, String reason) {
    replications++;
    failed++;
    if (replication < firstFailed) {
      firstFailed = replication;
      firstFailure = reason;
    }
  }

  synchronized Power power(Map<String, Double> vary, List<Choice<Statistic>> allTests) {
    return new Power(vary, label(allTests), replications, rejections, failed, firstFailure);
  }

  /** Returns the name, with the options that were changed if another test has the same name. */
  private String label(List<Choice<Statistic>> allTests) {
    if (allTests.stream().filter(other -> other.name().equals(test.name())).count() == 1) {
      return test.name();
    }
    Map<String, Object> defaults = Options.parse(test.plugin(), Map.of()).asMap();
    String changed =
        test.options().asMap().entrySet().stream()
            .filter(option -> !option.getValue().equals(defaults.get(option.getKey())))
            .map(option -> option.getKey() + "=" + text(option.getValue()))
            .collect(Collectors.joining(","));
    return changed.isEmpty() ? test.name() : test.name() + ":" + changed;
  }

  private static String text(Object value) {
    return value instanceof Double number ? Scope.plain(number) : value.toString();
  }
}
