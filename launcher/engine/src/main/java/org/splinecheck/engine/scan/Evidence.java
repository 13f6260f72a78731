package org.splinecheck.engine.scan;

import java.util.Comparator;
import java.util.function.Supplier;
import org.splinecheck.api.PValue;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.KernelFit;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.testing.Examination;

/**
 * What the first test found in one direction.
 *
 * @param direction the direction
 * @param share its share w of the level
 * @param test the test there
 * @param kernel the alternative, as it was built
 * @param examination gives the reduction, which is made again unless it was kept
 */
public record Evidence(
    Direction direction,
    double share,
    TestResult test,
    KernelFit kernel,
    Supplier<Examination> examination) {

  /** The order of the adjusted p-values, which still tells apart those that round to 1. */
  static final Comparator<Evidence> STRONGEST_FIRST =
      Comparator.comparingDouble(each -> logHazard(each.test.p()) - Math.log(each.share));

  /** Returns log(-log(1 - p)). */
  private static double logHazard(PValue p) {
    return p.log() < -40 ? p.log() : Math.log(-Math.log1p(-p.value()));
  }

  /** Returns the p-value adjusted for the direction's share. */
  public PValue adjusted() {
    return adjust(test.p());
  }

  /** Returns 1 - (1 - p)^(1/w), with its standard error by the delta method. */
  public PValue adjust(PValue p) {
    if (share == 1 || p.log() == 0) {
      return p;
    }
    double logHazard = logHazard(p) - Math.log(share);
    double log = logHazard < -40 ? logHazard : Math.log(-Math.expm1(-Math.exp(logHazard)));
    double slope = Math.exp(p.log() - log + (1 / share - 1) * Math.log1p(-p.value())) / share;
    return new PValue(
        log,
        p.relativeError().stream().map(error -> error * slope).findAny(),
        p.isUpperBound(),
        p.method(),
        p.draws());
  }

  Evidence withShare(double other) {
    return new Evidence(direction, other, test, kernel, examination);
  }

  /** Returns it as a result shows it. */
  public DirectionResult result() {
    return new DirectionResult(
        direction.name(), direction.kind(), direction.columns(), kernel, test.p(), adjusted());
  }
}
