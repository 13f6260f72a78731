package org.splinecheck.io.yaml;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.console.Format;
import org.splinecheck.io.job.DataKeys;
import org.splinecheck.io.job.Job;

/** Reads the keys of a pipeline. */
final class PipelineReader {
  /** Keys that an analysis inherits from the top. */
  static final List<String> SHARED = Stream.concat(Stream.of("data"), Job.keys().stream()).toList();

  static final List<String> IN_ANALYSIS =
      Stream.concat(Stream.of("name"), SHARED.stream()).toList();

  static final List<String> AT_TOP =
      Stream.of(
              List.of(YamlFile.VERSION_KEY, "analyses"),
              SHARED,
              List.of("plugins", "format", "output", "report", "fail-on-reject"))
          .flatMap(List::stream)
          .toList();

  private final YamlFile file;
  private final YamlNode top;
  private final Consumer<Path> checkData;

  PipelineReader(YamlFile file, Consumer<Path> checkData) {
    this.file = file;
    this.top = file.root();
    this.checkData = checkData;
  }

  PipelineFile read(List<Path> more, Function<List<Path>, SplineCheck> engines) {
    top.allow(AT_TOP);
    OutputKeys delivery = delivery();
    List<Path> plugins =
        Stream.concat(
                items(top, "plugins").stream().flatMap(item -> item.path().stream()), more.stream())
            .distinct()
            .toList();
    Optional<SplineCheck> engine =
        value(top, "plugins")
            .map(node -> node.attempt(() -> engines.apply(plugins)))
            .orElseGet(() -> Optional.of(engines.apply(plugins)));
    // Without its plugins, every option that names one would be called a mistake.
    List<Job> jobs = engine.map(base -> jobs(AnalysisKeys.apply(top, base))).orElse(List.of());
    file.finish();
    return new PipelineFile(jobs, plugins, delivery);
  }

  private OutputKeys delivery() {
    return new OutputKeys(
        value(top, "format")
            .flatMap(node -> node.as(Format::of))
            .orElse(Format.TEXT)
            .name()
            .toLowerCase(Locale.ROOT),
        value(top, "output").flatMap(YamlNode::path).orElse(null),
        value(top, "report").flatMap(YamlNode::path).orElse(null),
        value(top, "fail-on-reject").flatMap(node -> node.as(PipelineReader::flag)).orElse(false));
  }

  private static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default ->
          throw new InputException("fail-on-reject must be true or false, not '" + text + "'.");
    };
  }

  private List<Job> jobs(SplineCheck defaults) {
    Optional<YamlNode> list = top.get("analyses");
    if (list.isEmpty()) {
      return job(null, top, defaults).stream().toList();
    }
    // A default is checked even if every analysis replaces it.
    data(top);
    reader(top);
    by(top);
    if (!list.get().isList() || list.get().items().isEmpty()) {
      list.get().mistake("analyses must list one analysis or more, each starting with '- '.");
      return List.of();
    }
    List<Job> jobs = new ArrayList<>();
    Map<String, YamlNode> names = new HashMap<>();
    int position = 0;
    for (YamlNode analysis : list.get().items()) {
      position++;
      analysis.allow(IN_ANALYSIS);
      if (!analysis.isMapping()) {
        continue;
      }
      String name =
          value(analysis, "name").flatMap(YamlNode::text).orElse(Integer.toString(position));
      YamlNode place = analysis.get("name").orElse(analysis);
      YamlNode first = names.putIfAbsent(name, place);
      if (first != null) {
        place.mistake("The name '" + name + "' is taken on line " + first.line() + ". Change one.");
      }
      job(name, analysis, AnalysisKeys.apply(analysis, defaults)).ifPresent(jobs::add);
    }
    return List.copyOf(jobs);
  }

  private Optional<Job> job(@Nullable String name, YamlNode analysis, SplineCheck check) {
    // A curve that could not be read has a message already; its start needs no other.
    if (inherited(analysis, "curve").isEmpty()
        || check.options().containsKey("curve")
        || check.options().containsKey("model")) {
      analysis.get("start").orElse(analysis).attempt(check::validate);
    }
    if (inherited(analysis, "data").isEmpty()) {
      analysis.mistake("No data file is named. Add 'data: FILE'.");
    }
    List<String> by = by(analysis);
    Map<String, String> reader = reader(analysis);
    return data(analysis)
        .map(
            data ->
                new Job(
                    name, analysis.line(), data, DataKeys.read(reader, by), by, check.options()));
  }

  private Optional<Path> data(YamlNode analysis) {
    return inherited(analysis, "data").flatMap(node -> node.as(this::locate));
  }

  private Path locate(String text) {
    if (text.equals(Job.STANDARD_INPUT.toString())) {
      return Job.STANDARD_INPUT;
    }
    Path path = file.path().resolveSibling(text);
    checkData.accept(path);
    return path;
  }

  static void requireFile(Path path) {
    if (!Files.exists(path) || Files.isDirectory(path)) {
      throw new InputException(
          "There is no data file '" + path + "'. Give its path from the pipeline's folder.");
    }
  }

  private Map<String, String> reader(YamlNode analysis) {
    Map<String, String> texts = new HashMap<>();
    for (String key : DataKeys.READER) {
      inherited(analysis, key)
          .flatMap(
              node ->
                  DataKeys.LISTS.contains(key) && node.isList()
                      ? node.attempt(() -> DataKeys.read(Map.of(key, joined(node)), List.of()))
                      : node.as(text -> DataKeys.read(Map.of(key, text), List.of())))
          .ifPresent(checked -> texts.putAll(DataKeys.texts(checked)));
    }
    return texts;
  }

  private static String joined(YamlNode list) {
    return DataKeys.listOf(list.items().stream().flatMap(item -> item.text().stream()).toList());
  }

  private List<String> by(YamlNode analysis) {
    return inherited(analysis, "by")
        .flatMap(
            node ->
                node.attempt(
                    () ->
                        DataKeys.by(
                            node.items().stream().flatMap(item -> item.text().stream()).toList())))
        .orElse(List.of());
  }

  private Optional<YamlNode> inherited(YamlNode analysis, String key) {
    return value(analysis.get(key).isPresent() ? analysis : top, key);
  }

  private static Optional<YamlNode> value(YamlNode mapping, String key) {
    return mapping.get(key).filter(node -> !node.isNull());
  }

  private static List<YamlNode> items(YamlNode mapping, String key) {
    return value(mapping, key).map(YamlNode::items).orElse(List.of());
  }
}
