package org.splinecheck.cli.job;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.input.ReadOptions;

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

  /** Returns this job with an option set, unless its value is null. */
  public Job with(String option, @Nullable String value) {
    if (value == null) {
      return this;
    }
    Map<String, List<String>> more = new LinkedHashMap<>(options);
    more.put(option, List.of(value));
    return new Job(name, line, data, read, by, more);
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
