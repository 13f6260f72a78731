package org.splinecheck.report.html;

import java.util.Map;
import org.splinecheck.engine.Power;

/**
 * One point of a power curve.
 *
 * @param vary the value of each varied name, in the study's order
 * @param test the test
 * @param power the share of replications that rejected; NaN if every one failed
 * @param stdError its standard error
 * @param failed the number of replications that could not be tested
 */
public record PowerPoint(
    Map<String, Double> vary, String test, double power, double stdError, int failed) {
  /** Returns the point of one cell and test. */
  public static PowerPoint of(Power power) {
    return new PowerPoint(
        power.vary(),
        power.test(),
        power.estimate().orElse(Double.NaN),
        power.stdError().orElse(Double.NaN),
        Math.toIntExact(power.failed()));
  }
}
