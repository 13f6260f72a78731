package org.splinecheck.nulldist;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.splinecheck.api.NullSummary;
import org.splinecheck.nulldist.simulation.Estimate;
import org.splinecheck.nulldist.simulation.FamilyDraws;
import org.splinecheck.nulldist.simulation.Query;
import org.splinecheck.nulldist.simulation.Schedule;
import org.splinecheck.nulldist.simulation.Simulation;
import org.splinecheck.spi.FittedFamily;
import org.splinecheck.spi.NullProblem;

/**
 * Counts responses drawn from a fitted family. Such a draw costs a pass over the rows, so a p-value
 * above 0.1 is found only to 2% of itself. Normal theory cannot take the tail, so a small p-value
 * has the standard error that the draws allow, and a tiny one is bounded.
 */
final class FamilyRoute implements Route {
  private static final String METHOD = "parametric-bootstrap";
  private static final int FIRST_LOOK = 2048;
  private static final double SHARE_OF_LARGE_P = 0.02;

  /**
   * With so few hits at the first look, the p-value will only be bounded, which half the draws do,
   * and at least these.
   */
  private static final int FEW_HITS = 2;

  private static final int DRAWS_TO_BOUND = 1 << 14;

  /** With fewer hits than this in the end, an estimate is too rough to be given as one. */
  private static final int FEWEST_HITS = 25;

  private final NullProblem problem;
  private final Simulator simulator;

  FamilyRoute(NullProblem problem, FittedFamily fit) {
    this.problem = problem;
    simulator = simulator(problem, fit);
  }

  /** Returns the simulator of a family that can be drawn from. */
  static Simulator simulator(NullProblem problem, FittedFamily fit) {
    Simulation projected = new Simulation(problem, new FamilyDraws(problem, fit));
    Simulation whole =
        problem.statistics().stream().allMatch(FamilyDraws::suit)
            ? projected
            : new Simulation(problem, FamilyDraws.ofEveryRow(problem, fit));
    return new Simulator(
        problem, statistic -> FamilyDraws.suit(statistic) ? projected : whole, METHOD);
  }

  List<NullSummary> describe() {
    return simulator.describe();
  }

  @Override
  public void answer(List<Inquiry.Question> open, Inquiry inquiry) {
    List<Query> queries = new ArrayList<>();
    for (Inquiry.Question question : open) {
      Schedule asked = simulator.schedule(question.statistic(), question.level());
      queries.add(new Query(question.statistic(), inquiry.observation, asked));
    }
    if (problem.precision().isEmpty()) {
      List<Query> first = new ArrayList<>();
      for (Query query : queries) {
        first.add(
            new Query(query.statistic(), inquiry.observation, new Schedule.Fixed(FIRST_LOOK)));
      }
      simulator.run(
          IntStream.range(0, first.size())
              .filter(i -> queries.get(i).schedule() instanceof Schedule.Precise)
              .mapToObj(first::get)
              .toList());
      for (int i = 0; i < first.size(); i++) {
        if (queries.get(i).schedule() instanceof Schedule.Precise precise) {
          Schedule eased = eased(precise, first.get(i).estimate());
          queries.set(i, new Query(first.get(i).statistic(), inquiry.observation, eased));
        }
      }
    }
    simulator.run(queries);
    for (int i = 0; i < queries.size(); i++) {
      Query query = queries.get(i);
      Estimate estimate = query.estimate();
      boolean bounded =
          query.schedule() instanceof Schedule.Precise && estimate.hits() < FEWEST_HITS;
      inquiry.settle(
          open.get(i),
          query.outcome(bounded ? estimate.toBound(METHOD) : estimate.toPValue(METHOD)));
    }
  }

  private static Schedule eased(Schedule.Precise asked, Estimate first) {
    return new Schedule.Precise(
        first.hits() <= FEW_HITS ? Math.max(asked.limit() / 2, DRAWS_TO_BOUND) : asked.limit(),
        false,
        Math.max(asked.precision(), SHARE_OF_LARGE_P * first.p()));
  }
}
