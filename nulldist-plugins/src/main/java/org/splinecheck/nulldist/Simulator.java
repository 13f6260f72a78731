package org.splinecheck.nulldist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.NullSummary;
import org.splinecheck.nulldist.simulation.Draws;
import org.splinecheck.nulldist.simulation.Estimate;
import org.splinecheck.nulldist.simulation.Query;
import org.splinecheck.nulldist.simulation.RatioDraws;
import org.splinecheck.nulldist.simulation.ResidualDraws;
import org.splinecheck.nulldist.simulation.Schedule;
import org.splinecheck.nulldist.simulation.Simulation;
import org.splinecheck.nulldist.simulation.SpectralDraws;
import org.splinecheck.spi.FRatio;
import org.splinecheck.spi.NullDistribution;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.TestStatistic;

/** Simulates any statistics of a problem, each from the cheapest draws that suit it. */
final class Simulator {
  private static final int DRAWS_TO_DESCRIBE = 100_000;

  /** A study's replications on one design share its draws, so their error does not average out. */
  private static final int MOST_TO_DECIDE = 1 << 18;

  /** With a design of its own for each replication, it does. */
  private static final int MOST_TO_DECIDE_ALONE = 1 << 13;

  private final NullProblem problem;
  private final Function<TestStatistic, Simulation> sources;
  private final String method;

  Simulator(NullProblem problem, Function<TestStatistic, Simulation> sources, String method) {
    this.problem = problem;
    this.sources = sources;
    this.method = method;
  }

  /** Returns the simulator of normal errors, which serves every response on the design. */
  static Simulator normal(NullProblem problem) {
    Simulation spectral =
        new Simulation(problem, new SpectralDraws(problem.design().spectrum(), problem.seed()));
    Simulation ratios = new Simulation(problem, new RatioDraws(problem.seed()));
    Simulation general = new Simulation(problem, ResidualDraws.normal(problem));
    return new Simulator(
        problem,
        statistic ->
            SpectralDraws.suit(statistic)
                ? spectral
                : statistic instanceof FRatio ? ratios : general,
        MonteCarlo.NAME);
  }

  /** Returns a simulator that takes every statistic from these draws. */
  static Simulator of(NullProblem problem, Draws draws, String method) {
    Simulation simulation = new Simulation(problem, draws);
    return new Simulator(problem, statistic -> simulation, method);
  }

  String method() {
    return method;
  }

  private Simulation source(TestStatistic statistic) {
    return sources.apply(statistic);
  }

  /** Returns the schedule that the problem asks for, given any level that is to be decided. */
  Schedule schedule(TestStatistic statistic, OptionalDouble level) {
    if (problem.draws().isPresent()) {
      return new Schedule.Fixed(Math.toIntExact(problem.draws().getAsLong()));
    }
    int limit = source(statistic).limit();
    if (level.isEmpty()) {
      double precision = problem.precision().orElse(Estimate.ABSOLUTE_ERROR);
      Schedule usual =
          new Schedule.Precise(limit, false, Math.max(precision, Estimate.ABSOLUTE_ERROR));
      return precision < Estimate.ABSOLUTE_ERROR
          ? new Schedule.Finer(usual, precision, source(statistic).limitOnRequest(statistic))
          : usual;
    }
    boolean shared = method.equals(MonteCarlo.NAME) && problem.design().errors() == ErrorModel.IID;
    double wanted =
        Math.max(shared ? MOST_TO_DECIDE : MOST_TO_DECIDE_ALONE, 400 / level.getAsDouble());
    return new Schedule.Decisive(level.getAsDouble(), (int) Math.min(limit, wanted));
  }

  /** Runs queries, those on one source in the same passes. */
  void run(List<Query> queries) {
    queries.stream()
        .collect(
            Collectors.groupingBy(
                query -> source(query.statistic()), LinkedHashMap::new, Collectors.toList()))
        .forEach(Simulation::run);
  }

  /** Tests every statistic of the problem by simulation alone. */
  List<NullDistribution.Outcome> test(Observation observation) {
    List<Query> queries = new ArrayList<>();
    for (TestStatistic statistic : problem.statistics()) {
      queries.add(
          new Query(statistic, observation, schedule(statistic, problem.level(queries.size()))));
    }
    run(queries);
    return queries.stream().map(query -> query.outcome(query.estimate().toPValue(method))).toList();
  }

  /** Describes every statistic of the problem. */
  List<NullSummary> describe() {
    Map<TestStatistic, NullSummary> summaries = new HashMap<>();
    problem.statistics().stream()
        .collect(Collectors.groupingBy(this::source))
        .forEach(
            (simulation, statistics) -> {
              long size = problem.draws().orElse(Math.min(DRAWS_TO_DESCRIBE, simulation.limit()));
              List<NullSummary> found =
                  simulation.describe(statistics, Math.toIntExact(size), method);
              for (int i = 0; i < found.size(); i++) {
                summaries.put(statistics.get(i), found.get(i));
              }
            });
    return problem.statistics().stream()
        .map(statistic -> Objects.requireNonNull(summaries.get(statistic)))
        .toList();
  }

  /** Describes one statistic by this many draws. */
  NullSummary describe(TestStatistic statistic, int draws) {
    return source(statistic).describe(List.of(statistic), draws, method).get(0);
  }
}
