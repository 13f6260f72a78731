package org.splinecheck.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.job.MemoryShortage;

/** The reader as a pipeline and a Java program meet it. */
class ReaderOptionsTest {
  @TempDir Path folder;
  private Path plate;

  @BeforeEach
  void write() throws IOException {
    StringBuilder text = new StringBuilder("t,A1,A2\n");
    for (int t = 0; t < 12; t++) {
      text.append(t + "," + (t + t % 3) + "," + (t == 4 ? "-999" : t + t % 2) + "\n");
    }
    plate = Files.writeString(folder.resolve("plate.csv"), text + "\nu,v\n1,2\n3,4\n");
  }

  @Test
  void aPipelineTakesTheOptionsAndRecordsThem() throws IOException {
    String yaml =
        "data: plate.csv\nlines: 1:11\nmissing: [-999, .]\nstack: [A1, A2]\nmodel: value ~ t\ntest: lmp\n";
    Results results = Pipeline.read(Files.writeString(folder.resolve("job.yaml"), yaml)).run();

    assertThat(results.outcomes().get(0).results().get(0).n()).isEqualTo(19);
    assertThat(results.provenance().toString()).contains("1:11", "-999,.", "A1,A2");
  }

  @Test
  void anItemOfAListMayHoldAComma() throws IOException {
    Files.writeString(
        folder.resolve("de.csv"),
        "x;y\n5;1,1\n6;-99,9\n7;3,2\n8;-99,9\n9;4,8\n10;6,3\n11;6,9\n12;8,4\n");
    String yaml = "data: de.csv\nmissing: ['-99,9']\ntest: lmp\n";
    Results results = Pipeline.read(Files.writeString(folder.resolve("job.yaml"), yaml)).run();

    assertThat(results.outcomes().get(0).results().get(0).n()).isEqualTo(6);
    assertThat(results.provenance().toString()).contains("`-99,9`");
  }

  @Test
  void aProgramDoesToo() {
    DataFile data = DataReader.create().lines(1, 11).missing("-999").stack("A1:A2").read(plate);

    assertThat(data.table().rows()).isEqualTo(20);
    assertThat(data.table().column("value").isMissing(14)).isTrue();
  }

  @Test
  void anAnalysisChoosesItsTableAndItsWarnings() {
    DataFile data = DataReader.create().read(plate);
    SplineCheck check = SplineCheck.create();

    assertThat(data.forAnalysis(check.model("v ~ u")).table().rows()).isEqualTo(2);
    assertThat(data.forAnalysis(check.model("A1 ~ t")).warnings())
        .extracting(Warning::code)
        .containsExactly("input-skipped");
    assertThat(data.forAnalysis(check.model("A2 ~ t")).warnings())
        .extracting(Warning::code)
        .containsExactly("input-skipped", "suspect-value");
  }

  @Test
  void aShortageOfMemoryNamesTheOptionThatAskedForIt() {
    Map<String, List<String>> options = Map.of("draws", List.of("2e9"), "seed", List.of("1"));

    assertThatThrownBy(() -> MemoryShortage.explain(options, () -> new long[Integer.MAX_VALUE]))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("less than --draws 2e9, or");
  }
}
