package org.splinecheck.io.job;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.splinecheck.api.ComputationException;

/** Turns a shortage of memory into a failure that names the options that asked for so much. */
public final class MemoryShortage {
  /** The options with which memory grows, the likeliest first. */
  private static final List<String> COSTLY =
      List.of("draws", "precision", "kernel", "null-method", "threads");

  private MemoryShortage() {}

  /** Returns what some work gives, which has these options of the engine. */
  public static <T> T explain(Map<String, List<String>> options, Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      List<String> given =
          COSTLY.stream()
              .flatMap(
                  key ->
                      options.getOrDefault(key, List.of()).stream()
                          .map(text -> "--" + key + " " + text))
              .toList();
      throw failure(
          given.isEmpty()
              ? "Test fewer rows or terms"
              : "Ask for less than " + String.join(" or ", given),
          e);
    }
  }

  /** Returns the failure of reading a job's data. */
  public static ComputationException ofReading(Job job, OutOfMemoryError shortage) {
    String stack = job.read().stack();
    return failure(
        "Read less of the file with --lines"
            + (stack == null ? "" : ", or fewer columns than --stack " + stack),
        shortage);
  }

  private static ComputationException failure(String remedy, OutOfMemoryError shortage) {
    return new ComputationException(
        "Java ran out of memory at "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB. "
            + remedy
            + ", or give Java more, as in JAVA_OPTS=-Xmx8g.",
        shortage);
  }
}
