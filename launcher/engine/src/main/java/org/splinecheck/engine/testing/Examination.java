package org.splinecheck.engine.testing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.splinecheck.api.NullSummary;
import org.splinecheck.engine.KernelFit;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.ErrorEstimate;
import org.splinecheck.spi.Kernel;

/**
 * A response reduced in one direction under its estimated errors, ready to be tested and smoothed.
 */
public final class Examination {
  private final NullFit fit;
  private final ErrorEstimate errors;
  private final Observed observed;
  private final Battery battery;

  /** What the tests see: the response itself, or the means of its clusters. */
  private final Observed tested;

  Examination(NullFit fit, ErrorEstimate errors, Observed observed, Battery battery) {
    this(fit, errors, observed, battery, observed);
  }

  private Examination(
      NullFit fit, ErrorEstimate errors, Observed observed, Battery battery, Observed tested) {
    this.tested = tested;
    this.fit = fit;
    this.errors = errors;
    this.observed = observed;
    this.battery = battery;
  }

  /** Returns the examination of all the rows, whose tests are those of these means. */
  Examination standingFor(NullFit whole, ErrorEstimate estimate, Observed rows) {
    return new Examination(whole, estimate, rows, battery, tested);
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

  /** Returns the alternative, with the options that were chosen from the data. */
  public KernelFit kernel() {
    ReducedDesign design = observed.design();
    Choice<Kernel> kernel = direction().kernel();
    Map<String, Object> options = new LinkedHashMap<>(kernel.options().asMap());
    options.putAll(design.basis().basis().options().asMap());
    return new KernelFit(
        kernel.name(),
        Collections.unmodifiableMap(options),
        design.spectrum().rank(),
        direction().names());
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
    return battery.test(tested);
  }

  /** Returns the estimate of γ that goes with the first test's result, if that test has one. */
  public OptionalDouble gamma(TestResult first) {
    // The eigenvalues of the means are in proportion to those of the whitened rows.
    double scale =
        tested.design().spectrum().eigenvalues()[0] / observed.design().spectrum().eigenvalues()[0];
    return battery.gamma(first, tested).stream().map(gamma -> scale * gamma).findAny();
  }

  /** Computes the tests' null distributions. */
  public List<NullSummary> describe() {
    return battery.describe(tested);
  }
}
