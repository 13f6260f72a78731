package org.splinecheck.engine.testing;

import java.util.List;
import org.splinecheck.api.NullSummary;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.spi.ErrorEstimate;

/**
 * A response reduced in one direction under its estimated errors, ready to be tested and smoothed.
 */
public final class Examination {
  private final NullFit fit;
  private final ErrorEstimate errors;
  private final Observed observed;
  private final Battery battery;

  Examination(NullFit fit, ErrorEstimate errors, Observed observed, Battery battery) {
    this.fit = fit;
    this.errors = errors;
    this.observed = observed;
    this.battery = battery;
  }

  /** Returns the rows. */
  public Cases cases() {
    return fit.cases();
  }

  /** Returns the fit of the null model under the known weights. */
  public NullFit nullFit() {
    return fit;
  }

  /** Returns the direction. */
  public Direction direction() {
    return observed.design().direction();
  }

  /** Returns the estimate of the errors. */
  public ErrorEstimate errors() {
    return errors;
  }

  /** Returns the reduced response. */
  public Observed observed() {
    return observed;
  }

  /** Runs the tests. */
  public List<TestResult> test() {
    return battery.test(observed);
  }

  /** Computes the tests' null distributions. */
  public List<NullSummary> describe() {
    return battery.describe(observed);
  }
}
