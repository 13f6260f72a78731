package org.splinecheck.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinecheck.spark.Fixtures.commandLine;
import static org.splinecheck.spark.Fixtures.csv;
import static org.splinecheck.spark.Fixtures.lines;
import static org.splinecheck.spark.Fixtures.withoutPlaces;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.SplineCheck;

/** Folders of Parquet files, and the reader's options. The reference is the command line. */
@Tag("spark")
class FilesTest {
  private static final SparkSession SPARK = Fixtures.spark();

  private final Random random = new Random(5);
  private final List<String> written = new ArrayList<>();
  @TempDir Path folder;

  private static SparkCheck check(String model) {
    return SparkCheck.of(SplineCheck.create().model(model).tests("lmp"));
  }

  private List<String> onSpark(SparkCheck check, String data, String... by) throws IOException {
    return lines(check.runBy(SPARK, folder.resolve(data).toString(), by));
  }

  /** Writes twelve rows of a lot, with x, y and perhaps the lot or a time in nanoseconds. */
  private void parquet(String file, String lot, String third) throws IOException {
    String type = third.equals("lot") ? "binary lot (STRING)" : "int64 at (TIMESTAMP(NANOS,true))";
    MessageType schema =
        MessageTypeParser.parseMessageType(
            "message m { required int32 x; required double y; "
                + (third.isEmpty() ? "}" : "required " + type + "; }"));
    Path path = folder.resolve("data").resolve(file);
    Files.createDirectories(path.getParent());
    try (ParquetWriter<Group> out =
        ExampleParquetWriter.builder(new LocalOutputFile(path)).withType(schema).build()) {
      for (int x = 0; x < 12; x++) {
        double y = x + random.nextGaussian();
        Group row = new SimpleGroup(schema).append("x", x).append("y", y);
        out.write(
            third.isEmpty()
                ? row
                : third.equals("lot") ? row.append("lot", lot) : row.append("at", 1L));
        written.add(lot + "," + x + "," + y);
      }
    }
  }

  private List<String> expected(String model) throws IOException {
    Path all = csv(folder.resolve("all.csv"), "lot,x,y", written);
    return commandLine("test", all, "--model", model, "--by", "lot", "--test", "lmp");
  }

  @Test
  void everyFileIsReadAndFoldersAreTakenAsWritten() throws IOException {
    parquet("a.parquet", "beside", "lot");
    parquet("lot=007/a.parquet", "007", "");
    parquet("lot=1.1/a.parquet", "1.1", "at");
    parquet("lot=1.10/deeper/a.parquet", "1.10", "");
    parquet("lot=7/a.parquet", "7", "");
    parquet("lot=a b%2Fc/a.parquet", "a b/c", "");
    parquet("plain/a.parquet", "below", "lot");

    assertThat(onSpark(check("y ~ x"), "data", "lot")).hasSize(8).isEqualTo(expected("y ~ x"));
    assertThat(onSpark(check("y ~ . - lot - at"), "data", "lot"))
        .isEqualTo(expected("y ~ . - lot"));
  }

  @Test
  void aColumnThatAFileLacksOrSparkCannotReadIsRefusedOnlyIfItIsUsed() throws IOException {
    parquet("a.parquet", "A", "lot");
    parquet("b.parquet", "B", "at");

    assertThat(
            check("y ~ x").runBy(SPARK, folder.resolve("data").toString()).first().<Long>getAs("n"))
        .isEqualTo(24);
    assertThatThrownBy(() -> onSpark(check("y ~ x"), "data", "lot"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("b.parquet has no column 'lot'");
    assertThatThrownBy(() -> onSpark(check("y ~ at"), "data/b.parquet"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'at'", "microseconds");
  }

  private List<String> wells(int rows) {
    return IntStream.range(0, rows)
        .mapToObj(
            t ->
                t
                    + ","
                    + (t + random.nextGaussian())
                    + ","
                    + (t == 5 ? -999 : random.nextGaussian()))
        .toList();
  }

  @Test
  void theReadersOptionsWorkOnTextAndOnParquet() throws IOException {
    Path file = csv(folder.resolve("wells.csv"), "t,A1,A2", wells(900));
    Dataset<Row> typed =
        SPARK
            .read()
            .schema("t int, A1 double, A2 double")
            .option("header", true)
            .csv(file.toString());
    typed.coalesce(1).sortWithinPartitions("t").write().parquet(folder.resolve("wells").toString());
    SparkCheck stacked = check("value ~ t").readerOption("stack", "A1:A2");
    String command = "test " + file + " --test lmp --by series --stack A1:A2 --model value~t";

    List<String> coded = commandLine((Object[]) command.split(" "));
    assertThat(coded.get(1)).contains("suspect-value");
    assertThat(onSpark(stacked, "wells.csv", "series")).isEqualTo(coded);
    assertThat(withoutPlaces(onSpark(stacked, "wells", "series"))).isEqualTo(withoutPlaces(coded));

    SparkCheck cleaned = stacked.readerOption("missing", "-999");
    assertThat(withoutPlaces(onSpark(cleaned, "wells", "series")))
        .isEqualTo(withoutPlaces(commandLine((Object[]) (command + " --missing -999").split(" "))));
    assertThat(onSpark(cleaned.readerOption("lines", ":500"), "wells.csv", "series"))
        .isEqualTo(commandLine((Object[]) (command + " --missing -999 --lines :500").split(" ")));
  }

  @Test
  void theTableThatHasTheColumnsIsRead() throws IOException {
    List<String> rows = new ArrayList<>(wells(30));
    rows.addAll(List.of("", "t,B1,B2"));
    rows.addAll(wells(900));
    rows.addAll(List.of("", "Results", "peak,3"));
    Path file = csv(folder.resolve("plate.csv"), "t,A1,A2", rows);

    for (String model : List.of("A1 ~ t", "B1 ~ t")) {
      assertThat(onSpark(check(model), "plate.csv"))
          .isEqualTo(commandLine("test", file, "--model", model, "--test", "lmp"));
    }
  }

  @Test
  void aGzipFileWithTextAppendedIsRefused() throws IOException {
    Path packed = folder.resolve("wells.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(csv(folder.resolve("wells.csv"), "t,A1,A2", wells(30_000)), out);
    }
    Files.writeString(packed, "1,2,3\n", StandardOpenOption.APPEND);

    assertThatThrownBy(() -> onSpark(check("A1 ~ t"), "wells.gz"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("wells.gz", "appended");
  }
}
