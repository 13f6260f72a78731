package org.splinecheck.spark;

import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.SparkFiles;
import org.apache.spark.broadcast.Broadcast;
import org.splinecheck.engine.SplineCheck;

/**
 * An analysis on its way to the executors. Each makes it once, and its tasks share it, so that
 * groups with one design share the reduction and the draws.
 *
 * @param digest identifies the jars
 * @param jars the third-party jars, by folder and name
 */
record Engine(Map<String, List<String>> options, String digest, Broadcast<Map<String, byte[]>> jars)
    implements Serializable {
  private static final Map<List<Object>, SplineCheck> WIRED = cache();
  private static final Map<List<Object>, SplineCheck> CONFIGURED = cache();

  private static Map<List<Object>, SplineCheck> cache() {
    return CacheBuilder.newBuilder()
        .concurrencyLevel(1)
        .maximumSize(16)
        .<List<Object>, SplineCheck>build()
        .asMap();
  }

  /** Returns this executor's instance. */
  SplineCheck get() {
    // Spark deletes this folder with the application, so the next one must unpack again.
    String root = SparkFiles.getRootDirectory();
    SplineCheck wired =
        WIRED.computeIfAbsent(List.of(root, digest), key -> SplineCheck.create(unpack(root)));
    return CONFIGURED.computeIfAbsent(List.of(wired, options), key -> configure(wired, options));
  }

  static SplineCheck configure(SplineCheck wired, Map<String, List<String>> options) {
    SplineCheck check = wired;
    for (Map.Entry<String, List<String>> option : options.entrySet()) {
      check = check.option(option.getKey(), option.getValue().toArray(new String[0]));
    }
    return check;
  }

  private List<Path> unpack(String root) {
    if (jars.value().isEmpty()) {
      return List.of();
    }
    try {
      Path home = Files.createTempDirectory(Path.of(root), "splinecheck-plugins");
      Set<Path> folders = new TreeSet<>();
      for (Map.Entry<String, byte[]> jar : jars.value().entrySet()) {
        Path file = home.resolve(jar.getKey());
        folders.add(Files.createDirectories(Objects.requireNonNull(file.getParent())));
        Files.write(file, jar.getValue());
      }
      return List.copyOf(folders);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
