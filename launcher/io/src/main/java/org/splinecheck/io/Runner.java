package org.splinecheck.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.NullSummary;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Progress;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.input.Input;
import org.splinecheck.io.job.Job;
import org.splinecheck.io.job.MemoryShortage;
import org.splinecheck.io.job.Provenance;
import org.splinecheck.io.job.Tables;
import org.splinecheck.io.output.ResultLabels;

/** Runs analyses. One that fails does not cost the others their results. */
final class Runner {
  private static final int REASONS_SHOWN = 5;

  private final @Nullable Path pipeline;
  private final Pipeline.Keep keep;
  private final InputStream stdin;
  private final Progress progress;

  Runner(@Nullable Path pipeline, Pipeline.Keep keep, InputStream stdin, Progress progress) {
    this.pipeline = pipeline;
    this.keep = keep;
    this.stdin = stdin;
    this.progress = progress;
  }

  Results run(List<Job> jobs, List<Path> plugins, Function<List<Path>, SplineCheck> engines) {
    // Someone who types or pastes the data must not have a bar drawn over it.
    if (jobs.stream().noneMatch(job -> job.data().equals(Job.STANDARD_INPUT))) {
      progress.update("reading", 0, 0);
    }
    List<Input> inputs = read(jobs);
    // The engine is asked for last, so that a caller can wire it while the data are read.
    SplineCheck engine = engines.apply(plugins).progress(progress);
    List<Outcome> outcomes = new ArrayList<>();
    List<Provenance.Entry> entries = new ArrayList<>();
    List<RuntimeException> failures = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i);
      SplineCheck check = job.configure(engine);
      Input input = new DataFile(inputs.get(i)).inputFor(check, job.by());
      entries.add(new Provenance.Entry(job, check.seed(), Optional.of(input.sha256())));
      progress.update("fitting", 0, 0);
      try {
        outcomes.add(MemoryShortage.explain(job.options(), () -> analyse(job, check, input)));
      } catch (InputException | ComputationException e) {
        outcomes.add(new Outcome(job, List.of(failed(Map.of(), e)), List.of(), input.warnings()));
        String message = where(job) + e.getMessage();
        failures.add(
            e instanceof InputException
                ? new InputException(message, e)
                : new ComputationException(message, e));
      }
    }
    return new Results(outcomes, new Provenance(entries, plugins), failures);
  }

  /** Reads every file before any analysis starts. */
  private List<Input> read(List<Job> jobs) {
    Tables tables = new Tables(stdin, jobs);
    List<Input> inputs = new ArrayList<>();
    for (Job job : jobs) {
      try {
        inputs.add(tables.of(job));
      } catch (InputException e) {
        throw pipeline == null
            ? e
            : new InputException(where(job) + job.data() + ": " + e.getMessage(), e);
      } catch (OutOfMemoryError e) {
        throw MemoryShortage.ofReading(job, e);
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

  private Outcome analyse(Job job, SplineCheck check, Input input) {
    if (job.by().isEmpty()) {
      Result result = check.run(input.table());
      return new Outcome(
          job,
          List.of(ungrouped(result)),
          keep == Pipeline.Keep.RESULTS ? List.of() : List.of(describe(result)),
          input.warnings());
    }
    List<GroupResult> groups =
        new ArrayList<>(check.runBy(input.table(), job.by().toArray(new String[0])));
    List<List<NullSummary>> nulls = new ArrayList<>();
    for (int g = 0; keep != Pipeline.Keep.RESULTS && g < groups.size(); g++) {
      try {
        nulls.add(groups.get(g).result().map(this::describe).orElse(List.of()));
      } catch (InputException | ComputationException e) {
        nulls.add(List.of());
        groups.set(g, failed(groups.get(g).group(), e));
      }
      progress.update("null distributions", g + 1, groups.size());
    }
    requireTested(groups);
    return new Outcome(job, groups, nulls, input.warnings());
  }

  static GroupResult ungrouped(Result result) {
    return new GroupResult(Map.of(), Optional.of(result), List.of(), Optional.empty());
  }

  static void requireTested(List<GroupResult> groups) {
    if (groups.stream().allMatch(group -> group.result().isEmpty())) {
      throw new InputException(reasons(groups));
    }
  }

  private List<NullSummary> describe(Result result) {
    List<NullSummary> laws = result.nullDistributions();
    // The draws of thousands of groups would not fit in memory.
    return keep == Pipeline.Keep.DRAWS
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
    groups.forEach(
        g -> firstWith.putIfAbsent(g.failure().orElse(""), ResultLabels.group(g.group())));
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
