package org.splinecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinecheck.engine.Power;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.engine.Study;

class PowerCommandTest {

  private static final String BEND =
      """
      design:
        x: {spacing: even, n: 12}
      truth: 1 + a*x^2
      vary: {a: [0, 1]}
      noise: {kind: normal, sd: 0.2}
      model: y ~ x
      test: lmp
      replications: 40
      """;

  @TempDir Path folder;

  @SuppressWarnings("unchecked") // The shape of the JSON is what is tested.
  private static List<Map<String, Object>> cells(Cli run) {
    assertThat(run.status()).as(run.err()).isZero();
    return (List<Map<String, Object>>) Cli.at(run.out(), "cells");
  }

  private static Cli run(Path study, String... options) {
    return Cli.run(Stream.concat(Stream.of("power", study), Stream.of(options)).toArray());
  }

  private Cli run(String yaml, String... options) throws IOException {
    return run(Files.writeString(folder.resolve("study.yaml"), yaml), options);
  }

  private String refusal(String yaml, String... options) throws IOException {
    Cli run = run(yaml, options);
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    return run.err();
  }

  @Test
  void aFileAndJavaGiveTheSameCounts() throws IOException {
    Study study =
        Study.create().even("x", 12, 0, 1).truth("1 + a*x^2").vary("a", 0, 1).normalNoise("0.2");
    List<Power> java =
        SplineCheck.create().tests("lmp").seed(5).alpha(0.2).power(study.replications(200));
    List<Map<String, Object>> cells =
        cells(
            run(
                BEND,
                "--format=json",
                "--seed=5",
                "--replications=200",
                "--alpha=0.2",
                "--threads=3"));
    assertThat(cells).hasSize(2);
    for (int i = 0; i < 2; i++) {
      assertThat(cells.get(i))
          .containsEntry("vary", Map.of("a", i))
          .containsEntry("test", "lmp")
          .containsEntry("power", java.get(i).estimate().orElseThrow())
          .containsEntry("std_error", java.get(i).stdError().orElseThrow())
          .containsEntry("failed", 0);
    }
  }

  @Test
  void failuresShowInEveryFormat() throws IOException {
    String study = BEND.replace("sd: 0.2", "sd: 0.001*a");
    Cli text = run(study);
    assertThat(text.out())
        .containsPattern("0 +- +40\n")
        .containsPattern("1 +1.000 \\(0.000\\) +0\n");
    assertThat(text.err()).contains("40 of 40", "a = 0", "constant");
    assertThat(cells(run(study, "--format=json")).get(0))
        .containsEntry("power", null)
        .containsEntry("failed", 40);
    assertThat(run(study, "--format=csv").out())
        .startsWith(
            "a,test,power,std_error,replications,rejections,failed,first_failure\n0,lmp,,,40,0,40,\"")
        .endsWith("\n1,lmp,1.0,0.0,40,40,0,\n");
  }

  @Test
  void everyMistakeHasItsLine() throws IOException {
    assertThat(
            refusal(
                """
                design:
                  x: {spacing: evn, n: 12}
                  z: {spacing: beta, n: 2.5, a: 1}
                  w: {values: [1, 2, 3o]}
                truth: 1 +
                vary: {a: [0, big]}
                noise:
                  kind: ar1
                  df: 3
                test: [lmp, gmll]
                replications: 0
                tolerance: 1
                """))
        .containsSubsequence(
            "line 2",
            "evn",
            "line 3",
            "2.5",
            "line 3",
            "'b'",
            "line 4",
            "3o",
            "line 5",
            "line 6",
            "big",
            "line 7",
            "'rho'",
            "line 9",
            "'df'",
            "line 10",
            "gmll",
            "line 11",
            "line 12",
            "tolerance");
  }

  @Test
  void partsThatDoNotGoTogetherHaveTheirLines() throws IOException {
    assertThat(refusal(BEND.replace("a*x", "b*x").replace("0.2", "x - 1") + "sed: 1\n"))
        .containsSubsequence("line 3", "'b'", "line 4", "a is varied", "line 5", "x = 0", "line 9");
    assertThat(refusal(BEND.replace("y ~ x", "y ~ dose"))).contains("line 6", "dose");
    assertThat(refusal(BEND.replace("lmp", "pure-error"))).contains("line 7", "pure-error");
    assertThat(refusal(BEND + "weights: w\n")).contains("line 9", "'w'");
    assertThat(refusal(BEND, "--replications=many")).contains("replications", "many");
  }

  @Test
  void aDesignFileIsFoundBesideTheStudyAndNeverOverwritten() throws IOException {
    String data = "x,y\n1,5\n2,5\nNA,5\n3,5\n4,5\n5,5\n6,5\n";
    Path file = Files.writeString(folder.resolve("pilot.csv"), data);
    String study = BEND.replace("x: {spacing: even, n: 12}", "file: pilot.csv");
    String listed = BEND.replace("{spacing: even, n: 12}", "[1, 2, 3, 4, 5, 6]");
    assertThat(cells(run(study, "--format=json"))).isEqualTo(cells(run(listed, "--format=json")));
    assertThat(refusal(study, "--report", file.toString())).contains("overwrite");
    assertThat(file).hasContent(data);
    assertThat(refusal(study.replace("pilot", "absent"))).contains("line 2", "absent.csv");
    assertThat(refusal(study.replace("a: [0, 1]", "a: 0, n: 9"))).contains("line 4", "n cannot");
  }

  @Test
  void resultsAndTheReportGoWhereTheFileSays() throws IOException {
    String study = BEND + "name: One bend\nformat: csv\noutput: out.csv\nreport: out.html\n";
    assertThat(run(study).out()).isEmpty();
    assertThat(folder.resolve("out.csv")).content().startsWith("a,test,power");
    assertThat(folder.resolve("out.html")).content().contains("One bend", "<svg");
    assertThat(run(study, "--output=-", "--format=text").out()).startsWith("Share");
    assertThat(refusal(study.replace("out.html", "out.csv"))).contains("also the file");
    assertThat(refusal(BEND + "plugins: absent\n")).contains("line 9", "absent");
  }

  @Test
  void aCalibrationDesignMayCarryItsOwnReplicates() throws IOException {
    String study = BEND.replace("{spacing: even, n: 12}", "{values: [1, 2, 5, 10], replicates: 3}");
    assertThat(cells(run(study.replace("lmp", "pure-error"), "--format=json")).get(1))
        .containsEntry("power", 1.0);
  }

  @Test
  void aVersionOneFileStillOpens() {
    List<Map<String, Object>> cells =
        cells(run(Path.of("src/test/resources/studies/version-1.yaml"), "--format=json"));
    assertThat(cells).hasSize(12).allSatisfy(cell -> assertThat(cell).containsEntry("failed", 0));
    assertThat(cells.subList(0, 3))
        .extracting(cell -> cell.get("test"))
        .containsExactly("lmp", "gcv:max-df=0.4", "gcv");
    assertThat(cells.get(9))
        .containsEntry("vary", Map.of("bend", 1, "n", 8))
        .containsEntry("power", 1.0);
  }
}
