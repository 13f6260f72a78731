package org.splinecheck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinecheck.io.Delivery;
import org.splinecheck.io.Pipeline;
import org.splinecheck.io.Results;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that hold for a whole run, however many analyses it has. */
final class OutputOptions {
  private final CommandSpec spec = CommandSpec.create();
  private final OptionSpec format =
      option("--format", "FORMAT", String.class, "text, json or csv. Default: text.");
  private final OptionSpec output =
      option("--output", "FILE", Path.class, "Write the results here. Default: standard output.");
  private final OptionSpec report =
      option("--report", "FILE", Path.class, "Also write one HTML page, with plots.");
  private final OptionSpec failOnReject =
      option("--fail-on-reject", "", boolean.class, "Exit with status 1 if any model is rejected.");
  private final OptionSpec plugins =
      option("--plugins", "DIR", Path[].class, "A folder of third-party jars; repeatable.");

  private OptionSpec option(String name, String label, Class<?> type, String help) {
    OptionSpec option =
        OptionSpec.builder(name).paramLabel(label).type(type).description(help).build();
    spec.addOption(option);
    return option;
  }

  /** Returns the options, to be mixed into a command. */
  CommandSpec spec() {
    return spec;
  }

  /** Returns the folders of third-party plugins. */
  List<Path> plugins() {
    Path[] folders = plugins.getValue();
    return folders == null ? List.of() : List.of(folders);
  }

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
        Optional.ofNullable(format.<String>getValue()).orElse(defaults.format()),
        Optional.ofNullable(output.<Path>getValue()).or(defaults::output),
        Optional.ofNullable(report.<Path>getValue()).or(defaults::report),
        Boolean.TRUE.equals(failOnReject.getValue()) || defaults.failOnReject());
  }
}
