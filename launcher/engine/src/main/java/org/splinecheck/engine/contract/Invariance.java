package org.splinecheck.engine.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.splinecheck.api.InputException;
import org.splinecheck.api.PValue;
import org.splinecheck.api.Table;
import org.splinecheck.engine.TestResult;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.Options;

/** A p-value must not depend on how the data were written down. */
final class Invariance {
  private static final double ROUNDING = 1e-5;

  private Invariance() {}

  static String toUnits(Trial trial) {
    // Against a known variance, only the origin of y is free.
    double scale = trial.uses(Probe.SUM) ? 1 : 0.01;
    return "p is the same in other units of y"
        + rescaled(trial, List.of("y"), scale, "y")
        + " and of x"
        + rescaled(trial, trial.design().covariates(), 1000, "x");
  }

  /** Returns a note if an option, such as a period or a known σ, had to change units too. */
  private static String rescaled(Trial trial, List<String> columns, double scale, String what) {
    List<Table> tables = trial.answered();
    List<TestResult> before = trial.test(tables);
    // A variance may grow as a power of x or of the mean, so for an error model the origins matter.
    double shift = trial.plugin() instanceof ErrorCovariance ? 0 : 7.3;
    List<Table> changed =
        tables.stream().map(table -> rescaled(table, columns, scale, shift)).toList();
    for (Map.Entry<String, Object> option :
        Options.parse(trial.plugin(), trial.options()).asMap().entrySet()) {
      if (option.getValue() instanceof Double value
          && keeps(trial, option.getKey(), value * scale, changed, before)
          && !keeps(trial, option.getKey(), value, changed, before)) {
        return " (" + option.getKey() + " is in those units)";
      }
    }
    compare(before, trial.test(changed), Invariance::sameP, "with the units of " + what);
    return "";
  }

  private static boolean keeps(
      Trial trial, String option, double value, List<Table> tables, List<TestResult> before) {
    Map<String, String> options = new LinkedHashMap<>(trial.options());
    options.put(option, Double.toString(value));
    try {
      List<TestResult> after = trial.withOptions(options).test(tables);
      return IntStream.range(0, after.size()).allMatch(i -> sameP(before.get(i), after.get(i)));
    } catch (InputException refused) {
      return false;
    }
  }

  private static Table rescaled(Table table, List<String> columns, double scale, double shift) {
    Table changed = table;
    for (String name : columns) {
      double[] values = table.column(name).numbers();
      changed = changed.with(name, Arrays.stream(values).map(v -> scale * (v + shift)).toArray());
    }
    return changed;
  }

  static String toRowOrder(Trial trial) {
    List<Table> tables = trial.answered();
    int[] shuffle =
        IntStream.range(0, TrialDesign.ROWS).map(i -> (17 * i + 5) % TrialDesign.ROWS).toArray();
    List<Table> shuffled = new ArrayList<>();
    tables.forEach(table -> shuffled.add(table.select(shuffle)));
    compare(
        trial.test(tables),
        trial.test(shuffled),
        (a, b) -> sameP(a, b) || (sameScore(a, b) && withinSimulationError(a.p(), b.p())),
        "with the order of the rows");
    return "p is the same with the rows shuffled";
  }

  /** The draws are the same, so rounding can move only those that tie with the data. */
  private static boolean sameP(TestResult a, TestResult b) {
    double ties = a.p().draws() > 0 ? 2.0 / a.p().draws() : 0;
    return Math.abs(a.p().value() - b.p().value()) <= ROUNDING * a.p().value() + ties;
  }

  /** The score of a combined test is itself simulated. */
  private static boolean sameScore(TestResult a, TestResult b) {
    return a.leader().isPresent()
        || Math.abs(a.score() - b.score()) <= ROUNDING * Math.abs(a.score());
  }

  /** Draws made row by row fall on other rows after a shuffle. */
  private static boolean withinSimulationError(PValue a, PValue b) {
    double p = (a.value() + b.value()) / 2;
    return a.draws() > 0
        && Math.abs(a.value() - b.value()) <= 5 * Math.sqrt(2 * p * (1 - p) / (double) a.draws());
  }

  private static void compare(
      List<TestResult> before,
      List<TestResult> after,
      BiPredicate<TestResult, TestResult> agree,
      String cause) {
    for (int i = 0; i < before.size(); i++) {
      if (!agree.test(before.get(i), after.get(i))) {
        throw new Breach(
            String.format(
                Locale.ROOT,
                "p changed from %.6g to %.6g %s",
                before.get(i).p().value(),
                after.get(i).p().value(),
                cause));
      }
    }
  }
}
