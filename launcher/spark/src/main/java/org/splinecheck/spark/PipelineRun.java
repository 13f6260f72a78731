package org.splinecheck.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.splinecheck.io.console.ExitStatus;
import org.splinecheck.io.console.StandardStreams;
import org.splinecheck.io.distributed.RemotePipeline;

/** A pipeline file on Spark. It is read and checked before Spark starts. */
final class PipelineRun {
  private final StandardStreams streams;
  private final RemotePipeline pipeline;
  private final List<DriverJob> requests;
  private final List<String> locations;

  PipelineRun(StandardStreams streams, RemotePipeline pipeline) {
    this.streams = streams;
    this.pipeline = pipeline;
    Plugins plugins = new Plugins(pipeline.plugins());
    requests =
        pipeline.jobs().stream()
            .map(job -> new DriverJob(job.name(), job.options(), job.by(), plugins))
            .toList();
    locations = pipeline.jobs().stream().map(RemotePipeline.RemoteJob::location).toList();
    if (pipeline.asksForReport()) {
      streams.warn("No report is written on Spark. Run the groups of interest with splinecheck.");
    }
  }

  /** Writes the results, and returns the exit status. */
  ExitStatus run(SparkSession spark, Destination destination) {
    destination.check(spark.sessionState().newHadoopConf(), locations);
    List<RowSource> sources = new ArrayList<>();
    for (int i = 0; i < requests.size(); i++) {
      sources.add(RowSources.open(spark, locations.get(i), pipeline.jobs().get(i).read()));
    }
    Analyses analyses =
        Analyses.run(
            spark,
            requests,
            sources,
            note -> streams.warn(note.message() + " [" + note.code() + "]"));
    destination.write(analyses.results());

    ExitStatus worst = ExitStatus.OK;
    for (int i = 0; i < requests.size(); i++) {
      worst = worst.worse(status(requests.get(i), analyses.findings().get(i), analyses.header()));
    }
    return worst;
  }

  private ExitStatus status(DriverJob request, JavaRDD<Finding> findings, List<String> header) {
    String name = request.name() == null ? "" : "Analysis " + request.name() + ": ";
    int message = header.indexOf("message");
    int rejected = header.indexOf("rejected");
    JavaRDD<Finding> failures = findings.filter(row -> !row.isTested());
    long failed = failures.count();
    if (findings.filter(Finding::isTested).isEmpty()) {
      if (failed == 0) {
        streams.error(name + "The data have no rows. Give a row for each observation.");
        return ExitStatus.BAD_INPUT;
      }
      Finding first = failures.first();
      boolean grouped = !request.by().isEmpty();
      streams.error(
          name + (grouped ? "No group could be tested. The first: " : "") + first.cells[message]);
      return grouped ? ExitStatus.BAD_INPUT : first.status;
    }
    if (failed > 0) {
      streams.warn(
          name + failed + " of the groups could not be tested; the column 'message' says why.");
    }
    return pipeline.failOnReject()
            && !findings.filter(row -> Boolean.TRUE.equals(row.cells[rejected])).isEmpty()
        ? ExitStatus.REJECTED
        : ExitStatus.OK;
  }
}
