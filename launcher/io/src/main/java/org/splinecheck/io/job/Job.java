package org.splinecheck.io.job;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.input.options.ReadOptions;

/**
 * One analysis, as plain values.
 *
 * @param name its name in a pipeline
 * @param line the line on which a pipeline starts it; else 0
 * @param data the data file, or {@link #STANDARD_INPUT}
 * @param read how to read that; the grouping columns are kept as written
 * @param by the grouping columns
 * @param options what {@link SplineCheck#option} takes
 */
public record Job(
    @Nullable String name,
    int line,
    Path data,
    ReadOptions read,
    List<String> by,
    Map<String, List<String>> options) {
  /** The name of standard input. */
  public static final Path STANDARD_INPUT = Path.of("-");

  /** The data of an analysis that was run on a table in memory. */
  public static final Path NO_FILE = Path.of("");

  private static final List<String> MODELS = List.of("model", "curve", "predictions");

  /** Returns the default analysis of a file. */
  public static Job of(Path data) {
    return new Job(null, 0, data, DataKeys.read(Map.of(), List.of()), List.of(), Map.of());
  }

  /** Returns the names that {@link #with} takes. */
  public static List<String> keys() {
    return Stream.of(List.of("by"), DataKeys.READER, SplineCheck.optionNames())
        .flatMap(List::stream)
        .toList();
  }

  /** Returns this job with an option set, or with no values taken back. */
  public Job with(String key, List<String> values) {
    if (SplineCheck.optionNames().contains(key)) {
      Map<String, List<String>> more = new LinkedHashMap<>(options);
      more.remove(key);
      if (!values.isEmpty()) {
        // A model and a curve replace each other, as in the engine.
        if (MODELS.contains(key)) {
          more.keySet().removeAll(MODELS);
        }
        more.put(key, values);
      }
      return new Job(name, line, data, read, by, Collections.unmodifiableMap(more));
    }
    Map<String, String> reader = new LinkedHashMap<>(DataKeys.texts(read));
    List<String> columns = by;
    if (key.equals("by")) {
      columns = DataKeys.by(values);
    } else if (!DataKeys.READER.contains(key)) {
      throw DataKeys.unknown(key, keys());
    } else if (values.isEmpty()) {
      reader.remove(key);
    } else {
      reader.put(key, String.join(",", values));
    }
    return new Job(name, line, data, DataKeys.read(reader, columns), columns, options);
  }

  /** Returns the engine with this job's options, checked. */
  public SplineCheck configure(SplineCheck engine) {
    SplineCheck check = engine;
    for (Map.Entry<String, List<String>> option : options.entrySet()) {
      check = check.option(option.getKey(), option.getValue().toArray(new String[0]));
    }
    return check.validate();
  }
}
