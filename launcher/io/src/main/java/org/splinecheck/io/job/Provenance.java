package org.splinecheck.io.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.splinecheck.engine.SplineCheck;

/**
 * What it takes to repeat a run.
 *
 * @param entries the analyses, in order
 * @param plugins the folders of third-party plugins
 */
public record Provenance(List<Entry> entries, List<Path> plugins) {
  /** An analysis, with the seed that it used and the SHA-256 of its file, if the data had one. */
  public record Entry(Job job, long seed, Optional<String> sha256) {}

  /** Returns the JSON object. Its {@code options} are a pipeline. */
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("version", SplineCheck.version());
    json.put("seed", shared(Entry::seed));
    json.put("input_sha256", shared(Entry::sha256).flatMap(sha256 -> sha256));
    Map<String, Object> inputs = new LinkedHashMap<>();
    for (Entry entry : entries) {
      entry.sha256().ifPresent(sha256 -> inputs.put(absolute(entry.job().data()), sha256));
    }
    json.put("inputs", inputs);
    Map<String, Object> options = new LinkedHashMap<>();
    if (entries.get(0).job().name() == null) {
      options.putAll(keys(entries.get(0)));
    } else {
      options.put("analyses", entries.stream().map(Provenance::keys).toList());
    }
    if (!plugins.isEmpty()) {
      options.put("plugins", plugins.stream().map(Provenance::absolute).toList());
    }
    json.put("options", options);
    return json;
  }

  /** Returns the same facts for people. A report travels, so its paths stay as they were given. */
  public Map<String, String> text() {
    Map<String, String> text = new LinkedHashMap<>();
    text.put("version", SplineCheck.version());
    for (Entry entry : entries) {
      Map<String, Object> keys = keys(entry);
      keys.remove("name");
      entry
          .sha256()
          .ifPresent(sha256 -> keys.put("data", entry.job().data() + " (SHA-256 " + sha256 + ")"));
      String prefix = entry.job().name() == null ? "" : entry.job().name() + ": ";
      keys.forEach((key, value) -> text.put(prefix + key, joined(value)));
    }
    if (!plugins.isEmpty()) {
      text.put("plugins", joined(plugins));
    }
    return text;
  }

  private static String joined(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
        : value.toString();
  }

  private <T> Optional<T> shared(Function<Entry, T> field) {
    Set<T> values = entries.stream().map(field).collect(Collectors.toSet());
    return values.size() == 1 ? values.stream().findAny() : Optional.empty();
  }

  private static Map<String, Object> keys(Entry entry) {
    Job job = entry.job();
    Map<String, Object> keys = new LinkedHashMap<>();
    if (job.name() != null) {
      keys.put("name", job.name());
    }
    if (entry.sha256().isPresent()) {
      keys.put("data", absolute(job.data()));
    }
    keys.putAll(DataKeys.texts(job.read()));
    if (!job.by().isEmpty()) {
      keys.put("by", job.by().stream().map(by -> by.contains(",") ? "`" + by + "`" : by).toList());
    }
    for (String key : SplineCheck.optionNames()) {
      List<String> texts = job.options().get(key);
      if (texts != null && !key.equals("seed")) {
        keys.put(key, OptionForms.value(key, texts));
      }
    }
    keys.put("seed", entry.seed());
    // No number depends on the threads, so neither does any byte of the output.
    keys.remove("threads");
    return keys;
  }

  /** A pipeline's paths are relative to it, so only a whole path can be pasted anywhere. */
  private static String absolute(Path path) {
    if (path.equals(Job.STANDARD_INPUT)) {
      return path.toString();
    }
    try {
      return path.toRealPath().toString();
    } catch (IOException pipe) {
      return path.toAbsolutePath().toString();
    }
  }
}
