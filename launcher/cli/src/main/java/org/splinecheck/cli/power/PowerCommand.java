package org.splinecheck.cli.power;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.cli.Meter;
import org.splinecheck.cli.Session;
import org.splinecheck.cli.output.Content;
import org.splinecheck.cli.output.Format;
import org.splinecheck.cli.output.OutputFile;
import org.splinecheck.cli.report.HtmlReport;
import org.splinecheck.cli.report.PowerPoint;
import org.splinecheck.engine.Power;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.input.Input;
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
public final class PowerCommand implements Callable<Integer> {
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

  /** Creates the command. */
  public PowerCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() throws IOException {
    StudyFile file = new StudyFile(path, this::engine, overrides());
    Format form = Format.of(format == null ? file.delivery().format() : format);
    Path results = output == null ? file.delivery().output() : output;
    OutputFile table =
        claim("--output", "-".equals(String.valueOf(results)) ? null : results, file);
    OutputFile page = claim("--report", report == null ? file.delivery().report() : report, file);
    if (table != null && page != null) {
      page.requireDistinct(table);
    }
    Map<String, Object> provenance = provenance(file);
    for (Input input : file.designFiles().values()) {
      input.warnings().forEach(warning -> session.warn(warning.message()));
    }

    List<Power> powers = run(file);
    double level = file.check().alpha();
    Content content =
        switch (form) {
          case TEXT -> out -> PowerText.write(powers, level, file.check().seed(), out);
          case JSON -> out -> PowerData.json(powers, level, provenance, out);
          case CSV -> out -> PowerData.csv(powers, out);
        };
    if (table == null) {
      session.print(content);
    } else {
      table.write(content);
    }
    PowerText.failures(powers).forEach(session::warn);
    if (page != null) {
      String html = page(file, powers, provenance);
      page.write(out -> out.write(html));
    }
    return 0;
  }

  private SplineCheck engine(List<Path> inFile) {
    return session.engine(Stream.concat(inFile.stream(), plugins.stream()).distinct().toList());
  }

  private @Nullable OutputFile claim(String option, @Nullable Path target, StudyFile file) {
    List<Path> inputs = new ArrayList<>(file.designFiles().keySet());
    inputs.add(path);
    return target == null ? null : OutputFile.of(option, target, inputs);
  }

  private String page(StudyFile file, List<Power> powers, Map<String, Object> provenance) {
    Map<String, String> texts = new LinkedHashMap<>();
    provenance.forEach((key, value) -> texts.put(key, value.toString()));
    file.check().options().forEach((key, values) -> texts.put(key, String.join(", ", values)));
    texts.keySet().removeAll(List.of("options", "threads"));
    return HtmlReport.renderPower(
        file.name(),
        file.check().alpha(),
        powers.stream().map(PowerCommand::point).toList(),
        texts,
        session.command());
  }

  private List<Power> run(StudyFile file) {
    try (Meter meter = session.meter()) {
      return file.run(meter);
    }
  }

  private Map<String, String> overrides() {
    Map<String, @Nullable String> given = new LinkedHashMap<>();
    given.put(StudyFile.REPLICATIONS, replications);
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

  private Map<String, Object> provenance(StudyFile file) throws IOException {
    Map<String, Object> provenance = new LinkedHashMap<>();
    provenance.put("version", SplineCheck.version());
    provenance.put("seed", file.check().seed());
    provenance.put(StudyFile.REPLICATIONS, file.study().replications());
    // A pipe cannot be read twice.
    if (Files.isRegularFile(path)) {
      provenance.put(
          "input_sha256", Hashing.sha256().hashBytes(Files.readAllBytes(path)).toString());
    }
    file.designFiles().values().forEach(input -> provenance.put("design_sha256", input.sha256()));
    provenance.put("options", file.check().option("threads").options());
    return provenance;
  }

  private static PowerPoint point(Power power) {
    return new PowerPoint(
        power.vary(),
        power.test(),
        power.estimate().orElse(Double.NaN),
        power.stdError().orElse(Double.NaN),
        Math.toIntExact(power.failed()));
  }
}
