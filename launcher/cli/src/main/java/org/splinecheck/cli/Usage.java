package org.splinecheck.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command, which only gives help. Every command inherits its two options. */
final class Usage {
  private Usage() {}

  static CommandSpec spec() {
    CommandSpec spec = CommandSpec.create().name("splinecheck");
    spec.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description("Tests whether a regression model fits, against a smooth spline alternative.")
        .commandListHeading("%nCommands:%n")
        .footer(
            "",
            "Examples:",
            "  splinecheck test data.csv",
            "  splinecheck test assay.xlsx --curve 'signal ~ logistic4(dose)' --by plate",
            "  splinecheck run pipeline.yaml --report report.html",
            "  splinecheck test --help",
            "",
            "Exit status: 0 a result; 1 rejected, with --fail-on-reject; 2 bad usage or",
            "input; 3 a computation failed.");
    return spec.addOption(inherited("-h", "--help", "Show this help.").usageHelp(true).build())
        .addOption(inherited("-V", "--version", "Show the version.").versionHelp(true).build());
  }

  private static OptionSpec.Builder inherited(String letter, String word, String help) {
    return OptionSpec.builder(letter, word).scopeType(ScopeType.INHERIT).description(help);
  }

  /** Returns the parser's complaint, with what to do about it. */
  static String advice(ParameterException e) {
    String advice = e.getMessage() + ".";
    if (e instanceof UnmatchedArgumentException unmatched) {
      if (e.getCommandLine().getParent() == null && !unmatched.isUnknownOption()) {
        return "There is no command '"
            + unmatched.getUnmatched().get(0)
            + "'. Use one of: "
            + String.join(", ", e.getCommandLine().getSubcommands().keySet())
            + ", as in 'splinecheck test FILE'.";
      }
      // The shell may have turned a bare ~ into the home folder, so no word shows a split formula.
      if (!unmatched.isUnknownOption()) {
        advice =
            "Too many arguments, from '"
                + unmatched.getUnmatched().get(0)
                + "' on. Put quotes around a value with spaces, as in --model 'y ~ x', and join a list with commas, as in --test lmp,gml.";
      }
      List<String> near = unmatched.getSuggestions();
      if (unmatched.isUnknownOption() && !near.isEmpty()) {
        advice += " Did you mean " + String.join(" or ", near.stream().limit(3).toList()) + "?";
      }
    }
    return advice + " See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
  }
}
