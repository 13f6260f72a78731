package org.splinecheck.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code test} command. */
@Command(
    name = "test",
    description = "Test whether a model fits the data in a file.",
    customSynopsis = "splinecheck test FILE [options]",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  splinecheck test moth.csv",
      "  splinecheck test std.csv --model 'area ~ conc' --weights '1/conc^2'",
      "  splinecheck test assay.xlsx --curve 'signal ~ logistic4(dose)' --by plate",
      "  splinecheck test wood.csv --kernel pspline:knots=8 --test rlrt --format json",
      "",
      "'splinecheck plugins' lists the kernels, tests, null methods and named curves."
    })
final class TestCommand implements Callable<Integer> {
  private final Session session;
  private final AnalysisOptions analysis = new AnalysisOptions();
  @Mixin final CommandSpec analysisSpec = analysis.spec();
  @Mixin final OutputOptions output = new OutputOptions();

  TestCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    return output.run(session, analysis.pipeline(session, output.plugins), null);
  }
}
