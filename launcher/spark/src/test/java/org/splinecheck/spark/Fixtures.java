package org.splinecheck.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.splinecheck.cli.Main;
import org.splinecheck.cli.Session;
import org.splinecheck.io.output.Csv;

/** Simulated data, a third-party plugin, and the command line as the reference. */
final class Fixtures {
  static final String PIPELINE =
      """
      data: curves.csv
      seed: 7
      draws: 2000
      plugins: plugins
      analyses:
        - {name: line, by: lot, model: y ~ x, test: [lmp, rlrt, gml], tolerance: 2%}
        - {name: serial, by: [site, lot], model: y ~ x, test: lmp, errors: ar1}
        - {name: walk, by: lot, model: y ~ x, kernel: brownian, test: lmp, null-method: permutation}
        - {name: all, model: y ~ x + site, test: lmp}
      """;

  static final String STUDY =
      """
      design:
        x: {spacing: uniform, n: 20}
      truth: 1 + x + a*x^2
      vary: {a: [0, 1.5]}
      noise: {kind: normal, sd: 0.2}
      model: y ~ x
      test: [lmp, rlrt]
      draws: 2000
      replications: 101
      """;

  /** While this property is set, the plugin fails, and clears it. */
  static final String FAIL_ONCE = "brownian.fail";

  /** The plugin adds a character to this property for each design that it prepares. */
  static final String PREPARED = "brownian.prepared";

  private static final String KERNEL =
      """
      import org.splinecheck.spi.*;

      public class Brownian implements Kernel {
        public String name() { return "brownian"; }
        public String description() { return "A random walk."; }
        public Alternative prepare(Covariates covariates, Options options) {
          if (System.clearProperty("brownian.fail") != null) {
            throw new IllegalStateException("A forced failure");
          }
          System.getProperties().merge("brownian.prepared", "+", (a, b) -> a + "+");
          return new Covariance() {
            public int unpenalizedSize() { return 1; }
            public void unpenalized(double[] point, double[] row) { row[0] = 1; }
            public double between(double[] a, double[] b) { return Math.min(a[0], b[0]); }
          };
        }
      }
      """;

  private Fixtures() {}

  /** Returns the embedded Spark, which tries each task three times. Its own hook stops it. */
  static SparkSession spark() {
    return SparkSession.builder()
        .master("local[2,3]")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.sql.session.timeZone", "Asia/Kolkata")
        .config("spark.sql.shuffle.partitions", 3)
        .config("spark.sql.files.maxPartitionBytes", 6000)
        .getOrCreate();
  }

  /**
   * Returns rows of lot, site, x and y for 30 interleaved lots on one unsorted design, with a
   * missing response, a lot with no name and one that is too short.
   */
  static List<String> curves() {
    Random random = new Random(3);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      for (int lot = 29; lot >= 0; lot--) {
        double x = (i * 7 % 30 + 1) / 8.0;
        double y = 1 + x + (lot % 5) * 0.03 * x * x + 0.2 * random.nextGaussian();
        String name = lot == 4 ? "" : lot == 8 ? "007" : Integer.toString(lot);
        rows.add(name + ",s" + lot % 2 + "," + x + "," + (lot == 2 && i == 20 ? "NA" : y));
      }
    }
    rows.addAll(700, List.of("=short,s0,1.0,2.0", "=short,s0,2.0,NA"));
    return rows;
  }

  static Path csv(Path file, String header, List<String> rows) throws IOException {
    return Files.write(file, Stream.concat(Stream.of(header), rows.stream()).toList());
  }

  /** Writes the pipeline, its data and its plugin, and returns the pipeline. */
  static Path pipeline(Path folder) throws IOException {
    csv(folder.resolve("curves.csv"), "lot,site,x,y", curves());
    plugins(folder);
    return Files.writeString(folder.resolve("pipeline.yaml"), PIPELINE);
  }

  /** Builds a jar whose kernel is on no class path, and returns its folder. */
  static Path plugins(Path folder) throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path source = Files.writeString(folder.resolve("Brownian.java"), KERNEL);
    String[] javac = {"-proc:none", "-d", classes.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    try (JarOutputStream jar =
            new JarOutputStream(Files.newOutputStream(plugins.resolve("brownian.jar")));
        Stream<Path> files = Files.list(classes)) {
      for (Path file : files.toList()) {
        jar.putNextEntry(new JarEntry(file.getFileName().toString()));
        Files.copy(file, jar);
      }
      jar.putNextEntry(new JarEntry("META-INF/services/org.splinecheck.spi.Kernel"));
      jar.write("Brownian\n".getBytes(UTF_8));
    }
    return plugins;
  }

  static String[] words(Object... args) {
    return Stream.of(args).map(String::valueOf).toArray(String[]::new);
  }

  /** Returns the lines that the command line writes with {@code --format csv}. */
  static List<String> commandLine(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Object[] all = Stream.concat(Stream.of(args), Stream.of("--format", "csv")).toArray();
    int status = Main.run(new Session(InputStream.nullInputStream(), out, err), words(all));
    assertThat(status).as(err.toString(UTF_8)).isZero();
    return out.toString(UTF_8).lines().toList();
  }

  /** Returns the lines of a folder of CSV parts, with their header once. */
  static List<String> parts(Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path part : files.sorted().toList()) {
        if (part.getFileName().toString().startsWith("part-") && Files.size(part) > 0) {
          List<String> own = Files.readAllLines(part);
          assertThat(own.get(0)).isEqualTo(lines.isEmpty() ? own.get(0) : lines.get(0));
          lines.addAll(own.subList(lines.isEmpty() ? 0 : 1, own.size()));
        }
      }
    }
    return lines;
  }

  /** Returns results as the command line would write them. */
  static List<String> lines(Dataset<Row> results) throws IOException {
    StringWriter text = new StringWriter();
    Csv csv = new Csv(text);
    csv.row(List.of(results.columns()));
    for (Row row : results.collectAsList()) {
      csv.row(IntStream.range(0, row.size()).mapToObj(row::get).toList());
    }
    return text.toString().lines().toList();
  }

  /** That warning is about a column outside the model, and Spark moves none. */
  static List<String> withoutGroupedRows(List<String> lines) {
    return lines.stream().map(line -> line.replaceAll("grouped-rows;|;?grouped-rows", "")).toList();
  }

  /** A data set has no lines, so its messages count the rows of the group. */
  static List<String> withoutPlaces(List<String> lines) {
    return lines.stream().map(line -> line.replaceAll("\\((line|row) \\d+\\)", "")).toList();
  }
}
