package org.splinecheck.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The {@code test} command. It and its options have no annotations, since reading the first of them
 * would take a tenth of a short run.
 */
final class TestCommand implements Callable<Integer> {
  private final Session session;
  private final AnalysisOptions analysis = new AnalysisOptions();
  private final OutputOptions output = new OutputOptions();

  TestCommand(Session session) {
    this.session = session;
  }

  CommandSpec spec() {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("test");
    spec.usageMessage()
        .description("Test whether a model fits the data in a file.")
        .customSynopsis("splinecheck test FILE [options]")
        .sortOptions(false)
        .footer(
            "",
            "Examples:",
            "  splinecheck test moth.csv",
            "  splinecheck test std.csv --model 'area ~ conc' --weights '1/conc^2'",
            "  splinecheck test assay.xlsx --curve 'signal ~ logistic4(dose)' --by plate",
            "  splinecheck test wood.csv --kernel pspline:knots=8 --test rlrt --format json",
            "",
            "'splinecheck plugins' lists the kernels, tests, null methods and named curves.");
    return spec.addMixin("analysis", analysis.spec()).addMixin("output", output.spec());
  }

  @Override
  public Integer call() {
    return output.run(session, analysis.pipeline(session, output.plugins()), null);
  }
}
