package org.splinecheck.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinecheck.spark.Fixtures.commandLine;
import static org.splinecheck.spark.Fixtures.csv;
import static org.splinecheck.spark.Fixtures.lines;
import static org.splinecheck.spark.Fixtures.withoutPlaces;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.engine.Study;

/** The reference throughout is the command line, run on the same rows in a CSV file. */
@Tag("spark")
class SparkCheckTest {
  private static final SparkSession SPARK = Fixtures.spark();
  private static final SplineCheck LINE = SplineCheck.create().model("y ~ x").tests("lmp");
  private static final AtomicInteger LOST_TASKS = new AtomicInteger();

  @TempDir Path folder;

  /** Returns the lines as columns of text, with their number i, shuffled into partitions. */
  private static Dataset<Row> frame(String header, List<String> lines, int partitions) {
    List<Row> rows = new ArrayList<>();
    for (String line : lines) {
      rows.add(RowFactory.create((Object[]) (rows.size() + "," + line).split(",", -1)));
    }
    Collections.shuffle(rows, new Random(partitions));
    return SPARK.createDataFrame(
        JavaSparkContext.fromSparkContext(SPARK.sparkContext()).parallelize(rows, partitions),
        StructType.fromDDL(("i," + header).replace(",", " string,") + " string"));
  }

  private static Dataset<Row> curves(int partitions) {
    return frame("lot,site,x,y", Fixtures.curves(), partitions)
        .selectExpr("int(i)", "lot", "site", "double(x)", "try_cast(y as double)");
  }

  private Path curvesFile() throws IOException {
    return csv(folder.resolve("curves.csv"), "lot,site,x,y", Fixtures.curves());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void equalsTheCommandLineHoweverPartitioned(int partitions) throws IOException {
    SplineCheck check = LINE.tests("lmp", "rlrt", "gcv").draws(2000).seed(5).tolerance(0.1);
    List<String> found = lines(SparkCheck.of(check).orderBy("i").runBy(curves(partitions), "LOT"));

    List<String> expected =
        commandLine(
            "test",
            curvesFile(),
            "--model=y ~ x",
            "--by=lot",
            "--test=lmp,rlrt,gcv",
            "--draws=2000",
            "--seed=5",
            "--tolerance=0.1");
    assertThat(withoutPlaces(found)).hasSize(1 + 30 * 3 + 1).isEqualTo(withoutPlaces(expected));
    assertThat(found).anyMatch(line -> line.startsWith(",NA,ok,"));
    assertThat(found.get(91)).startsWith(",'=short,error,");
  }

  @Test
  void retriedTasksChangeNothingAndGroupsShareTheirDesign() throws IOException {
    Path plugins = Fixtures.plugins(folder);
    List<String> expected =
        commandLine(
            "test",
            curvesFile(),
            "--model=y ~ x",
            "--by=lot",
            "--test=gml",
            "--draws=2000",
            "--kernel=brownian",
            "--plugins",
            plugins);
    Dataset<Row> data = curves(3);
    AtomicInteger seen = new AtomicInteger();
    JavaRDD<Row> failing =
        data.javaRDD()
            .map(
                row -> {
                  if (TaskContext.get().attemptNumber() == 0 && seen.incrementAndGet() == 100) {
                    throw new IOException("Lost task " + LOST_TASKS.incrementAndGet());
                  }
                  return row;
                });
    SplineCheck check =
        SplineCheck.create(List.of(plugins)).model("y ~ x").kernel("brownian").tests("gml");
    System.clearProperty(Fixtures.PREPARED);
    System.setProperty(Fixtures.FAIL_ONCE, "");

    Dataset<Row> results =
        SparkCheck.of(check.draws(2000), plugins)
            .orderBy("i")
            .runBy(SPARK.createDataFrame(failing, data.schema()), "lot");

    assertThat(withoutPlaces(lines(results))).isEqualTo(withoutPlaces(expected));
    // Each of three partitions is lost once in the survey, and once more in the tests.
    assertThat(LOST_TASKS).hasValue(6);
    assertThat(System.getProperty(Fixtures.FAIL_ONCE)).isNull();
    // One design for 29 lots, and one for the lot with a missing response.
    assertThat(System.getProperty(Fixtures.PREPARED)).isEqualTo("++");
    assertThatThrownBy(() -> SparkCheck.of(check)).hasMessageContaining("plugin brownian");
  }

  @Test
  void unorderedRowsGetAnOrderThatIgnoresPartitionsAndInventsNoAutocorrelation()
      throws IOException {
    Random random = new Random(1);
    List<String> rows =
        IntStream.range(0, 1200)
            .mapToObj(i -> i % 4 + "," + i % 5 + "," + Math.round(3 * random.nextGaussian()))
            .toList();
    SparkCheck check = SparkCheck.of(SplineCheck.create().tests("lmp"));

    List<String> found = lines(check.runBy(frame("g,x,y", rows, 1).drop("i"), "g"));

    assertThat(found).isEqualTo(lines(check.runBy(frame("g,x,y", rows, 5).drop("i"), "g")));
    assertThat(found.subList(1, 5))
        .isSorted()
        .allMatch(line -> line.contains(",ok,300,") && !line.contains("autocorrelation"));
  }

  @Test
  void typedColumnsReadAsTheirTextDoes() throws IOException {
    Random random = new Random(2);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      LocalDate day = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(300));
      rows.add(
          String.join(
              ",",
              "2023-05-0" + (1 + i % 2),
              day.toString(),
              day.plusDays(random.nextInt(300)) + " 1" + i % 10 + ":30:15.25",
              day.plusDays(random.nextInt(300)) + " 0" + i % 7 + ":00:01",
              i == 9 ? "" : Boolean.toString(random.nextBoolean()),
              "0." + (1 + random.nextInt(99)),
              Integer.toString(random.nextInt(50)),
              i == 11 ? "NA" : " k" + i % 3,
              random.nextInt(100) + ".37"));
    }
    String header = "N,day,moment,clock,flag,share,count,kind,y";
    String model = "y ~ day + moment + clock + flag + share + count + kind";
    Dataset<Row> data =
        frame(header, rows, 3)
            .selectExpr(
                "i",
                "date(N)",
                "date(day)",
                "timestamp(concat(moment, 'Z')) as moment",
                "cast(clock as timestamp_ntz)",
                "try_cast(flag as boolean)",
                "float(share)",
                "bigint(count)",
                "kind",
                "cast(y as decimal(20, 4))");

    List<String> found =
        lines(SparkCheck.of(LINE.model(model).smooth("moment")).orderBy("i").runBy(data, "N"));

    List<String> expected =
        commandLine(
            "test",
            csv(folder.resolve("typed.csv"), header, rows),
            "--model",
            model,
            "--by=N",
            "--smooth=moment",
            "--test=lmp");
    assertThat(found.get(0)).startsWith("analysis,group_N,status,n,");
    assertThat(found.subList(1, 3))
        .isEqualTo(expected.subList(1, 3))
        .allMatch(l -> l.contains(",ok,"));
  }

  @Test
  void strayTextInAColumnOfNumbersIsNoFactor() throws IOException {
    List<String> rows = Fixtures.curves();
    rows.set(800, "3,s1,n/a,1.5");

    List<String> found = lines(SparkCheck.of(LINE).runBy(frame("lot,site,x,y", rows, 2), "site"));

    assertThat(found.subList(1, 3))
        .allMatch(line -> line.contains("Column 'x' has 'n/a', which is not a finite number"));
  }

  @Test
  void aBadAnalysisStartsNoJob() {
    Dataset<Row> data =
        curves(2).selectExpr("*", "array(x) as list").where("assert_true(i < 0) is null");

    assertThatThrownBy(() -> SparkCheck.of(LINE.model("y ~ z")).runBy(data, "lot"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no column 'z'");
    assertThatThrownBy(() -> SparkCheck.of(LINE).runBy(data, "list"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("array<double>");
    assertThatThrownBy(() -> SparkCheck.of(LINE.option("errors", "ar1")).runBy(data, "lot"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("orderBy");
    assertThatThrownBy(
            () -> SparkCheck.of(LINE.curve("y", List.of("x"), List.of("a"), (x, a) -> a[0] * x[0])))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("written in Java");
  }

  @Test
  void aStudyCountsAsOnOneMachine() {
    Study study =
        Study.create().uniform("x", 20, 0, 1).truth("a*x^2").vary("a", 0, 9).replications(51);

    assertThat(SparkCheck.of(LINE).power(SPARK, study)).hasSize(2).isEqualTo(LINE.power(study));
  }
}
