package org.example.embedding;

import static org.example.embedding.Main.check;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.DataFile;
import org.splinecheck.io.DataReader;
import org.splinecheck.io.Pipeline;
import org.splinecheck.io.Results;
import org.splinecheck.report.HtmlReport;
import org.splinecheck.report.TextReport;

/** From a file to a report. The standards are simulated from 400 dose / (250 + dose), with sd 1. */
final class Reports {
  private Reports() {}

  static void run() throws IOException {
    Files.createDirectories(Path.of("target"));
    byHand();
    byPipeline();
  }

  private static void byHand() throws IOException {
    DataFile data = DataReader.create().read(Path.of("standards.csv"));
    data.warnings().forEach(warning -> System.err.println(warning.message()));
    SplineCheck line = SplineCheck.create().model("signal ~ dose").kernel("pspline").tests("rlrt");
    Results results = Results.of(line, line.run(data.table()));
    Files.writeString(Path.of("target/report.html"), HtmlReport.render(results));

    check(TextReport.render(results).contains("does not fit"), "a line misses the bend");
    check(Files.readString(Path.of("target/report.html")).contains("<svg"), "the report has plots");
  }

  private static void byPipeline() throws IOException {
    Results results =
        Pipeline.of(Path.of("standards.csv"))
            .option("curve", "signal ~ top*dose/(half + dose)")
            .option("kernel", "pspline")
            .run();
    try (Writer out = Files.newBufferedWriter(Path.of("target/results.json"))) {
      results.writeJson(out);
    }

    Result result = results.outcomes().get(0).results().get(0);
    double top = result.model().coefficients().get(0).estimate().orElseThrow();
    check(Math.abs(top - 400) < 40, "the curve's top is found");
    check(
        Files.readString(Path.of("target/results.json")).contains("standards.csv"),
        "the JSON names its data");
  }
}
