package org.splinecheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinecheck.io.Delivery;
import org.splinecheck.io.Pipeline;
import org.splinecheck.io.Results;
import picocli.CommandLine.Option;

/** The options that hold for a whole run, however many analyses it has. */
final class OutputOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json or csv. Default: text.")
  @Nullable String format;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write the results here. Default: standard output.")
  @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Also write one HTML page, with plots.")
  @Nullable Path report;

  @Option(names = "--fail-on-reject", description = "Exit with status 1 if any model is rejected.")
  boolean failOnReject;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of third-party jars; repeatable.")
  List<Path> plugins = new ArrayList<>();

  /** Runs a pipeline, writes what it finds where these options say, and returns the exit status. */
  int run(Session session, Pipeline pipeline, @Nullable Path sample) {
    Outputs outputs = new Outputs(session, over(pipeline.delivery()), sample, pipeline.inputs());
    Results results;
    try (Meter meter = session.meter()) {
      results = pipeline.run(session.in(), meter);
    }
    return outputs.write(results).code();
  }

  /** Returns some defaults, with what was given in their place. */
  private Delivery over(Delivery defaults) {
    return new Delivery(
        format == null ? defaults.format() : format,
        Optional.ofNullable(output).or(defaults::output),
        Optional.ofNullable(report).or(defaults::report),
        failOnReject || defaults.failOnReject());
  }
}
