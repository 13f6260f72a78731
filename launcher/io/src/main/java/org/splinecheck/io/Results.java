package org.splinecheck.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.job.DataKeys;
import org.splinecheck.io.job.Job;
import org.splinecheck.io.job.Provenance;
import org.splinecheck.io.output.CsvOutput;
import org.splinecheck.io.output.JsonOutput;
import org.splinecheck.io.output.ResultEntry;

/**
 * The results of one analysis or several, with what it takes to repeat them. They are written in
 * the command line's JSON and CSV, and the module {@code org.splinecheck.report} renders them for
 * people. No method closes its writer.
 */
public final class Results {
  private final List<Outcome> outcomes;
  private final Provenance provenance;
  private final List<RuntimeException> failures;

  Results(List<Outcome> outcomes, Provenance provenance, List<RuntimeException> failures) {
    this.outcomes = List.copyOf(outcomes);
    this.provenance = provenance;
    this.failures = List.copyOf(failures);
  }

  /** Takes what {@code check.run} returned. The provenance has its options, and names no file. */
  public static Results of(SplineCheck check, Result result) {
    return of(check, List.of(Runner.ungrouped(result)));
  }

  /**
   * Takes what {@code check.runBy} returned.
   *
   * @throws InputException if no group could be tested
   */
  public static Results of(SplineCheck check, List<GroupResult> groups) {
    Runner.requireTested(groups);
    List<String> by = List.copyOf(groups.get(0).group().keySet());
    Job job = new Job(null, 0, Job.NO_FILE, DataKeys.read(Map.of(), by), by, check.options());
    return new Results(
        List.of(new Outcome(job, groups, List.of(), List.of())),
        new Provenance(
            List.of(new Provenance.Entry(job, check.seed(), Optional.empty())), List.of()),
        List.of());
  }

  /** Returns each analysis's outcome, in order, those that failed included. */
  public List<Outcome> outcomes() {
    return outcomes;
  }

  /**
   * Returns an {@link InputException} or a {@link ComputationException} for each analysis that gave
   * no result at all.
   */
  public List<RuntimeException> failures() {
    return failures;
  }

  /** Returns whether any model was rejected in any group, before adjusting for their number. */
  public boolean anyRejected() {
    return outcomes.stream()
        .flatMap(outcome -> outcome.results().stream())
        .anyMatch(Result::rejected);
  }

  /** Returns the version, the data and the options, in order, worded for people. */
  public Map<String, String> provenance() {
    return provenance.text();
  }

  /** Writes one JSON document. */
  public void writeJson(Writer out) throws IOException {
    JsonOutput.write(entries(), provenance.json(), out);
  }

  /** Writes CSV, with a row for each analysis, group and test. */
  public void writeCsv(Writer out) throws IOException {
    CsvOutput.write(
        entries(),
        outcomes.stream().anyMatch(outcome -> !outcome.nullDistributions().isEmpty()),
        out);
  }

  private List<ResultEntry> entries() {
    return outcomes.stream().flatMap(outcome -> outcome.entries().stream()).toList();
  }
}
