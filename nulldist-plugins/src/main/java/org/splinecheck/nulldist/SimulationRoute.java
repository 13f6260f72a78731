package org.splinecheck.nulldist;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.splinecheck.api.PValue;
import org.splinecheck.nulldist.importance.ImportanceSampler;
import org.splinecheck.nulldist.simulation.Estimate;
import org.splinecheck.nulldist.simulation.Query;
import org.splinecheck.nulldist.simulation.Schedule;
import org.splinecheck.spi.LeastPValue;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Supremum;

/**
 * Counts draws, which serves every statistic.
 *
 * @param normalTheory whether the draws are normal, so that importance sampling may take the tail
 */
record SimulationRoute(NullProblem problem, Simulator simulator, boolean normalTheory)
    implements Route {
  /** These draws resolve a p-value above {@link #TAIL}; below it importance sampling is cheaper. */
  private static final int DRAWS_BEFORE_IMPORTANCE = 1 << 16;

  private static final double TAIL = 0.007;

  /** Below this least p-value, its joint null would take a million draws; Bonferroni bounds it. */
  private static final double LEAST_SIMULATED = 1e-3;

  @Override
  public void answer(List<Inquiry.Question> open, Inquiry inquiry) {
    List<Inquiry.Question> counted = new ArrayList<>();
    List<Inquiry.Question> joint = new ArrayList<>();
    for (Inquiry.Question question : open) {
      boolean byParts = question.statistic() instanceof LeastPValue && level(question).isEmpty();
      (byParts ? joint : counted).add(question);
    }
    List<Query> queries = run(counted, inquiry);
    for (int i = 0; i < queries.size(); i++) {
      inquiry.settle(counted.get(i), queries.get(i).outcome(pValue(queries.get(i))));
    }
    for (Inquiry.Question question : joint) {
      Inquiry.Lead lead = inquiry.lead((LeastPValue) question.statistic(), OptionalDouble.empty());
      inquiry.settle(
          question,
          lead.own().p().value() < LEAST_SIMULATED
              ? lead.bounded()
              : lead.with(pValue(run(List.of(question), inquiry).get(0))));
    }
  }

  /** Counting cannot decide a level that lies far in the tail. */
  private static OptionalDouble level(Inquiry.Question question) {
    return question.level().orElse(0) >= LEAST_SIMULATED
        ? question.level()
        : OptionalDouble.empty();
  }

  private List<Query> run(List<Inquiry.Question> questions, Inquiry inquiry) {
    List<Query> queries = new ArrayList<>();
    for (Inquiry.Question question : questions) {
      Schedule schedule = simulator.schedule(question.statistic(), level(question));
      if (schedule instanceof Schedule.Precise
          && normalTheory
          && question.statistic() instanceof Supremum
          && problem.precision().isEmpty()) {
        schedule = new Schedule.Precise(DRAWS_BEFORE_IMPORTANCE, true, Estimate.ABSOLUTE_ERROR);
      }
      queries.add(new Query(question.statistic(), inquiry.observation, schedule));
    }
    if (!queries.isEmpty()) {
      simulator.run(queries);
    }
    return queries;
  }

  private PValue pValue(Query query) {
    Estimate estimate = query.estimate();
    if (estimate.isResolved() || query.schedule() instanceof Schedule.Decisive) {
      return estimate.toPValue(simulator.method());
    }
    boolean fixed = query.schedule() instanceof Schedule.Fixed;
    PValue plain =
        fixed ? estimate.toPValue(simulator.method()) : estimate.toBound(simulator.method());
    if (normalTheory
        && query.statistic() instanceof Supremum supremum
        && (!fixed || estimate.p() < TAIL)) {
      return ImportanceSampler.pValue(
              new ImportanceSampler.Context(problem),
              supremum,
              query.score(),
              OptionalLong.empty(),
              Importance.NAME)
          .orElse(plain);
    }
    return plain;
  }
}
