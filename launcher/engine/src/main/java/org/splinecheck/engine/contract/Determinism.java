package org.splinecheck.engine.contract;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import org.splinecheck.api.Table;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.analysis.Analysis;

/** A seed fixes the result, to the last bit. */
final class Determinism {
  private Determinism() {}

  static String check(Trial trial) {
    List<Table> tables = trial.answered();
    List<TestResult> expected = trial.test(tables);
    require(expected, trial.test(tables), "from one run to the next");
    require(
        expected, Lists.reverse(trial.test(Lists.reverse(tables))), "with what was tested before");
    require(expected, trial.with("threads", 3).test(tables), "with the number of threads");
    Analysis shared = trial.analysis();
    require(
        expected,
        IntStream.range(0, tables.size())
            .parallel()
            .mapToObj(i -> shared.tests(tables.get(i)).get(0))
            .toList(),
        "when responses are tested side by side");
    return "the same on repeats, and on 1 and 3 threads";
  }

  private static void require(List<TestResult> expected, List<TestResult> actual, String cause) {
    if (!expected.equals(actual)) {
      throw new Breach("the result changes " + cause);
    }
  }
}
