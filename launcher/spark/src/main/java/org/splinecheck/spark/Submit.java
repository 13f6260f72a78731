package org.splinecheck.spark;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Power;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.StudyFile;
import org.splinecheck.io.console.ExitStatus;
import org.splinecheck.io.console.StandardStreams;
import org.splinecheck.io.distributed.RemotePipeline;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The entry point for {@code spark-submit}. Its exit statuses are the command line's. */
@Command(
    name = "splinecheck-spark",
    description = "Run a pipeline or a study on Spark.",
    customSynopsis = {
      "spark-submit splinecheck-spark-all.jar run PIPELINE.yaml --output DIR",
      "       spark-submit splinecheck-spark-all.jar power STUDY.yaml --output DIR"
    },
    sortOptions = false)
public final class Submit {
  @Parameters(index = "0", paramLabel = "COMMAND", description = "run or power.")
  String command = "";

  @Parameters(index = "1", paramLabel = "FILE", description = "The YAML file, on the driver.")
  Path file = Path.of("");

  @Option(names = "--output", required = true, paramLabel = "DIR", description = "A new folder.")
  String output = "";

  @Option(names = "--format", paramLabel = "FORMAT", description = "parquet (default) or csv.")
  Destination.Format format = Destination.Format.PARQUET;

  @Option(names = "--data", paramLabel = "URI", description = "For run: replaces the file's data.")
  @Nullable String data;

  @Option(names = "--replications", paramLabel = "N", description = "For power: data sets a cell.")
  @Nullable String replications;

  @Option(names = "--seed", paramLabel = "N", description = "Replaces the file's seed.")
  @Nullable String seed;

  @Option(names = "--plugins", paramLabel = "DIR", description = "Third-party jars, on the driver.")
  List<Path> plugins = new ArrayList<>();

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private final Map<List<Path>, SplineCheck> engines = new HashMap<>();

  private Submit() {}

  /** Runs a command, and exits unless it succeeded. */
  public static void main(String[] args) {
    List<SparkSession> started = new ArrayList<>();
    int status =
        run(
            new StandardStreams(System.out, System.err),
            () -> {
              started.add(SparkSession.builder().getOrCreate());
              return started.get(0);
            },
            args);
    started.forEach(SparkSession::stop);
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Runs a command, and returns its exit status. Spark is asked for once the file is checked. */
  static int run(StandardStreams streams, Supplier<SparkSession> spark, String... args) {
    Submit submit = new Submit();
    CommandLine parser =
        new CommandLine(submit).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    try {
      parser.parseArgs(args);
      if (submit.help) {
        streams.print(out -> out.write(parser.getUsageMessage(CommandLine.Help.Ansi.OFF)));
        return 0;
      }
      return submit.execute(streams, spark).code();
    } catch (ParameterException e) {
      streams.error(e.getMessage() + ". Try --help after the jar's name.");
      return ExitStatus.BAD_INPUT.code();
    } catch (Exception | Error e) {
      return streams.fail(e, Submit::unforeseen).code();
    }
  }

  private static String unforeseen(Throwable failure) {
    Throwable cause = Throwables.getRootCause(failure);
    return cause instanceof OutOfMemoryError
        ? "Java ran out of memory. A group must fit in one task: raise --executor-memory, or --driver-memory in local mode."
        : "The job failed: "
            + cause.toString().lines().findFirst().orElse("")
            + ". Spark's log has the details.";
  }

  private ExitStatus execute(StandardStreams streams, Supplier<SparkSession> spark) {
    Destination destination = new Destination(output, format);
    if (command.equals("run")) {
      refuse("--replications", replications);
      RemotePipeline pipeline = RemotePipeline.read(file, plugins, this::engine, data, seed);
      return new PipelineRun(streams, pipeline).run(spark.get(), destination);
    }
    if (command.equals("power")) {
      refuse("--data", data);
      power(streams, spark, destination);
      return ExitStatus.OK;
    }
    throw new InputException("There is no command '" + command + "' on Spark. Use run or power.");
  }

  private SplineCheck engine(List<Path> folders) {
    return engines.computeIfAbsent(folders, SplineCheck::create);
  }

  private void refuse(String option, @Nullable String value) {
    if (value != null) {
      throw new InputException(command + " takes no " + option + ". Leave it out.");
    }
  }

  private void power(
      StandardStreams streams, Supplier<SparkSession> starter, Destination destination) {
    Map<String, String> overrides = new LinkedHashMap<>();
    if (seed != null) {
      overrides.put("seed", seed);
    }
    if (replications != null) {
      overrides.put("replications", replications);
    }
    StudyFile study = StudyFile.read(file, plugins, this::engine, overrides);
    if (study.delivery().report().isPresent()) {
      streams.warn("No report is written on Spark.");
    }
    study.readerWarnings().forEach(warning -> streams.warn(warning.message()));
    Plugins sent = new Plugins(study.plugins());
    SparkSession spark = starter.get();
    destination.check(spark.sessionState().newHadoopConf(), List.of());
    List<Power> powers =
        study.run((check, dataSets) -> Studies.run(spark, check, sent, dataSets)).powers();
    destination.write(ResultFrame.ofStudy(spark, powers));
    if (powers.stream().anyMatch(power -> power.failed() > 0)) {
      streams.warn("Some data sets could not be tested; the column 'first_failure' says why.");
    }
  }
}
