package org.splinecheck.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splinecheck.api.NullSummary;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.job.Job;
import org.splinecheck.io.output.ResultEntry;
import org.splinecheck.io.output.SampleOutput;

/** What one analysis among some {@link Results} was asked, and what it found. */
public final class Outcome {
  private final Job job;
  private final List<GroupResult> groups;
  private final List<List<NullSummary>> nulls;
  private final List<Warning> readerWarnings;

  Outcome(
      Job job,
      List<GroupResult> groups,
      List<List<NullSummary>> nulls,
      List<Warning> readerWarnings) {
    this.job = job;
    this.groups = List.copyOf(groups);
    this.nulls = List.copyOf(nulls);
    this.readerWarnings = List.copyOf(readerWarnings);
  }

  /** Returns its name, if it is one of a pipeline's {@code analyses}. */
  public Optional<String> name() {
    return Optional.ofNullable(job.name());
  }

  /** Returns its data file, unless it was run on a table in memory. */
  public Optional<Path> data() {
    return Optional.of(job.data()).filter(path -> !path.equals(Job.NO_FILE));
  }

  /** Returns the options that were set, as {@link SplineCheck#options} does. */
  public Map<String, List<String>> options() {
    return Collections.unmodifiableMap(job.options());
  }

  /** Returns whether the rows were split into groups. */
  public boolean isGrouped() {
    return !groups.get(0).group().isEmpty();
  }

  /**
   * Returns each group's result or failure. Without grouping there is one, whose group is empty.
   */
  public List<GroupResult> groups() {
    return groups;
  }

  /** Returns the results of the groups that could be tested. */
  public List<Result> results() {
    return groups.stream().flatMap(group -> group.result().stream()).toList();
  }

  /**
   * Returns the null distribution of each test, for each of {@link #groups}. It is empty unless
   * {@link Pipeline#keep} asked for them.
   */
  public List<List<NullSummary>> nullDistributions() {
    return nulls;
  }

  /** Returns what the reader skipped or assumed, which holds for every group. */
  public List<Warning> readerWarnings() {
    return readerWarnings;
  }

  /**
   * Writes the draws from the null distributions as CSV, with a column for each test.
   *
   * @throws IllegalStateException unless {@link Pipeline.Keep#DRAWS} kept some
   */
  public void writeDraws(Writer out) throws IOException {
    if (nulls.isEmpty()) {
      throw new IllegalStateException("No draws were kept. Ask for them with Pipeline.keep.");
    }
    SampleOutput.write(entries(), out);
  }

  List<ResultEntry> entries() {
    return IntStream.range(0, groups.size())
        .mapToObj(
            g ->
                new ResultEntry(
                    job.name(),
                    groups.get(g),
                    nulls.isEmpty() ? List.of() : nulls.get(g),
                    readerWarnings))
        .toList();
  }
}
