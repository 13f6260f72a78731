package org.splinecheck.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Progress;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.job.Job;
import org.splinecheck.io.yaml.OutputKeys;
import org.splinecheck.io.yaml.PipelineFile;

/**
 * Analyses of data files: those of a YAML file, or one that is set up by the names of its options.
 *
 * <pre>{@code
 * Results all = Pipeline.read(Path.of("pipeline.yaml")).run();
 * Results one = Pipeline.of(Path.of("assay.csv")).option("model", "y ~ x").option("by", "lot").run();
 * }</pre>
 *
 * <p>An instance is immutable: each setter returns a new one.
 */
public final class Pipeline {
  /** How much a run computes and keeps. */
  public enum Keep {
    /** The results alone. */
    RESULTS,
    /** Also the quantiles of each test's null distribution. */
    QUANTILES,
    /** Also the draws behind those quantiles. */
    DRAWS
  }

  private final @Nullable Path file;
  private final PipelineFile content;
  private final Function<List<Path>, SplineCheck> engines;
  private final Keep keep;

  private Pipeline(
      @Nullable Path file,
      PipelineFile content,
      Function<List<Path>, SplineCheck> engines,
      Keep keep) {
    this.file = file;
    this.content = content;
    this.engines = engines;
    this.keep = keep;
  }

  /**
   * Reads and checks a YAML file. Its paths are relative to its folder.
   *
   * @throws InputException listing every mistake with its line
   */
  public static Pipeline read(Path file) {
    return read(file, List.of(), SplineCheck::create);
  }

  /**
   * Does the same with an engine of the caller's.
   *
   * @param plugins folders of third-party jars, besides those that the file names
   * @param engines gives the engine for all those folders; it is asked again for each run
   */
  public static Pipeline read(
      Path file, List<Path> plugins, Function<List<Path>, SplineCheck> engines) {
    return new Pipeline(file, PipelineFile.read(file, plugins, engines), engines, Keep.RESULTS);
  }

  /** Returns the default analysis of one data file; {@code -} is standard input. */
  public static Pipeline of(Path data) {
    return of(data, List.of(), SplineCheck::create);
  }

  /** Does the same with an engine of the caller's, as {@link #read(Path, List, Function)} does. */
  public static Pipeline of(
      Path data, List<Path> plugins, Function<List<Path>, SplineCheck> engines) {
    if (data.equals(Job.NO_FILE)) {
      throw new InputException("The file's name is empty. Name a file, or - for standard input.");
    }
    OutputKeys text = new OutputKeys("text", null, null, false);
    return new Pipeline(
        null,
        new PipelineFile(List.of(Job.of(data)), List.copyOf(plugins), text),
        engines,
        Keep.RESULTS);
  }

  /** Returns the names that {@link #option} takes: {@code by}, the reader's and the engine's. */
  public static List<String> optionNames() {
    return Job.keys();
  }

  /**
   * Sets an option of every analysis by its name, from text; with no value it goes back to its
   * default. The engine checks its own options when the pipeline runs.
   */
  public Pipeline option(String name, String... values) {
    List<Job> jobs = content.jobs().stream().map(job -> job.with(name, List.of(values))).toList();
    return new Pipeline(
        file, new PipelineFile(jobs, content.plugins(), content.delivery()), engines, keep);
  }

  /** Sets how much a run computes and keeps. The default is {@link Keep#RESULTS}. */
  public Pipeline keep(Keep detail) {
    return new Pipeline(file, content, engines, detail);
  }

  /** Returns where the file asks for its results to go. */
  public Delivery delivery() {
    return Delivery.of(content.delivery());
  }

  /** Returns the files that it reads, its own included, which no output should replace. */
  public List<Path> inputs() {
    return Stream.concat(Stream.ofNullable(file), content.jobs().stream().map(Job::data))
        .distinct()
        .toList();
  }

  /**
   * Reads all the data, and then runs each analysis. One that fails does not cost the others their
   * results: see {@link Results#failures}.
   *
   * @throws InputException if an option is not allowed, or a data file cannot be read
   */
  public Results run() {
    return run(System.in, (task, done, total) -> {});
  }

  /**
   * Does the same with another standard input, and a listener.
   *
   * @param progress hears nothing while standard input is read; a total of 0 is work of unknown
   *     length
   */
  public Results run(InputStream standardInput, Progress progress) {
    return new Runner(file, keep, standardInput, progress)
        .run(content.jobs(), content.plugins(), engines);
  }
}
