package org.splinecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.DataReader;
import org.splinecheck.io.output.Json;
import org.splinecheck.io.yaml.PipelineFile;

class RunCommandTest {
  @TempDir Path folder;
  private Path data;

  @BeforeEach
  void writeData() {
    data = Cli.write(folder, "data.csv", Cli.lots());
  }

  private Cli run(String yaml) {
    return Cli.run("run", Cli.write(folder, "p.yaml", yaml), "--format", "json");
  }

  private Cli repeat(String json) throws IOException {
    StringWriter pipeline = new StringWriter();
    Json.write(Cli.at(json, "provenance/options"), pipeline);
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    return Cli.run("run", Cli.write(elsewhere, "p.yaml", pipeline.toString()), "--format", "json");
  }

  @Test
  void argumentsYamlAndJavaAgree() {
    Cli typed =
        Cli.run(
            "test",
            data,
            "--model",
            "y ~ x",
            "--kernel",
            "pspline:knots=5",
            "--test",
            "rlrt",
            "--seed",
            "3",
            "--draws",
            "3000",
            "--format",
            "json");
    Cli yaml =
        run(
            "{data: data.csv, model: y ~ x, kernel: {name: pspline, knots: 5}, test: rlrt, seed: 3, draws: 3000}");
    Result java =
        SplineCheck.create()
            .model("y ~ x")
            .kernel("pspline:knots=5")
            .tests("rlrt")
            .seed(3)
            .draws(3000)
            .run(DataReader.create().read(data).table());
    assertThat(yaml.out()).isEqualTo(typed.out());
    assertThat(typed.at("results/0/tests/0/p_value")).isEqualTo(java.test("rlrt").p().value());
    assertThat(typed.at("results/0/model/rss")).isEqualTo(java.model().rss());
  }

  @Test
  void theProvenanceOfATestIsAPipelineThatRepeatsIt() throws IOException {
    Path odd =
        Cli.write(
            folder,
            "odd.txt",
            Cli.lots().replace(',', '\t').replace('.', ',').replace("lot", "lot, no"));
    Cli first =
        Cli.run(
            "test",
            odd,
            "--curve",
            "y ~ a + b*x^k",
            "--start",
            "a=1,b=2",
            "--start",
            "k=1",
            "--by",
            "`lot, no`",
            "--delimiter",
            "\t",
            "--decimal",
            ",",
            "--header",
            "yes",
            "--test",
            "gcv:max-df=0.3,lmp",
            "--draws",
            "2e3",
            "--alpha",
            "1e-4",
            "--tolerance",
            "2%",
            "--format",
            "json");
    assertThat(first.at("results/1/status")).isEqualTo("ok");
    assertThat(repeat(first.out()).out()).isEqualTo(first.out());
  }

  @Test
  void aVersionOneFileStillRunsAndItsProvenanceRepeatsIt() throws IOException {
    Path file;
    try (InputStream in = RunCommandTest.class.getResourceAsStream("pipeline-v1.yaml")) {
      file = Cli.write(folder, "v1.yaml", new String(in.readAllBytes(), UTF_8));
    }
    Cli cli = Cli.run("run", file);
    assertThat(cli.status()).as(cli.err()).isZero();
    String json = Files.readString(folder.resolve("v1.json"));
    assertThat((List<?>) Cli.at(json, "results")).hasSize(5);
    assertThat(Cli.at(json, "results/1/kernel/options/knots")).isEqualTo(4);
    assertThat(Cli.at(json, "results/1/tests/1/options/max-df")).isEqualTo(0.3);
    assertThat(Cli.at(json, "provenance/options/analyses/1/draws")).isEqualTo(2000);
    assertThat(Cli.at(json, "results/4/group")).isEqualTo(Map.of("lot", "B"));
    assertThat(Cli.at(json, "results/4/alpha")).isEqualTo(0.01);
    assertThat(repeat(json).out()).isEqualTo(json);
  }

  @Test
  void everyMistakeIsReportedWithItsLine() {
    Cli cli =
        run(
            """
            schema_version: 1
            data: absent.csv
            seed: 1
            seed: 2
            null: davies
            analyses:
              - name: a
                modle: y ~ x
                test:
                  - lmp
                  - gmll
              - name: a
                kernel: {degree: 2}
                alpha: [0.1]
                decimal: x
              - {model: y ~ poly(x, 2)}
              - model: y ~ x
                curve: y ~ a*x
              - start: a=1
              - weights:
              - text
            """);
    cli.assertRefused(
        "line 2: There is no data file",
        "line 4: The key 'seed' is already on line 3",
        "line 5: Unknown key 'null'. A bare null",
        "line 8: Unknown key 'modle'. Did you mean model?",
        "line 11: There is no test 'gmll'",
        "line 12: The name 'a' is taken on line 7",
        "line 13: kernel needs the key 'name'",
        "line 14: alpha takes one value",
        "line 15: --decimal cannot be",
        "line 16: Unknown key '2)'. Inside { }",
        "line 18: model and curve",
        "line 19: start gives",
        "line 20: weights has no value",
        "line 21: An item of analyses must be a mapping");
  }

  @Test
  void filesThatAreNoPipelineAreRefused() {
    run("schema_version: 2\nfuture: key").assertRefused("line 1", "newer", "Upgrade");
    run("schema_version: one\ndata: data.csv").assertRefused("line 1", "must be 1");
    run("").assertRefused("empty");
    run(Cli.lots()).assertRefused("splinecheck test");
    run("data: data.csv\n\tseed: 1").assertRefused("line 2", "not valid YAML");
    run("data: \"C:\\data\\a.csv\"").assertRefused("line 1", "single quotes");
    run("data: \"C:\\Users\\a.csv\"").assertRefused("line 1", "single quotes");
    run("data: data.csv\nseed: \001").assertRefused("line 2", "control character");
    run("data: !!java.io.File x").assertRefused("line 1", "tag");
    run("data: !file x").assertRefused("line 1", "tag");
    run("data: data.csv\nanalyses: []").assertRefused("line 2", "one analysis or more");
    run("model: y ~ x").assertRefused("data: FILE");
    run("data: data.csv\nplugins: absent").assertRefused("line 2", "absent");
    run("data: data.csv\noutput: p.yaml").assertRefused("overwrite");
    Cli.run("run", folder.resolve("absent.yaml")).assertRefused("does not exist");
  }

  @Test
  void limitsHold() {
    run("#".repeat(1 << 20) + "\n").assertRefused("1 MB");
    run("a: " + "[".repeat(5000) + "]".repeat(5000)).assertRefused("20 levels");
    run("a: &a [*a]").assertRefused("20 levels");
    StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 12; i++) {
      doubling.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n");
    }
    run(doubling.toString()).assertRefused("200000 values");
  }

  @Test
  void anAnalysisReplacesOrTakesBackADefault() {
    Path file =
        Cli.write(
            folder,
            "p.yaml",
            """
            data: data.csv
            curve: y ~ a*exp(b*x)
            start: a=1,b=1
            by: lot
            weights: x
            analyses:
              - {name: no, model: y ~ x, by: null, weights: ~}
              - {curve: y ~ c*x^d}
              - {name: 007}
            """);
    PipelineFile pipeline = PipelineFile.read(file, List.of(), SplineCheck::create);
    assertThat(pipeline.jobs()).extracting(job -> job.name()).containsExactly("no", "2", "007");
    assertThat(pipeline.jobs().get(0).options()).containsOnlyKeys("model");
    assertThat(pipeline.jobs().get(0).by()).isEmpty();
    assertThat(pipeline.jobs().get(1).options()).containsOnlyKeys("curve", "weights");
    assertThat(pipeline.jobs().get(2).options()).containsOnlyKeys("curve", "start", "weights");
    assertThat(pipeline.jobs().get(2).data()).isEqualTo(data);
  }

  @Test
  void aFailedAnalysisSetsTheStatusAndLeavesTheOthers() {
    Cli cli = run("data: data.csv\ntest: lmp\nanalyses:\n- model: y ~ z\n- model: y ~ x\n");
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("p.yaml, line 4 (1): There is no column 'z'");
    assertThat(cli.at("results/0/status")).isEqualTo("error");
    assertThat(cli.at("results/1/n")).isEqualTo(48);
  }

  @Test
  void standardInputServesEveryAnalysis() {
    Path file =
        Cli.write(
            folder, "p.yaml", "{data: '-', model: y ~ x, test: lmp, analyses: [{}, {by: lot}]}");
    Cli cli = Cli.piped(Cli.lots(), "run", file, "--format", "json", "--seed", "9");
    assertThat(cli.at("results/0/n")).isEqualTo(48);
    assertThat(cli.at("results/2/n")).isEqualTo(24);
    assertThat(cli.at("provenance/seed")).isEqualTo(9);
  }
}
