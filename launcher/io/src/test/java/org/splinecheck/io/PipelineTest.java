package org.splinecheck.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.console.Content;

class PipelineTest {
  private static final SplineCheck CHECK = SplineCheck.create().model("y ~ x").tests("lmp");

  @TempDir Path folder;
  private Path data;

  @BeforeEach
  void writeTwoLots() throws IOException {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("lot;x;y\n");
    for (int i = 0; i < 40; i++) {
      csv.append((i < 20 ? "007;" : "7;") + i % 20 + ";" + (i + random.nextGaussian()) + "\n");
    }
    data = Files.writeString(folder.resolve("lots.csv"), csv);
  }

  private static String text(Content content) throws IOException {
    StringWriter out = new StringWriter();
    content.writeTo(out);
    return out.toString();
  }

  @Test
  void aFileAndNamedOptionsAndATableInMemoryAgree() throws IOException {
    Path yaml =
        Files.writeString(
            folder.resolve("run.yaml"),
            "{data: lots.csv, delimiter: semicolon, by: lot, model: y ~ x, test: lmp}");
    Results read = Pipeline.read(yaml).run();
    Results named =
        Pipeline.of(data)
            .option("by", "lot")
            .option("delimiter", "semicolon")
            .option("curve", "y ~ a*x")
            .option("model", "y ~ x")
            .option("test", "lmp")
            .run();
    Table table = DataReader.create().textColumns("lot").read(data).table();
    Results inMemory = Results.of(CHECK, CHECK.runBy(table, "lot"));

    assertThat(text(named::writeJson)).isEqualTo(text(read::writeJson));
    assertThat(text(inMemory::writeCsv))
        .isEqualTo(text(read::writeCsv))
        .contains(",007,ok,", ",7,ok,");
    assertThat(inMemory.provenance()).containsOnlyKeys("version", "by", "model", "test", "seed");
    assertThat(inMemory.outcomes().get(0).data()).isEmpty();
    assertThat(text(inMemory::writeJson)).contains("\"input_sha256\": null");
  }

  @Test
  void aFailedAnalysisIsKeptAmongTheResults() {
    Results results = Pipeline.of(data).option("model", "y ~ dose").run();
    assertThat(results.failures()).singleElement().isInstanceOf(InputException.class);
    assertThat(results.outcomes().get(0).results()).isEmpty();
  }

  @Test
  void anOptionIsCheckedAndCanBeTakenBack() {
    assertThatThrownBy(() -> Pipeline.of(data).option("modle", "y ~ x"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("modle", "by, sheet");
    assertThatThrownBy(() -> DataReader.create().option("model", "y ~ x"))
        .hasMessageContaining("There is no option 'model'");
    assertThatThrownBy(() -> DataReader.create().option("decimal", "dash"))
        .hasMessageContaining("dash");
    DataReader headless = DataReader.create().option("header", "no");
    assertThat(headless.option("header").read(data).table().column("y").size()).isEqualTo(40);
  }
}
