package org.splinecheck.spark;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.NamedCurve;
import org.splinecheck.spi.NullMethod;
import org.splinecheck.spi.NullModel;
import org.splinecheck.spi.Plugin;
import org.splinecheck.spi.Statistic;

/** The plugins that the executors will have, as the driver sees them. */
final class Plugins {
  private final List<Path> folders;
  private final SplineCheck engine;

  Plugins(List<Path> folders) {
    this.folders = folders;
    this.engine = SplineCheck.create(folders);
  }

  /** Reads some options as an executor will. */
  SplineCheck configure(Map<String, List<String>> options) {
    return Engine.configure(engine, options).validate();
  }

  /** Refuses an analysis that its options do not describe, since another would run in its place. */
  void requireRebuilds(SplineCheck check) {
    for (Class<? extends Plugin> kind :
        List.of(
            Kernel.class,
            Statistic.class,
            NullMethod.class,
            NullModel.class,
            NamedCurve.class,
            ErrorCovariance.class,
            Family.class)) {
      check
          .plugins(kind)
          .forEach(
              (name, plugin) -> {
                Plugin sent = engine.plugins(kind).get(name);
                if (sent == null
                    || !sent.getClass().getName().equals(plugin.getClass().getName())) {
                  throw new InputException(
                      "The executors would not have the plugin "
                          + name
                          + ". Put it in a jar, and give its folder to SparkCheck.of.");
                }
              });
    }
    if (!DriverJob.hasModel(check.options()) && !takesAnyTwoColumns(check)) {
      throw new InputException(
          "A curve written in Java cannot go to the executors. Write it as a formula, or as a NamedCurve plugin.");
    }
  }

  /** Only the default model does; a lambda has no text among the options, but needs its columns. */
  private static boolean takesAnyTwoColumns(SplineCheck check) {
    Table probe =
        Table.of(
            Stream.of("probe 1", "probe 2", "probe 3")
                .map(name -> Column.ofNumbers(name, new double[1]))
                .toList());
    try {
      return !check
          .option("smooth")
          .option("weights")
          .option("order")
          .runBy(probe, "probe 1")
          .isEmpty();
    } catch (InputException lacksItsColumns) {
      return false;
    }
  }

  /** Broadcasts the jars, and returns the engine that an executor makes of them. */
  Engine send(JavaSparkContext context, Map<String, List<String>> options) {
    Map<String, byte[]> jars = jars();
    Hasher digest = Hashing.sha256().newHasher();
    jars.forEach((name, bytes) -> digest.putString(name, StandardCharsets.UTF_8).putBytes(bytes));
    Map<String, List<String>> sent = new LinkedHashMap<>(options);
    // Spark fills the cores with tasks, so a task takes only those that it was given.
    sent.put("threads", List.of(context.getConf().get("spark.task.cpus", "1")));
    return new Engine(sent, digest.hash().toString(), context.broadcast(jars));
  }

  /** Returns each jar, under its folder's number and its own name. */
  private Map<String, byte[]> jars() {
    Map<String, byte[]> jars = new TreeMap<>();
    Set<Path> seen = new LinkedHashSet<>();
    for (Path folder : folders) {
      try (Stream<Path> files =
          Files.isDirectory(folder)
              ? Files.list(folder).filter(Plugins::isJar)
              : Stream.of(folder)) {
        if (seen.add(folder.toRealPath())) {
          for (Path jar : files.toList()) {
            String name = jar.getFileName() + (isJar(jar) ? "" : ".jar");
            jars.put(seen.size() + "/" + name, Files.readAllBytes(jar));
          }
        }
      } catch (IOException e) {
        throw new InputException(
            "Cannot read the plugin folder " + folder + ". Check its permissions.", e);
      }
    }
    return jars;
  }

  private static boolean isJar(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches("[^.].*\\.jar");
  }
}
