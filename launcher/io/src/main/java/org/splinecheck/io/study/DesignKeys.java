package org.splinecheck.io.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Study;
import org.splinecheck.io.input.Input;
import org.splinecheck.io.input.TableReader;
import org.splinecheck.io.job.DataKeys;
import org.splinecheck.io.yaml.YamlNode;

/** Reads {@code design}: its covariates or its file, and how they are combined. */
final class DesignKeys {
  private final BiConsumer<Path, Input> filesRead;
  private Study study;

  private DesignKeys(Study study, BiConsumer<Path, Input> filesRead) {
    this.study = study;
    this.filesRead = filesRead;
  }

  /**
   * Returns the study with the design.
   *
   * @param variedN a value of n under {@code vary}, with which a covariate needs none of its own
   * @param filesRead hears of the design's file
   */
  static Study apply(
      YamlNode design, Study study, Optional<Integer> variedN, BiConsumer<Path, Input> filesRead) {
    DesignKeys reader = new DesignKeys(study, filesRead);
    reader.read(design, variedN);
    return reader.study;
  }

  private void read(YamlNode design, Optional<Integer> variedN) {
    // A covariate is a mapping or a list, so it may have the name of a setting.
    Map<String, YamlNode> covariates = design.entries();
    Map<String, YamlNode> settings = new LinkedHashMap<>(covariates);
    settings.values().removeIf(node -> node.isMapping() || node.isList());
    covariates.keySet().removeAll(settings.keySet());

    take(settings, "file").ifPresent(file -> file(file, settings));
    boolean grid = take(settings, "grid").flatMap(node -> node.as(DesignKeys::flag)).orElse(false);
    study = grid ? study.grid() : study;
    Optional<Integer> n =
        take(settings, "n").flatMap(node -> Scalars.count("n", node)).or(() -> variedN);
    covariates.forEach((name, node) -> study = CovariateKeys.apply(name, node, study, n));
    replicates(take(settings, "replicates"), covariates);
    settings.forEach(
        (key, node) ->
            node.mistake(
                "Unknown key '"
                    + key
                    + "'. Use file, grid, n or replicates; a covariate is written "
                    + key
                    + ": {spacing: even, n: 50}, or as a list of values."));
  }

  private static Optional<YamlNode> take(Map<String, YamlNode> settings, String key) {
    return Optional.ofNullable(settings.remove(key));
  }

  private static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw new InputException("grid must be true or false, not '" + text + "'.");
    };
  }

  private void file(YamlNode node, Map<String, YamlNode> settings) {
    Map<String, String> reader = new LinkedHashMap<>();
    for (String key : DataKeys.READER) {
      take(settings, key).flatMap(YamlNode::text).ifPresent(text -> reader.put(key, text));
    }
    node.path()
        .ifPresent(
            path ->
                set(
                    node,
                    () -> {
                      Input input = TableReader.read(path, DataKeys.read(reader, List.of()));
                      filesRead.accept(path, input);
                      return study.design(input.table());
                    }));
  }

  /** Replicates repeat whole rows, wherever the key is written. */
  private void replicates(Optional<YamlNode> shared, Map<String, YamlNode> covariates) {
    List<YamlNode> own =
        covariates.values().stream()
            .filter(YamlNode::isMapping)
            .flatMap(covariate -> covariate.get("replicates").stream())
            .toList();
    YamlNode first = shared.or(() -> own.stream().findFirst()).orElse(null);
    if (first == null) {
      return;
    }
    Optional<Integer> times = Scalars.count("replicates", first);
    times.ifPresent(count -> set(first, () -> study.replicates(count)));
    for (YamlNode node : own) {
      if (!Scalars.count("replicates", node).equals(times)) {
        node.mistake(
            "replicates repeats whole rows, and line "
                + first.line()
                + " gives another number. Keep one.");
      }
    }
  }

  private void set(YamlNode node, Supplier<Study> step) {
    study = node.attempt(step).orElse(study);
  }
}
