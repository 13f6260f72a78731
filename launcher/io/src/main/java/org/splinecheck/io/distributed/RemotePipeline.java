package org.splinecheck.io.distributed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.job.Job;
import org.splinecheck.io.yaml.PipelineFile;
import org.splinecheck.io.yaml.YamlFile;
import org.splinecheck.io.yaml.YamlNode;

/**
 * A pipeline file whose data need not be on this machine, read and checked but not run.
 *
 * @param plugins the folders of third-party plugins
 * @param asksForReport whether it names an HTML report
 */
public record RemotePipeline(
    List<RemoteJob> jobs, List<Path> plugins, boolean asksForReport, boolean failOnReject) {
  private static final Pattern URI = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");

  /**
   * One analysis.
   *
   * @param location the URI of its data
   * @param options what {@link SplineCheck#option} takes
   */
  public record RemoteJob(
      @Nullable String name,
      String location,
      ReadOptions read,
      List<String> by,
      Map<String, List<String>> options) {}

  /**
   * Reads a file, as {@link org.splinecheck.io.Pipeline#read(Path, List, Function)} does.
   *
   * @param data the data of every analysis, in place of the file's
   * @param seed the seed of every analysis, in place of the file's
   */
  public static RemotePipeline read(
      Path file,
      List<Path> plugins,
      Function<List<Path>, SplineCheck> engines,
      @Nullable String data,
      @Nullable String seed) {
    YamlFile yaml = YamlFile.read(file);
    PipelineFile pipeline = PipelineFile.read(yaml, plugins, engines, path -> {});
    YamlNode top = yaml.root();
    List<YamlNode> analyses = top.get("analyses").map(YamlNode::items).orElse(List.of(top));
    List<RemoteJob> jobs = new ArrayList<>();
    for (int i = 0; i < analyses.size(); i++) {
      Job given = pipeline.jobs().get(i);
      Job job = seed == null ? given : given.with("seed", List.of(seed));
      job.configure(engines.apply(pipeline.plugins()));
      // A Path would mangle a URI, so that is taken as it was written.
      Optional<String> written =
          analyses.get(i).get("data").or(() -> top.get("data")).flatMap(YamlNode::text);
      String location =
          data != null ? data : written.filter(URI.asMatchPredicate()).orElseGet(() -> local(job));
      jobs.add(new RemoteJob(job.name(), location, job.read(), job.by(), job.options()));
    }
    return new RemotePipeline(
        List.copyOf(jobs),
        pipeline.plugins(),
        pipeline.delivery().report() != null,
        pipeline.delivery().failOnReject());
  }

  private static String local(Job job) {
    if (job.data().equals(Job.STANDARD_INPUT)) {
      throw new InputException("Executors cannot read standard input. Name a file with --data.");
    }
    return "file:" + job.data().toAbsolutePath();
  }
}
