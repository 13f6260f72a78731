package org.splinecheck.io.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Power;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.engine.Study;
import org.splinecheck.io.console.Format;
import org.splinecheck.io.input.Input;
import org.splinecheck.io.yaml.AnalysisKeys;
import org.splinecheck.io.yaml.OutputKeys;
import org.splinecheck.io.yaml.YamlFile;
import org.splinecheck.io.yaml.YamlNode;
import org.splinecheck.spi.NamedCurve;

/** A study file, read and checked. */
public final class StudyReader {
  /** The key of the number of data sets in each cell. */
  public static final String REPLICATIONS = "replications";

  /** The keys that can be at fault when data are refused, the most particular first. */
  private static final List<String> SUSPECTS =
      List.of(
          "start",
          "cluster",
          "bounds",
          "subset",
          "order",
          "weights",
          "smooth",
          "null-model",
          "null-method",
          "test",
          "kernel",
          "errors");

  private final YamlFile file;
  private final YamlNode root;
  private final Map<Path, Input> designFiles = new LinkedHashMap<>();
  private final List<Path> folders;
  private final String name;
  private final OutputKeys delivery;
  private SplineCheck check;
  private Study study = Study.create();

  /**
   * Reads a file.
   *
   * @param more folders of plugins besides the file's
   * @param engines gives the engine, given all the folders
   * @param overrides values of {@code replications} and of analysis keys that replace the file's
   * @throws InputException listing every mistake with its line
   */
  public StudyReader(
      Path path,
      List<Path> more,
      Function<List<Path>, SplineCheck> engines,
      Map<String, String> overrides) {
    file = YamlFile.read(path);
    root = file.root();
    root.allow(keys());
    name = root.get("name").flatMap(YamlNode::text).orElse(String.valueOf(path.getFileName()));
    delivery =
        new OutputKeys(
            root.get("format")
                .flatMap(node -> node.as(Format::of))
                .orElse(Format.TEXT)
                .name()
                .toLowerCase(Locale.ROOT),
            root.get("output").flatMap(YamlNode::path).orElse(null),
            root.get("report").flatMap(YamlNode::path).orElse(null),
            false);
    folders =
        Stream.concat(
                root.get("plugins").stream()
                    .flatMap(node -> node.items().stream())
                    .flatMap(item -> item.path().stream()),
                more.stream())
            .distinct()
            .toList();
    check = AnalysisKeys.apply(root, engine(engines));
    root.get(REPLICATIONS)
        .flatMap(node -> node.as(text -> study.replications(Scalars.count(REPLICATIONS, text))))
        .ifPresent(changed -> study = changed);
    overrides.forEach(this::override);
    int before = file.mistakeCount();
    readParts();
    // A part that could not be read would make the others look wrong.
    if (file.mistakeCount() == before) {
      study.mistakes(check.seed()).forEach((key, text) -> root.get(key).orElse(root).mistake(text));
    }
    file.finish();
  }

  /** Returns the keys at the top of a study. It gives no single fit, so it has no tolerance. */
  static List<String> keys() {
    List<String> keys =
        new ArrayList<>(
            List.of(
                YamlFile.VERSION_KEY,
                "name",
                "design",
                "clusters",
                "truth",
                "vary",
                "noise",
                REPLICATIONS));
    keys.addAll(List.of("plugins", "format", "output", "report"));
    keys.addAll(AnalysisKeys.names());
    keys.removeAll(List.of("tolerance", "relative-tolerance"));
    // It only places each p-value against the level.
    keys.remove("precision");
    return keys;
  }

  private SplineCheck engine(Function<List<Path>, SplineCheck> engines) {
    YamlNode plugins = root.get("plugins").orElse(null);
    if (plugins == null) {
      return engines.apply(folders);
    }

    Optional<SplineCheck> engine = plugins.attempt(() -> engines.apply(folders));
    if (engine.isEmpty()) {
      // Without its plugins, every key that names one would be called a mistake.
      file.finish();
    }
    return engine.orElseThrow();
  }

  private void override(String key, String text) {
    if (key.equals(REPLICATIONS)) {
      study = study.replications(Scalars.count(key, text));
    } else {
      check = check.option(key, text);
    }
  }

  private void readParts() {
    Map<String, YamlNode> varied = root.get("vary").map(YamlNode::entries).orElse(Map.of());
    varied.forEach(this::vary);
    // Any size will do, since each cell sets its own.
    Optional<Integer> variedN = Optional.of(2).filter(size -> varied.containsKey("n"));
    root.require("design")
        .ifPresent(node -> study = DesignKeys.apply(node, study, variedN, designFiles::put));
    root.get("clusters").ifPresent(node -> study = ClusterKeys.apply(node, study));
    root.require("truth")
        .flatMap(node -> node.as(text -> study.truth(text, check.plugins(NamedCurve.class))))
        .ifPresent(changed -> study = changed);
    study =
        root.get("noise")
            .map(node -> NoiseKeys.apply(node, study, check))
            .orElseGet(() -> NoiseKeys.standard(study, check));
  }

  private void vary(String key, YamlNode node) {
    double[] values =
        node.items().stream()
            .flatMap(item -> Scalars.number("A value of " + key, item).stream())
            .mapToDouble(Double::doubleValue)
            .toArray();
    if (values.length == node.items().size()) {
      study = node.attempt(() -> study.vary(key, values)).orElse(study);
    }
  }

  /** Returns the study's name, or else its file's. */
  public String name() {
    return name;
  }

  /** Returns where the file sends its results. */
  public OutputKeys delivery() {
    return delivery;
  }

  /** Returns the folders of third-party plugins. */
  public List<Path> plugins() {
    return folders;
  }

  /** Returns the analysis. */
  public SplineCheck check() {
    return check;
  }

  /** Returns the data sets. */
  public Study study() {
    return study;
  }

  /** Returns the files that the design was read from. */
  public Map<Path, Input> designFiles() {
    return designFiles;
  }

  /** Runs the study. What shows only on data is refused before the replications, with its line. */
  public List<Power> runWith(Supplier<List<Power>> runner) {
    try {
      return runner.get();
    } catch (InputException e) {
      throw new InputException(file.where(culprit(e).line()) + ": " + e.getMessage(), e);
    }
  }

  /** Returns the first key without which this refusal goes away, or else the model. */
  private YamlNode culprit(InputException refusal) {
    return SUSPECTS.stream()
        .filter(key -> root.get(key).isPresent() && !refuses(check.option(key), refusal))
        .findFirst()
        .flatMap(root::get)
        .or(() -> root.get("model"))
        .or(() -> root.get("curve"))
        .or(() -> root.get("design"))
        .orElse(root);
  }

  private boolean refuses(SplineCheck other, InputException refusal) {
    try {
      other.power(study, 0, 0);
      return false;
    } catch (InputException e) {
      return Objects.equals(e.getMessage(), refusal.getMessage());
    }
  }
}
