package org.splinecheck.io;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.Power;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.engine.Study;
import org.splinecheck.io.job.MemoryShortage;
import org.splinecheck.io.study.StudyReader;

/**
 * A study of size and power, read from a YAML file and checked.
 *
 * <pre>{@code
 * StudyFile.read(Path.of("study.yaml")).run().writeCsv(out);
 * }</pre>
 */
public final class StudyFile {
  private final Path file;
  private final StudyReader content;

  private StudyFile(Path file, StudyReader content) {
    this.file = file;
    this.content = content;
  }

  /**
   * Reads a file. Its paths are relative to its folder.
   *
   * @throws InputException listing every mistake with its line
   */
  public static StudyFile read(Path file) {
    return read(file, List.of(), SplineCheck::create, Map.of());
  }

  /**
   * Does the same with an engine and options of the caller's.
   *
   * @param plugins folders of third-party jars, besides those that the file names
   * @param engines gives the engine for all those folders
   * @param options values of {@code replications} and of the engine's options, in place of the
   *     file's
   */
  public static StudyFile read(
      Path file,
      List<Path> plugins,
      Function<List<Path>, SplineCheck> engines,
      Map<String, String> options) {
    return new StudyFile(file, new StudyReader(file, plugins, engines, options));
  }

  /** Returns where the file asks for its results to go. */
  public Delivery delivery() {
    return Delivery.of(content.delivery());
  }

  /** Returns the files that it reads, its own included, which no output should replace. */
  public List<Path> inputs() {
    return Stream.concat(content.designFiles().keySet().stream(), Stream.of(file)).toList();
  }

  /** Returns the folders of third-party plugins that it runs with. */
  public List<Path> plugins() {
    return content.plugins();
  }

  /** Returns what was skipped or assumed in the file of its design, if it has one. */
  public List<Warning> readerWarnings() {
    return content.designFiles().values().stream()
        .flatMap(input -> input.warnings().stream())
        .toList();
  }

  /**
   * Runs the study.
   *
   * @throws InputException naming the line at fault, if the analysis does not suit the data sets
   */
  public StudyResults run() {
    return run((check, study) -> MemoryShortage.explain(check.options(), () -> check.power(study)));
  }

  /**
   * Does the same with a stand-in for {@link SplineCheck#power(Study)}, such as one on a cluster.
   */
  public StudyResults run(BiFunction<SplineCheck, Study, List<Power>> simulator) {
    Map<String, String> hashes = hashes();
    List<Power> powers = content.runWith(() -> simulator.apply(content.check(), content.study()));
    return new StudyResults(content.name(), content.check(), content.study(), powers, hashes);
  }

  private Map<String, String> hashes() {
    Map<String, String> hashes = new LinkedHashMap<>();
    // A pipe cannot be read twice.
    if (Files.isRegularFile(file)) {
      try {
        hashes.put("input_sha256", Hashing.sha256().hashBytes(Files.readAllBytes(file)).toString());
      } catch (IOException e) {
        throw new InputException(
            "The file '" + file + "' could not be read. Check its permissions.", e);
      }
    }
    content.designFiles().values().forEach(input -> hashes.put("design_sha256", input.sha256()));
    return hashes;
  }
}
