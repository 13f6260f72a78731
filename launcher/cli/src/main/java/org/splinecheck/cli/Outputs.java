package org.splinecheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splinecheck.io.Delivery;
import org.splinecheck.io.Results;
import org.splinecheck.io.StudyResults;
import org.splinecheck.io.console.Content;
import org.splinecheck.io.console.ExitStatus;
import org.splinecheck.io.console.Format;
import org.splinecheck.io.console.OutputFile;
import org.splinecheck.report.HtmlReport;
import org.splinecheck.report.TextReport;

/** The places that a run writes to. They are checked when this is made, before the work starts. */
final class Outputs {
  private final Session session;
  private final Format format;
  private final boolean failOnReject;
  private final List<Path> inputs;
  private final List<OutputFile> claimed = new ArrayList<>();
  private final @Nullable OutputFile output;
  private final @Nullable OutputFile report;
  private final @Nullable OutputFile sample;

  Outputs(Session session, Delivery delivery, @Nullable Path sample, List<Path> read) {
    this.session = session;
    this.format = Format.of(delivery.format());
    this.failOnReject = delivery.failOnReject();
    // After '< data.csv', standard input is that file.
    this.inputs = read.stream().map(path -> isDash(path) ? Path.of("/dev/stdin") : path).toList();
    this.output = claim("--output", delivery.output().filter(path -> !isDash(path)).orElse(null));
    this.report = claim("--report", delivery.report().orElse(null));
    this.sample = claim("--sample", sample);
  }

  private @Nullable OutputFile claim(String option, @Nullable Path path) {
    if (path == null) {
      return null;
    }
    OutputFile file = OutputFile.of(option, path, inputs);
    claimed.forEach(file::requireDistinct);
    claimed.add(file);
    return file;
  }

  private static boolean isDash(Path path) {
    return path.toString().equals("-");
  }

  /** Writes whatever results there are, and returns the exit status. */
  ExitStatus write(Results results) {
    boolean any = results.failures().size() < results.outcomes().size();
    if (any) {
      write(
          format.choose(
              out -> out.write(TextReport.render(results)), results::writeJson, results::writeCsv));
      if (sample != null) {
        sample.write(results.outcomes().get(0)::writeDraws);
      }
    }
    // They come last so that they stay on the screen. The reader's may explain a failure.
    TextReport.warnings(results).forEach(session.streams()::warn);
    ExitStatus status = failOnReject && results.anyRejected() ? ExitStatus.REJECTED : ExitStatus.OK;
    for (RuntimeException failure : results.failures()) {
      status = status.worse(session.streams().fail(failure, Throwable::toString));
    }
    if (any) {
      report(() -> HtmlReport.render(results, session.command()));
    }
    return status;
  }

  /** Writes the results of a study. */
  void write(StudyResults results) {
    write(
        format.choose(
            out -> out.write(TextReport.render(results)), results::writeJson, results::writeCsv));
    TextReport.warnings(results).forEach(session.streams()::warn);
    report(() -> HtmlReport.render(results, session.command()));
  }

  private void write(Content results) {
    if (output == null) {
      session.streams().print(results);
    } else {
      output.write(results);
    }
  }

  private void report(Supplier<String> render) {
    if (report == null) {
      return;
    }
    String page;
    try (Meter meter = session.meter()) {
      meter.update("report", 0, 0);
      page = render.get();
    }
    report.write(out -> out.write(page));
  }
}
