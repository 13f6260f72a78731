package org.splinecheck.engine.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Power;
import org.splinecheck.engine.Progress;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.analysis.Analysis;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.specification.TestRequest;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.Statistic;

/** Runs an analysis on the data sets of a study, and counts. */
public final class PowerSimulation {
  /** A refusal that so many data sets get, in the same words, is not the fault of their noise. */
  private static final int TRIALS = 20;

  private final Plan plan;
  private final Specification specification;
  private final List<Choice<Statistic>> tests;
  private final Analysis analysis;
  private final Scenarios scenarios;

  /** Prepares a study, and refuses one whose parts do not go together. */
  public PowerSimulation(Plan plan, Specification specification, Progress progress) {
    this.plan = plan;
    this.specification = specification;
    tests = specification.tests().stream().map(TestRequest::choice).toList();
    analysis = new Analysis(specification, progress, true);
    scenarios = new Scenarios(plan, specification.seed());
    Map<String, String> mistakes = scenarios.mistakes();
    if (!mistakes.isEmpty()) {
      throw new InputException(String.join("\n", mistakes.values()));
    }
  }

  /** Runs a range of the replications of every cell. */
  public List<Power> run(int from, int to) {
    if (from < 0 || to < from || to > plan.replications()) {
      throw new InputException(
          "The range from "
              + from
              + " to "
              + to
              + " is not within the study's "
              + plan.replications()
              + " replications.");
    }
    int each = to - from;
    if ((long) each * scenarios.size() > 2_000_000_000) {
      throw new InputException(
          "The study has more than 2000000000 data sets. Use fewer cells or replications.");
    }
    List<Trial> trials = IntStream.range(0, scenarios.size()).mapToObj(this::trial).toList();
    refuseHopelessDesign(trials);
    List<List<Tally>> tallies = trials.stream().map(Trial::tallies).toList();
    analysis
        .workers()
        .run("replications", each * scenarios.size(), () -> new Worker(tallies, from, each));
    List<Power> powers = new ArrayList<>();
    for (int cell = 0; cell < tallies.size(); cell++) {
      for (Tally tally : tallies.get(cell)) {
        powers.add(tally.power(scenarios.vary(cell), tests));
      }
    }
    return List.copyOf(powers);
  }

  private DataSets dataSets(int cell) {
    return new DataSets(scenarios, cell, specification.seed(), specification, analysis);
  }

  /**
   * What a cell's first data sets showed.
   *
   * @param tallies one for each test that applies there
   * @param refusal what they were all refused with, if they were
   */
  private record Trial(List<Tally> tallies, @Nullable InputException refusal) {}

  /** Tries the same data sets whatever the range, so that all ranges agree on the tests. */
  private Trial trial(int cell) {
    List<Tally> tallies = tests.stream().map(Tally::new).toList();
    DataSets data = dataSets(cell);
    Set<String> reasons = new HashSet<>();
    InputException refusal = null;
    for (int replication = 0; replication < TRIALS; replication++) {
      try {
        List<TestResult> results = analysis.tests(data.get(replication));
        return new Trial(
            tallies.stream().filter(tally -> results.stream().anyMatch(tally::matches)).toList(),
            null);
      } catch (InputException | ComputationException e) {
        reasons.add(String.valueOf(e.getMessage()));
        refusal = reasons.size() == 1 && e instanceof InputException same ? same : null;
      }
    }
    return new Trial(tallies, refusal);
  }

  /** A design that is refused under every truth and noise is a mistake, not a rate of failure. */
  private void refuseHopelessDesign(List<Trial> trials) {
    Set<Map<String, Double>> usable = new HashSet<>();
    for (int cell = 0; cell < trials.size(); cell++) {
      if (trials.get(cell).refusal() == null) {
        usable.add(scenarios.sizes(cell));
      }
    }
    for (int cell = 0; cell < trials.size(); cell++) {
      InputException refusal = trials.get(cell).refusal();
      if (refusal != null && !usable.contains(scenarios.sizes(cell))) {
        String where =
            usable.isEmpty()
                ? ""
                : scenarios.sizes(cell).entrySet().stream()
                    .map(size -> size.getKey() + " = " + Scope.plain(size.getValue()))
                    .collect(Collectors.joining(" and ", " This is where ", "."));
        throw new InputException(refusal.getMessage() + where, refusal);
      }
    }
  }

  /** One thread's share. Tasks come cell by cell, so it keeps only the cell that it is in. */
  private final class Worker implements IntConsumer {
    private final List<List<Tally>> tallies;
    private final int from;
    private final int each;
    private @Nullable DataSets data;

    Worker(List<List<Tally>> tallies, int from, int each) {
      this.tallies = tallies;
      this.from = from;
      this.each = each;
    }

    @Override
    public void accept(int task) {
      int cell = task / each;
      int replication = from + task % each;
      if (data == null || data.cell() != cell) {
        data = dataSets(cell);
      }
      try {
        List<TestResult> results = analysis.tests(data.get(replication));
        tallies.get(cell).forEach(tally -> tally.add(replication, results, specification.alpha()));
      } catch (InputException | ComputationException e) {
        tallies.get(cell).forEach(tally -> tally.fail(replication, String.valueOf(e.getMessage())));
      }
    }
  }
}
