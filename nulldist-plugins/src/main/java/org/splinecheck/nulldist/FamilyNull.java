package org.splinecheck.nulldist;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.splinecheck.api.PValue;
import org.splinecheck.nulldist.simulation.FamilyDraws;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.FittedFamily;
import org.splinecheck.spi.NullDistribution;
import org.splinecheck.spi.NullProblem;

/**
 * How {@link Auto} treats a family: by normal theory as deep as the design says that it holds, and
 * where it does not hold at all, by draws from the family.
 */
final class FamilyNull {
  private FamilyNull() {}

  /** Returns the null distribution, given how to make that of normal theory. */
  static NullDistribution of(NullProblem problem, Supplier<NullDistribution> normal) {
    Design design = problem.design();
    FittedFamily fit =
        design
            .family()
            .filter(each -> !each.family().isNormal())
            .filter(FamilyDraws::canDraw)
            .orElse(null);
    if (fit == null) {
      return normal.get();
    }
    double depth = design.normalDownTo();
    if (depth < 0) {
      NullDistribution theory = normal.get();
      return new Distribution(
          observation ->
              theory.test(observation).stream().map(each -> bounded(each, depth)).toList(),
          theory::describe);
    }
    FamilyRoute draws = new FamilyRoute(problem, fit);
    // A test of the residuals that declares its own distribution answers for it.
    Route declared =
        (open, inquiry) ->
            new FormulaRoute(design.spectrum())
                .answer(
                    open.stream().filter(each -> !FamilyDraws.suit(each.statistic())).toList(),
                    inquiry);
    List<Route> routes = List.of(FormulaRoute.BOUNDARY, declared, draws);
    return new Distribution(
        observation -> Auto.test(problem, routes, observation), observation -> draws.describe());
  }

  private static NullDistribution.Outcome bounded(NullDistribution.Outcome outcome, double depth) {
    PValue p = outcome.p();
    return p.log() >= depth
        ? outcome
        : new NullDistribution.Outcome(
            outcome.score(),
            new PValue(depth, OptionalDouble.empty(), true, p.method(), p.draws()),
            outcome.leader());
  }
}
