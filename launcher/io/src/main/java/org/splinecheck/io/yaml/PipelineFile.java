package org.splinecheck.io.yaml;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.job.Job;

/**
 * A pipeline file, checked and reduced to plain values. Paths are resolved against the file's.
 *
 * @param jobs the analyses, each with the defaults filled in
 * @param plugins the folders of third-party plugins
 * @param delivery where the results go
 */
public record PipelineFile(List<Job> jobs, List<Path> plugins, OutputKeys delivery) {
  /**
   * Reads a pipeline whose data are local files, which must exist.
   *
   * @param more folders of plugins besides the file's
   * @param engines gives the engine that checks the options, given all the folders
   * @throws InputException listing every mistake with its line
   */
  public static PipelineFile read(
      Path file, List<Path> more, Function<List<Path>, SplineCheck> engines) {
    return read(YamlFile.read(file), more, engines, PipelineReader::requireFile);
  }

  /**
   * Reads a pipeline.
   *
   * @param checkData throws {@link InputException} for a data path that cannot be used
   */
  public static PipelineFile read(
      YamlFile file,
      List<Path> more,
      Function<List<Path>, SplineCheck> engines,
      Consumer<Path> checkData) {
    return new PipelineReader(file, checkData).read(more, engines);
  }
}
