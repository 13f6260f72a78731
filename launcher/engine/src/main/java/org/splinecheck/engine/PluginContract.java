package org.splinecheck.engine;

import java.util.List;
import java.util.stream.Collectors;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.contract.Contract;
import org.splinecheck.spi.Plugin;

/**
 * Checks a test, a kernel, a null method, an error model, a family or a named curve on simulated
 * data, without any test framework.
 *
 * <pre>{@code
 * PluginContract.verify(new MyTest(), "terms=3");
 * }</pre>
 *
 * <p>The rules are that p-values ignore units and the order of rows, hold their level, find a plain
 * departure and repeat on any number of threads, and that a block scorer agrees with its score. The
 * data are seeded, with x between 0 and 1 and normal errors of standard deviation 1. A named curve
 * must use its parameters, give well-formed guesses, and find its own curves again from them. A
 * family's links, deviance and draws must agree with its variance.
 */
public final class PluginContract {
  /** How a rule ended. */
  public enum Outcome {
    /** The plugin keeps the rule. */
    PASSED,
    /** The plugin breaks the rule, or threw an exception. */
    FAILED,
    /** The plugin refused every trial design, so nothing is known. */
    SKIPPED
  }

  /**
   * What one rule found.
   *
   * @param rule the rule, such as {@code level}
   * @param outcome how it ended
   * @param detail what was measured
   */
  public record Finding(String rule, Outcome outcome, String detail) {}

  private PluginContract() {}

  /**
   * Checks a plugin beside those on the module path or the class path.
   *
   * @param options the plugin's options, each as {@code name=value}
   * @throws AssertionError unless every rule passed
   */
  public static void verify(Plugin plugin, String... options) {
    String faults =
        check(SplineCheck.create(), plugin, options).stream()
            .filter(finding -> finding.outcome() != Outcome.PASSED)
            .map(finding -> "\n  " + finding.rule() + ": " + finding.detail())
            .collect(Collectors.joining());
    if (!faults.isEmpty()) {
      throw new AssertionError(plugin.name() + " does not keep the plugin contract:" + faults);
    }
  }

  /**
   * Returns what each rule finds of a plugin.
   *
   * @param engine supplies the plugins that it is run with; any of the same name is set aside
   * @param options the plugin's options, each as {@code name=value}; for one that is required and
   *     left out, small numbers are tried
   * @throws InputException if there is no contract for its kind, or an option is not valid
   */
  public static List<Finding> check(SplineCheck engine, Plugin plugin, String... options) {
    return Contract.check(engine.settings().registry(), plugin, String.join(",", options)).stream()
        .map(
            ruling ->
                new Finding(
                    ruling.rule(),
                    ruling
                        .isKept()
                        .map(kept -> kept ? Outcome.PASSED : Outcome.FAILED)
                        .orElse(Outcome.SKIPPED),
                    ruling.detail()))
        .toList();
  }
}
