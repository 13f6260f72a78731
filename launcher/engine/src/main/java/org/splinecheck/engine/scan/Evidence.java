package org.splinecheck.engine.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.splinecheck.api.PValue;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.KernelFit;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.specification.Specification;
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

  /**
   * Returns some evidence, the strongest first. A family's far tail is only bounded, and bounds say
   * more of the draws than of the data, so those that reject are ranked by their likelihood ratios.
   */
  static List<Evidence> ranked(List<Evidence> evidence, Specification specification) {
    List<Evidence> sorted = new ArrayList<>(evidence);
    sorted.sort(STRONGEST_FIRST);
    List<Evidence> bounded =
        sorted.stream()
            .takeWhile(
                each ->
                    each.test.p().isUpperBound()
                        && each.adjusted().rejectsAt(specification.alpha()))
            .toList();
    if (specification.family().isPresent() && bounded.size() > 1) {
      IdentityHashMap<Evidence, Double> ratios = new IdentityHashMap<>();
      bounded.forEach(each -> ratios.put(each, each.likelihoodRatio() + 2 * Math.log(each.share)));
      sorted
          .subList(0, bounded.size())
          .sort(Comparator.comparingDouble(each -> -Objects.requireNonNull(ratios.get(each))));
    }
    return List.copyOf(sorted);
  }

  private double likelihoodRatio() {
    Observed observed = examination.get().observed();
    return observed.design().gml().find(observed.squares(), observed.remainder()).score()
        + observed.added() * observed.design().spectrum().contrasts() / observed.total();
  }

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
