package org.splinecheck.engine.contract;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.analysis.Analysis;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.spi.Plugin;

/**
 * A plugin in an analysis.
 *
 * @param role the option that selects the plugin, such as {@code kernel}
 * @param options the plugin's own options
 * @param others the rest of the analysis
 */
record Trial(
    Plugin plugin,
    String role,
    Map<String, String> options,
    TrialDesign design,
    Specification others) {
  Trial with(String option, Object value) {
    return new Trial(plugin, role, options, design, others.with(option, List.of(value.toString())));
  }

  Trial withOptions(Map<String, String> changed) {
    return new Trial(plugin, role, changed, design, others);
  }

  /** Returns the plugin as a user would name it. */
  String text() {
    return options.isEmpty()
        ? plugin.name()
        : options.entrySet().stream()
            .map(option -> option.getKey() + "=" + option.getValue())
            .collect(Collectors.joining(",", plugin.name() + ":", ""));
  }

  boolean uses(Plugin test) {
    return List.of(test.name()).equals(others.texts().get("test"));
  }

  Analysis analysis() {
    return new Analysis(others.with(role, List.of(text())), (task, done, total) -> {}, false);
  }

  /** Returns a table's p-value, or none if the method owns up to not converging. */
  static DoubleStream pValue(Analysis analysis, Table table) {
    try {
      return DoubleStream.of(analysis.tests(table).get(0).p().value());
    } catch (ComputationException e) {
      return DoubleStream.empty();
    }
  }

  /** Returns the mild departures that get a p-value, which must be half of them or more. */
  List<Table> answered() {
    Analysis analysis = with("draws", 199).analysis();
    List<Table> all = design.mildDepartures();
    List<Table> answered =
        all.stream().filter(table -> pValue(analysis, table).findAny().isPresent()).toList();
    // With too few, the rest are tried again, and their failure is reported.
    return 2 * answered.size() >= all.size() ? answered : all;
  }

  /** Tests each table, in one analysis. */
  List<TestResult> test(List<Table> tables) {
    Analysis analysis = analysis();
    return tables.stream().map(table -> analysis.tests(table).get(0)).toList();
  }
}
