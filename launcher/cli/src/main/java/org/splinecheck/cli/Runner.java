package org.splinecheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.NullSummary;
import org.splinecheck.cli.job.Job;
import org.splinecheck.cli.job.Provenance;
import org.splinecheck.cli.output.Labels;
import org.splinecheck.cli.output.Outcome;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.input.Input;

/** Runs analyses. One that fails does not cost the others their results. */
final class Runner {
  private static final int REASONS_SHOWN = 5;

  /** How much is computed and kept. */
  enum Keep {
    RESULTS,
    QUANTILES,
    DRAWS
  }

  /**
   * What a run found.
   *
   * @param failures why some analyses gave no result
   * @param status the exit status that those failures call for
   */
  record Run(List<Outcome> outcomes, Provenance provenance, List<String> failures, int status) {}

  private final Session session;
  private final Keep keep;
  private final @Nullable Path pipeline;

  Runner(Session session, Keep keep, @Nullable Path pipeline) {
    this.session = session;
    this.keep = keep;
    this.pipeline = pipeline;
  }

  Run run(List<Job> jobs, List<Path> plugins) {
    // Someone who types or pastes the data must not have a bar drawn over it.
    boolean piped = jobs.stream().anyMatch(job -> job.data().equals(Job.STANDARD_INPUT));
    List<Input> early = piped ? read(jobs) : List.of();
    try (Meter meter = session.meter()) {
      meter.update("reading", 0, 0);
      List<Input> inputs = piped ? early : read(jobs);
      SplineCheck engine = session.engine(plugins).progress(meter);
      List<Outcome> outcomes = new ArrayList<>();
      List<Provenance.Entry> entries = new ArrayList<>();
      List<String> failures = new ArrayList<>();
      int status = 0;
      for (int i = 0; i < jobs.size(); i++) {
        Job job = jobs.get(i);
        Input input = inputs.get(i);
        SplineCheck check = job.configure(engine);
        entries.add(new Provenance.Entry(job, check.seed(), input.sha256()));
        meter.update("fitting", 0, 0);
        try {
          outcomes.add(analyse(job, check, input, meter));
        } catch (InputException | ComputationException e) {
          outcomes.add(new Outcome(job, List.of(failed(Map.of(), e)), List.of(), input.warnings()));
          failures.add(where(job) + e.getMessage());
          status =
              status == Main.BAD_INPUT || e instanceof InputException
                  ? Main.BAD_INPUT
                  : Main.FAILED;
        }
      }
      return new Run(outcomes, new Provenance(entries, plugins), failures, status);
    }
  }

  /** Reads every file before any analysis starts. */
  private List<Input> read(List<Job> jobs) {
    Tables tables = new Tables(session.in(), jobs);
    List<Input> inputs = new ArrayList<>();
    for (Job job : jobs) {
      try {
        inputs.add(tables.of(job));
      } catch (InputException e) {
        throw pipeline == null
            ? e
            : new InputException(where(job) + job.data() + ": " + e.getMessage(), e);
      }
    }
    return inputs;
  }

  private String where(Job job) {
    return pipeline == null
        ? ""
        : pipeline
            + ", line "
            + job.line()
            + (job.name() == null ? "" : " (" + job.name() + ")")
            + ": ";
  }

  private Outcome analyse(Job job, SplineCheck check, Input input, Meter meter) {
    if (job.by().isEmpty()) {
      Result result = check.run(input.table());
      return new Outcome(
          job,
          List.of(new GroupResult(Map.of(), Optional.of(result), List.of(), Optional.empty())),
          keep == Keep.RESULTS ? List.of() : List.of(describe(result)),
          input.warnings());
    }
    List<GroupResult> groups =
        new ArrayList<>(check.runBy(input.table(), job.by().toArray(new String[0])));
    List<List<NullSummary>> nulls = new ArrayList<>();
    for (int g = 0; keep != Keep.RESULTS && g < groups.size(); g++) {
      try {
        nulls.add(groups.get(g).result().map(this::describe).orElse(List.of()));
      } catch (InputException | ComputationException e) {
        nulls.add(List.of());
        groups.set(g, failed(groups.get(g).group(), e));
      }
      meter.update("null distributions", g + 1, groups.size());
    }
    if (groups.stream().allMatch(group -> group.result().isEmpty())) {
      throw new InputException(reasons(groups));
    }
    return new Outcome(job, groups, nulls, input.warnings());
  }

  private List<NullSummary> describe(Result result) {
    List<NullSummary> laws = result.nullDistributions();
    // The draws of thousands of groups would not fit in memory.
    return keep == Keep.DRAWS
        ? laws
        : laws.stream()
            .map(
                d ->
                    new NullSummary(
                        d.method(), d.massAtZero(), d.q90(), d.q95(), d.q99(), new double[0]))
            .toList();
  }

  private static GroupResult failed(Map<String, String> group, RuntimeException e) {
    return new GroupResult(
        group, Optional.empty(), List.of(), Optional.of(String.valueOf(e.getMessage())));
  }

  private static String reasons(List<GroupResult> groups) {
    Map<String, String> firstWith = new LinkedHashMap<>();
    groups.forEach(g -> firstWith.putIfAbsent(g.failure().orElse(""), Labels.group(g.group())));
    if (firstWith.size() == 1) {
      // A reason that all share, such as one bad cell, need not lie in the first group.
      return "No group could be tested. " + firstWith.keySet().iterator().next();
    }
    return "No group could be tested."
        + firstWith.entrySet().stream()
            .limit(REASONS_SHOWN)
            .map(entry -> "\n" + entry.getValue() + ": " + entry.getKey())
            .collect(Collectors.joining());
  }
}
