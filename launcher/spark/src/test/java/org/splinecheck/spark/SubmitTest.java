package org.splinecheck.spark;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.splinecheck.spark.Fixtures.commandLine;
import static org.splinecheck.spark.Fixtures.csv;
import static org.splinecheck.spark.Fixtures.lines;
import static org.splinecheck.spark.Fixtures.parts;
import static org.splinecheck.spark.Fixtures.withoutPlaces;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.console.StandardStreams;
import org.splinecheck.io.input.options.ReadOptions;

/** The reference throughout is the command line, run on the same YAML. */
@Tag("spark")
class SubmitTest {
  private static final SparkSession SPARK = Fixtures.spark();
  private static final String SERIAL = "by: lot\nmodel: y ~ x\ntest: lmp\nerrors: ar1\n";

  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  @TempDir Path folder;

  private int submit(Object... args) {
    err.reset();
    StandardStreams streams = new StandardStreams(OutputStream.nullOutputStream(), err);
    return Submit.run(streams, () -> SPARK, Fixtures.words(args));
  }

  private List<String> asCsv(String command, Path yaml) throws IOException {
    Path output = folder.resolve("out");
    int status = submit(command, yaml, "--output", output, "--format=csv");
    assertThat(status).as(err.toString(UTF_8)).isZero();
    return parts(output);
  }

  private Path yaml(String text) throws IOException {
    return Files.writeString(folder.resolve("job.yaml"), text);
  }

  @Test
  void aPipelineOnASplitFileGivesTheCommandLinesText() throws IOException {
    Path pipeline = Fixtures.pipeline(folder);
    RowSource source =
        RowSources.open(SPARK, folder.resolve("curves.csv").toString(), ReadOptions.DETECT);
    DriverJob request =
        new DriverJob(
            null, SplineCheck.create().model("y ~ x").options(), List.of(), new Plugins(List.of()));

    assertThat(source.read(request).observations().getNumPartitions()).isGreaterThan(1);

    assertThat(asCsv("run", pipeline))
        .hasSizeGreaterThan(150)
        .isEqualTo(Fixtures.withoutGroupedRows(commandLine("run", pipeline)));
  }

  /** Each option reads columns of its own, which must all reach the executors. */
  @Test
  void everyKindOfModelGivesTheCommandLinesText() throws IOException {
    Random random = new Random(6);
    StringBuilder text = new StringBuilder("lot,id,site,x,y,k,n,p,sick\n");
    for (int i = 0; i < 80; i++) {
      int x = 1 << (i % 5);
      double p = 1 / (1 + Math.exp(1 - 0.15 * x));
      text.append("L" + i / 40 + ",s" + i / 5 + "," + (i / 5 % 2 == 0 ? "A," : "B,") + x + ",")
          .append((20.0 * x / (4 + x) + random.nextGaussian()) + ",")
          .append(random.doubles(20).filter(u -> u < p).count() + ",20," + p + ",")
          .append(random.nextDouble() < p ? "yes\n" : "no\n");
    }
    Files.writeString(folder.resolve("data.csv"), text);
    Path job =
        yaml(
            """
            data: data.csv
            by: lot
            analyses:
              - {model: y ~ x + site, test: lmp, scan: true}
              - {model: y ~ x + site, test: gml, smooth: [log(x), fitted()], precision: 0.001}
              - {model: 'cbind(k, n - k) ~ x', test: lmp, family: binomial}
              - {model: k ~ x + offset(log(n)), test: lmp, family: quasipoisson}
              - {predictions: sick ~ p, test: lmp, family: binomial}
              - {model: y ~ log(x) + (1 | id), test: lmp}
              - {model: y ~ log(x), test: lmp, cluster: id}
              - {curve: 'y ~ top[site] * x / (half + x)', test: lmp, bounds: {top: [0, 19]}}
              - {model: y ~ x, test: mandel, subset: 'site == "A" & lot == "L1"', relative-tolerance: 5%}
            """);

    assertThat(asCsv("run", job))
        .hasSize(18)
        .isEqualTo(Fixtures.withoutGroupedRows(commandLine("run", job)));
  }

  /** Only the last lot shows the order of the dates and the decimal mark. */
  @ParameterizedTest
  @ValueSource(strings = {"split", "gzip", "utf-16", "line breaks"})
  void anUntidyFileIsReadAsAWhole(String form) throws IOException {
    Random random = new Random(4);
    StringBuilder text = new StringBuilder("Stability\r\n\r\nlot;x;y;note\r\n");
    for (int i = 0; i < 1500; i++) {
      int lot = i / 500;
      String note = form.equals("line breaks") ? "\"two\r\nlines\"" : "é";
      text.append("L" + lot + ";" + (1 + random.nextInt(lot < 2 ? 12 : 28)) + ".")
          .append((1 + random.nextInt(12)) + ".2024;" + (1 + random.nextInt(9)) + ",")
          .append((100 + random.nextInt(900)) + (lot < 2 ? ";" : "5;") + note + "\r\n")
          .append(i == 700 ? "\r\n" : "");
    }
    text.append("Total;;8250,5;\r\n");
    try (OutputStream file = Files.newOutputStream(folder.resolve("data"));
        OutputStream out = form.equals("gzip") ? new GZIPOutputStream(file) : file) {
      out.write(text.toString().getBytes(form.equals("utf-16") ? UTF_16 : UTF_8));
    }
    Path job = yaml("data: data\nby: lot\nmodel: y ~ x\ntest: lmp\n");

    assertThat(asCsv("run", job)).hasSize(4).isEqualTo(commandLine("run", job));
  }

  @Test
  void foldersOfParquetAndOfCsvKeepTheirOrder() throws IOException {
    List<String> rows = Fixtures.curves();
    csv(folder.resolve("curves.csv"), "lot,site,x,y", rows);
    Path job = yaml("data: curves.csv\n" + SERIAL);
    List<String> expected = withoutPlaces(commandLine("run", job));
    Path texts = Files.createDirectory(folder.resolve("texts"));
    csv(texts.resolve("0.csv"), "lot,site,x,y", List.of());
    csv(texts.resolve("1.csv"), "lot,site,x,y", rows.subList(0, 100));
    csv(texts.resolve("2.csv"), "lot,site,x,y", rows.subList(100, rows.size()));
    Path parquet = folder.resolve("data [1]");
    SPARK
        .read()
        .schema("lot string, site string, x double, y double")
        .option("header", true)
        .option("nullValue", "NA")
        .csv(folder.resolve("curves.csv").toString())
        .write()
        .option("parquet.block.size", 1024)
        .parquet(parquet.toString());
    Path output = folder.resolve("out");

    int status = submit("run", yaml("data: file://" + parquet + "\n" + SERIAL), "--output", output);

    assertThat(status).as(err.toString(UTF_8)).isZero();
    assertThat(withoutPlaces(lines(SPARK.read().parquet(output.toString()))))
        .containsExactlyInAnyOrderElementsOf(expected);
    SplineCheck check = SplineCheck.create().model("y ~ x").tests("lmp").option("errors", "ar1");
    assertThat(withoutPlaces(lines(SparkCheck.of(check).runBy(SPARK, texts.toString(), "lot"))))
        .isEqualTo(expected);
  }

  @Test
  void aStudyGivesTheCommandLinesText() throws IOException {
    Fixtures.plugins(folder);
    Path study = yaml(Fixtures.STUDY + "plugins: plugins\nkernel: brownian\n");
    Path parquet = folder.resolve("parquet");

    assertThat(asCsv("power", study)).hasSize(5).isEqualTo(commandLine("power", study));
    assertThat(submit("power", study, "--output", parquet, "--replications=1")).isZero();
    assertThat(SPARK.read().parquet(parquet.toString()).where("a = 0 and replications = 1").count())
        .isEqualTo(2);
  }

  @Test
  void badDataAreRefusedWithTheirLine() throws IOException {
    List<String> rows = new ArrayList<>(Fixtures.curves());
    Path job = yaml("data: curves.csv\n" + SERIAL);

    rows.set(800, "3,s1,<0.05,1.5");
    csv(folder.resolve("curves.csv"), "lot,site,x,y", rows);
    assertThat(submit("run", job, "--output", folder.resolve("a"), "--format=csv")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("No group could be tested", "'<0.05' on line 802");

    rows.set(800, "3,s1,1,5,1.5");
    csv(folder.resolve("curves.csv"), "lot,site,x,y", rows);
    assertThat(submit("run", job, "--output", folder.resolve("b"))).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("curves.csv: Line 802");
    assertThat(folder.resolve("b")).doesNotExist();
  }

  @Test
  void badUsageIsRefusedAndNothingIsWrittenOver() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Path file = csv(data.resolve("curves.csv"), "lot,site,x,y", Fixtures.curves());
    Path link = Files.createSymbolicLink(folder.resolve("link"), data);
    Path job = yaml("data: data\n" + SERIAL);
    Path out = folder.resolve("out");

    refused("--output", "run", job);
    refused("no command 'test'", "test", job, "--output", out);
    refused("exists", "run", job, "--output", file);
    refused("exists", "run", job, "--output", data);
    refused("cannot be", "run", job, "--output", job.resolve("out"));
    refused("inside the data", "run", job, "--output", link.resolve("out"));
    refused("no data file", "run", job, "--output", out, "--data", folder.resolve("none"));
    refused("line 2", "run", yaml("data: data\nkernel: none\n"), "--output", out);
    refused("no column 'z'", "run", yaml("data: data\nmodel: y ~ z\n"), "--output", out);
    assertThat(out).doesNotExist();
    assertThat(Files.readAllLines(file)).hasSize(903);
  }

  private void refused(String message, Object... args) {
    assertThat(submit(args)).as(err.toString(UTF_8)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains(message);
  }

  @Test
  void aRejectionCanSetTheStatus() throws IOException {
    csv(folder.resolve("curves.csv"), "lot,site,x,y", Fixtures.curves());
    Path job = yaml("data: curves.csv\nmodel: y ~ x\ntest: lmp\nfail-on-reject: true\n");

    assertThat(submit("run", job, "--output", folder.resolve("out"), "--format=csv")).isOne();
    assertThat(parts(folder.resolve("out"))).hasSize(2);
  }
}
