package org.splinecheck.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.splinecheck.io.Pipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code run} command. */
@Command(
    name = "run",
    description = "Run the analyses in a YAML file.",
    customSynopsis = "splinecheck run PIPELINE [options]",
    sortOptions = false,
    footer = {
      "",
      "An option given here overrides the file. A pipeline looks like this:",
      "",
      "  schema_version: 1",
      "  data: wood.csv",
      "  analyses:",
      "    - name: line",
      "      model: hardness ~ density",
      "    - name: quadratic",
      "      model: hardness ~ poly(density, 2)",
      "      kernel: {name: pspline, degree: 2, knots: 8}",
      "      test: [rlrt]"
    })
final class RunCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(paramLabel = "PIPELINE", description = "Its keys are the long options of 'test'.")
  Path file = Path.of("");

  private final OutputOptions output = new OutputOptions();
  @Mixin final CommandSpec outputSpec = output.spec();

  @Option(names = "--seed", paramLabel = "N", description = "The seed of every analysis.")
  @Nullable String seed;

  @Option(names = "--threads", paramLabel = "N", description = "No result depends on it.")
  @Nullable String threads;

  RunCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Pipeline pipeline = Pipeline.read(file, output.plugins(), session::engine);
    pipeline = seed == null ? pipeline : pipeline.option("seed", seed);
    pipeline = threads == null ? pipeline : pipeline.option("threads", threads);
    return output.run(session, pipeline, null);
  }
}
