package org.splinecheck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.splinecheck.api.InputException;
import org.splinecheck.io.Pipeline;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The options of {@code test} and {@code null}. They stay text: the engine reads and checks it. */
final class AnalysisOptions {
  private final CommandSpec spec = CommandSpec.create();

  AnalysisOptions() {
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("FILE")
            .index("0")
            .required(true)
            .type(String.class)
            .description("CSV, TSV, text or xlsx, gzipped or not; - is standard input.")
            .build());
    one(
        "model",
        "FORMULA",
        "A linear model, as in R: 'y ~ poly(x,2) + batch'. Default, for two columns: the second on the first, a straight line.");
    one(
        "curve",
        "FORMULA",
        "A nonlinear model: 'y ~ a + b*exp(c*x)', or a named curve such as 'y ~ logistic4(x)'.");
    one(
        "predictions",
        "FORMULA",
        "In place of a model: are the predictions in 'y ~ p' calibrated? Nothing is fitted.");
    one(
        "family",
        "PLUGIN",
        "binomial, poisson, quasibinomial, quasipoisson, negative-binomial or gamma, as NAME[:link=L]. Default: gaussian.");
    many("start", "a=1,b=2", "Starting values for --curve. Default: a search.");
    many("bounds", "a=0:9,b=0:", "Limits on the parameters of --curve.");
    one("subset", "CONDITION", "The rows to use, as 'site == \"A\" & dose < 50'.");
    spec.addOption(
        OptionSpec.builder("--scan")
            .negatable(true)
            .type(Boolean.class)
            .description(
                "Take the first test in every direction that the design suggests, and cross-check a rejection. Default: on, unless --test, --smooth or --kernel is given.")
            .build());
    many(
        "smooth",
        "COLUMNS",
        "Where to look for a departure: columns, expressions such as 'log(dose)', or 'fitted()'. Default: the model's numeric columns.");
    one(
        "kernel",
        "PLUGIN",
        "The alternative, as NAME[:key=value,...]. Default: polynomial; for several covariates, pspline.");
    many(
        "test",
        "PLUGIN",
        "Repeatable; 'all' is every test that applies. The first gives the verdict. Default: omnibus,lmp,gml,gcv, and pure-error if there are replicates.");
    spec.addOption(
        OptionSpec.builder("--null", "--null-method")
            .paramLabel("PLUGIN")
            .type(String.class)
            .description("How p-values are computed. Default: auto.")
            .build());
    one("null-model", "PLUGIN", "How the model is linearized. Default: linear or taylor.");
    one("draws", "N", "Simulated data sets. Default: as precision needs.");
    one("precision", "SE", "The standard error of a simulated p. Default: 0.002.");
    one("seed", "N", "The seed of the simulation. Default: 1.");
    one("threads", "N", "No result depends on it. Default: all cores.");
    one("alpha", "A", "The level of the verdict. Default: 0.05.");
    one("weights", "EXPR", "Inverse variances: a column, or such as 1/x^2.");
    one("errors", "PLUGIN", "The model of the errors: iid, ar1 or unequal. Default: iid.");
    many(
        "cluster",
        "COLUMNS",
        "Rows that belong together, such as a subject's: a random intercept. In --model, (1 | id) is the same, and (x | id) adds a slope.");
    one("order", "COLUMN", "The order in time. Default: the file's.");
    one("tolerance", "T", "A harmless departure, in units of y or as 2%% of its range.");
    one("relative-tolerance", "P", "The same, as 5%% of the model's value at each point.");
    many("by", "COLUMNS", "One analysis for each group of rows.");
    one("sheet", "NAME", "A workbook's sheet, by name or number.");
    one("delimiter", "CHAR", "A character, tab or whitespace. Default: detected.");
    one("decimal", "MARK", "point or comma. Default: detected.");
    one("encoding", "NAME", "Such as utf-8 or windows-1252. Default: detected.");
    one("date-order", "ORDER", "dmy, mdy or ymd. Default: detected.");
    one("header", "yes|no", "Whether a row names the columns. Default: detected.");
    one("lines", "FIRST:LAST", "The lines or rows to read, header included, as 3:13 or 3:.");
    many("missing", "CODES", "More spellings of a missing cell, as --missing=-999,.");
    many(
        "stack",
        "COLUMNS",
        "Columns to put under each other, as 'value' and 'series': Y1,Y2,Y3 or A1:H12.");
  }

  private void one(String name, String label, String help) {
    spec.addOption(option(name, label, help).type(String.class).build());
  }

  private void many(String name, String label, String help) {
    spec.addOption(option(name, label, help).type(String[].class).build());
  }

  private static OptionSpec.Builder option(String name, String label, String help) {
    return OptionSpec.builder("--" + name).paramLabel(label).description(help);
  }

  /** Returns the options, to be mixed into a command. */
  CommandSpec spec() {
    return spec;
  }

  /** Returns the analysis that the parsed arguments ask for. */
  Pipeline pipeline(Session session, List<Path> plugins) {
    if (!given("model").isEmpty() && !given("curve").isEmpty()) {
      throw new InputException(
          "--model and --curve were both given. Keep --model for a linear model, or --curve for a nonlinear one.");
    }
    if (!given("predictions").isEmpty()
        && !(given("model").isEmpty() && given("curve").isEmpty())) {
      throw new InputException(
          "--predictions takes the place of --model and --curve. Keep one of them.");
    }
    String file = spec.positionalParameters().get(0).getValue();
    Pipeline pipeline = Pipeline.of(Path.of(file), plugins, session::engine);
    for (String name : Pipeline.optionNames()) {
      if (!given(name).isEmpty()) {
        pipeline = pipeline.option(name, given(name).toArray(new String[0]));
      }
    }
    return pipeline;
  }

  /** Returns the texts that were given for an option. */
  List<String> given(String name) {
    Object value = Objects.requireNonNull(spec.findOption("--" + name), name).getValue();
    return value == null
        ? List.of()
        : value instanceof String[] texts ? List.of(texts) : List.of(value.toString());
  }
}
