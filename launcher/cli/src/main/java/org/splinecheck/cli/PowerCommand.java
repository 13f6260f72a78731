package org.splinecheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.splinecheck.io.Delivery;
import org.splinecheck.io.StudyFile;
import org.splinecheck.io.StudyResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code power} command. */
@Command(
    name = "power",
    description = "Find the size and power of tests by simulation.",
    sortOptions = false,
    footer = {
      "",
      "A study file:",
      "  design:",
      "    x: {spacing: even, n: 50}",
      "  truth: 1 + x + a*x^2",
      "  vary: {a: [0, 0.5, 1]}",
      "  noise: {kind: normal, sd: 0.2}",
      "  model: y ~ x",
      "",
      "Examples:",
      "  splinecheck power study.yaml",
      "  splinecheck power study.yaml --replications 10000 --report power.html"
    })
final class PowerCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(paramLabel = "STUDY.yaml", description = "The study.")
  Path path = Path.of("");

  @Option(names = "--replications", paramLabel = "N", description = "Data sets in each cell.")
  @Nullable String replications;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the simulation.")
  @Nullable String seed;

  @Option(names = "--alpha", paramLabel = "A", description = "The level of the tests.")
  @Nullable String alpha;

  @Option(names = "--threads", paramLabel = "N", description = "No result depends on it.")
  @Nullable String threads;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text, json or csv.")
  @Nullable String format;

  @Option(names = "--output", paramLabel = "FILE", description = "Write the results here.")
  @Nullable Path output;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Draw the power curves.")
  @Nullable Path report;

  @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of third-party jars.")
  List<Path> plugins = new ArrayList<>();

  PowerCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    StudyFile study = StudyFile.read(path, plugins, session::engine, overrides());
    Delivery asked = study.delivery();
    Delivery delivery =
        new Delivery(
            format == null ? asked.format() : format,
            Optional.ofNullable(output).or(asked::output),
            Optional.ofNullable(report).or(asked::report),
            false);
    Outputs outputs = new Outputs(session, delivery, null, study.inputs());
    study.readerWarnings().forEach(warning -> session.streams().warn(warning.message()));
    StudyResults results;
    try (Meter meter = session.meter()) {
      meter.update("working", 0, 0);
      results = study.run((check, dataSets) -> check.progress(meter).power(dataSets));
    }
    outputs.write(results);
    return 0;
  }

  private Map<String, String> overrides() {
    Map<String, @Nullable String> given = new LinkedHashMap<>();
    given.put("replications", replications);
    given.put("seed", seed);
    given.put("alpha", alpha);
    given.put("threads", threads);
    Map<String, String> overrides = new LinkedHashMap<>();
    given.forEach(
        (key, text) -> {
          if (text != null) {
            overrides.put(key, text);
          }
        });
    return overrides;
  }
}
