package org.splinecheck.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.splinecheck.io.Pipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The {@code null} command. */
@Command(
    name = "null",
    description = "Give the null distribution of each test for a file's design.",
    customSynopsis = "splinecheck null FILE [options]",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  splinecheck null moth.csv --test gml,gcv",
      "  splinecheck null wood.csv --test rlrt --draws 100000 --sample draws.csv"
    })
final class NullCommand implements Callable<Integer> {
  private final Session session;
  private final AnalysisOptions analysis = new AnalysisOptions();
  @Mixin final CommandSpec analysisSpec = analysis.spec();
  private final OutputOptions output = new OutputOptions();
  @Mixin final CommandSpec outputSpec = output.spec();

  @Option(
      names = "--sample",
      paramLabel = "FILE",
      description = "Write the draws as CSV, a column for each test.")
  @Nullable Path sample;

  NullCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Pipeline.Keep keep = sample == null ? Pipeline.Keep.QUANTILES : Pipeline.Keep.DRAWS;
    Pipeline pipeline = analysis.pipeline(session, output.plugins()).keep(keep);
    // A null distribution belongs to a design, and a scan would choose one by the response.
    return output.run(
        session,
        analysis.given("scan").isEmpty() ? pipeline.option("scan", "false") : pipeline,
        sample);
  }
}
