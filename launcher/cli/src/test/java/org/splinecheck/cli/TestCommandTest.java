package org.splinecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.hash.Hashing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.engine.SplineCheck;

class TestCommandTest {
  private static final String SMALL = "x,y\n1,1\n2,3\n3,2\n4,5\n5,4\n6,7\n7,6\n8,NA\n";

  @TempDir Path folder;

  private static Cli onLots(String command, Object... args) {
    return Cli.piped(Cli.lots(), Stream.concat(Stream.of(command, "-"), Stream.of(args)).toArray());
  }

  @Test
  void jsonHoldsTheFitAndNullForWhatWasNotComputed() {
    Cli cli = Cli.piped(SMALL, "test", "-", "--test", "lmp", "--format", "json");
    assertThat(cli.at("schema_version")).isEqualTo(1);
    assertThat(cli.at("results/0/n")).isEqualTo(7);
    assertThat(cli.at("results/0/rows_dropped")).isEqualTo(1);
    // By hand: Sxy = 25 and Sxx = Syy = 28.
    assertThat((Double) cli.at("results/0/model/coefficients/1/estimate"))
        .isCloseTo(25.0 / 28, within(1e-12));
    assertThat((Double) cli.at("results/0/model/rss")).isCloseTo(28 - 625.0 / 28, within(1e-12));
    for (String field : List.of("name", "group", "tests/0/draws", "tests/0/p_std_error")) {
      assertThat(cli.at("results/0/" + field)).as(field).isNull();
    }
    assertThat(cli.at("results/0/tests/0/null")).isEqualTo("davies");
    assertThat(cli.at("results/0/warnings/0/code")).isEqualTo("rows-dropped");
    assertThat(cli.err()).startsWith("warning: ").contains("[rows-dropped]");
    assertThat(cli.at("provenance/input_sha256"))
        .isEqualTo(Hashing.sha256().hashString(SMALL, UTF_8).toString());
  }

  @Test
  void textFitsAScreenAndNeverCallsAModelRight() {
    Cli cli = Cli.piped(SMALL, "test", "-", "--draws", "2000", "--fail-on-reject");
    assertThat(cli.status()).isZero();
    assertThat(cli.out().lines()).hasSizeLessThan(24).allMatch(line -> line.length() <= 80);
    assertThat(cli.prose())
        .contains("y ~ x (7 rows, 1 dropped)", "0.892857", "omnibus", "No lack of fit was found")
        .contains("does not prove the model right");
  }

  @Test
  void textGivesTheStepsTheDepartureWithItsDateAndTheTolerance() {
    String bent = Cli.lots().replaceAll("(?m)^A,.*\n", "");
    Cli cli =
        Cli.piped(
            bent,
            "test",
            "-",
            "--model",
            "y ~ day",
            "--kernel",
            "polynomial:order=3",
            "--tolerance",
            "1%",
            "--draws",
            "2000",
            "--fail-on-reject");
    assertThat(cli.status()).as(cli.err()).isEqualTo(1);
    assertThat(cli.prose())
        .contains("M1 against M2 F = ", "M2 against M3 omnibus p", "strongest evidence")
        .containsPattern("% of its range\\), at day = 2024-03-(01|24)\\.")
        .contains("goes beyond the tolerance", "The model does not fit");
  }

  @Test
  void textShowsCoefficientsWithTheSpline() {
    assertThat(onLots("test", "--model", "y ~ x + lot", "--test", "lmp").prose())
        .containsPattern("with the spline estimate std. error Speckman lotB \\d");
  }

  @Test
  void noByteDependsOnTheThreads() {
    List<String> outputs =
        Stream.of("1", "3")
            .map(
                n ->
                    onLots(
                            "test",
                            "--model",
                            "y ~ x",
                            "--by",
                            "lot",
                            "--draws",
                            "5000",
                            "--format",
                            "json",
                            "--threads",
                            n)
                        .out())
            .toList();
    assertThat(outputs.get(0)).contains("p_adjusted").isEqualTo(outputs.get(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --model y~x --curve y~a*x | --model and --curve
          --model y~z               | no column 'z'
          --model y~x --test gmll   | gcv
          --model y~x --alpha 5     | between 0 and 1
          --model y~x --start a=1   | --curve
          --model y~x --format xml  | text, json or csv
          --model y~x --header 2    | yes or no
          --model y~x --by lot,lot  | twice
          --model y~x --by x        | No group could be tested
          --modle y~x               | Did you mean --model
          --model y ~ x             | quotes
          --model y /home x         | quotes
          --test lmp gml            | commas
          --model y~x --sample a    | --sample
          --null davies --null-method davies | only once
          """)
  void refusesBadUsage(String args, String advice) {
    onLots("test", (Object[]) args.split(" ", -1)).assertRefused(advice);
  }

  @Test
  void everyOptionOfTheEngineHasHelp() {
    String help = Cli.run("test", "--help").out();
    assertThat(SplineCheck.optionNames())
        .allMatch(
            name -> help.contains("--" + name + "=") || help.contains("--[no-]" + name + " "));
    assertThat(help).contains("Examples:");
    assertThat(Cli.run("--version").out()).isEqualTo("splinecheck " + SplineCheck.version() + "\n");
    assertThat(Cli.run("help", "test").out()).isEqualTo(help);
    assertThat(Cli.run("help").out()).contains("Commands:");
    Cli.run().assertRefused("Name a command");
    Cli.run("test", "").assertRefused("name is empty");
    Cli.run("data.csv").assertRefused("no command 'data.csv'", "plugins");
  }

  @Test
  void aBadCellIsNotBlamedOnAnotherGroup() {
    Cli cli =
        Cli.piped(
            "g,x,y\na,1,2\na,2,3\na,3,5\nb,1,<0.05\nb,2,4\nb,3,7\n",
            "test",
            "-",
            "--model",
            "y ~ x",
            "--by",
            "g");
    cli.assertRefused("'<0.05' on line 5");
    assertThat(cli.err()).doesNotContain("g = a");
  }

  @Test
  void aFailedGroupLeavesTheOthers() {
    String data = Cli.lots() + "007,2024-03-01,1,2\n";
    Cli cli =
        Cli.piped(
            data,
            "test",
            "-",
            "--model",
            "y ~ x",
            "--by",
            "lot",
            "--test",
            "lmp",
            "--format",
            "json");
    assertThat(cli.status()).isZero();
    assertThat(cli.at("results/2/group")).isEqualTo(Map.of("lot", "007"));
    assertThat(cli.at("results/2/status")).isEqualTo("error");
    assertThat(cli.err()).contains("lot = 007: Not tested. " + cli.at("results/2/message"));
    // Benjamini-Hochberg doubles the smaller of two p-values.
    assertThat(
            (Double) cli.at("results/1/tests/0/p_adjusted")
                / (Double) cli.at("results/1/tests/0/p_value"))
        .isCloseTo(2, within(1e-9));
    assertThat(
            Cli.piped(data, "test", "-", "--model", "y ~ x", "--by", "lot", "--test", "lmp")
                .prose())
        .contains("007 not tested: ", "in 1 of 2 groups", "1 more group could not be tested");
  }

  @Test
  void csvIsTidyAndUsersTextStaysText() {
    String data =
        Cli.lots()
            .replace("lot,", "test,")
            .replace("A,", "=cmd(),")
            .replace("B,", "b\033[2J\u202e,");
    Object[] args = {
      "test",
      "-",
      "--model",
      "y ~ x",
      "--by",
      "test",
      "--test",
      "lmp,lmp:sigma=rice",
      "--format",
      "csv"
    };
    List<String> rows = Cli.piped(data, args).out().lines().toList();
    assertThat(rows).hasSize(5);
    assertThat(rows.get(0)).startsWith("analysis,group_test,status,n,rows_dropped,test,");
    assertThat(rows.get(2)).startsWith(",'=cmd(),ok,24,0,lmp,sigma=rice,");
    assertThat(rows.stream().map(row -> row.split(",", -1).length).distinct()).hasSize(1);
    for (String format : List.of("csv", "json", "text")) {
      args[args.length - 1] = format;
      assertThat(Cli.piped(data, args).out()).contains("\\u202e").doesNotContain("\033", "\u202e");
    }
    assertThat(onLots("test", "--model", "y ~ `\033[2J`").err())
        .contains("\\u001b")
        .doesNotContain("\033");
  }

  @Test
  void nullWritesTheDrawsBehindItsQuantiles() throws IOException {
    Path sample = folder.resolve("draws.csv");
    Cli cli =
        onLots(
            "null",
            "--model",
            "y ~ x",
            "--test",
            "gml",
            "--null",
            "monte-carlo",
            "--draws",
            "1000",
            "--sample",
            sample,
            "--format",
            "json");
    List<String> lines = Files.readAllLines(sample);
    assertThat(lines).hasSize(1001).startsWith("gml");
    double[] draws = lines.stream().skip(1).mapToDouble(Double::parseDouble).sorted().toArray();
    assertThat(cli.at("results/0/tests/0/quantiles/q95")).isEqualTo(draws[949]);
    assertThat(cli.at("results/0/tests/0/mass_at_zero"))
        .isEqualTo(lines.stream().filter("0.0"::equals).count() / 1000.0);
  }

  @Test
  void nullServesGroupsInEveryFormat() throws IOException {
    Path sample = folder.resolve("draws.csv");
    Object[] args = {
      "--model",
      "y ~ x",
      "--by",
      "lot",
      "--test",
      "gml,gcv",
      "--draws",
      "500",
      "--sample",
      sample,
      "--format",
      "text"
    };
    assertThat(onLots("null", args).out()).contains("== lot = B ==", "mass at 0");
    assertThat(Files.readAllLines(sample)).hasSize(1001).startsWith("lot,gml,gcv");
    args[args.length - 1] = "csv";
    assertThat(onLots("null", args).out()).hasLineCount(5).contains(",q95,");
  }

  @Test
  void outputsAreCheckedBeforeTheWork() {
    Path data = Cli.write(folder, "data.csv", SMALL);
    Path out = folder.resolve("out");
    Cli.run("test", data, "--model", "y ~ absent", "--report", data).assertRefused("overwrite");
    Cli.run("test", data, "--output", out, "--report", out).assertRefused("also the file");
    Cli.run("test", data, "--model", "y ~ absent", "--output", out).assertRefused("absent");
    assertThat(folder.toFile().list()).containsExactly("data.csv");
    assertThat(Cli.run("test", data, "--test", "lmp", "--output", out).out()).isEmpty();
    assertThat(out).content().contains("No lack of fit");
  }

  @Test
  void pluginsListsOptionsInEveryFormat() {
    assertThat(Cli.run("plugins").out()).contains("pspline", "knots=", "davies", "logistic4");
    assertThat(Cli.run("plugins", "--format", "json").at("plugins/0/kind")).isEqualTo("kernel");
    assertThat(Cli.run("plugins", "--format", "csv").out()).contains("\ntest,gcv,max-df,");
  }

  @Test
  void anUnexpectedFailureIsOneLine() {
    assertThat(
            failing(
                () -> {
                  throw new IllegalStateException("odd\nthing");
                }))
        .hasLineCount(1)
        .contains("odd thing");
    assertThat(
            failing(
                () -> {
                  throw new OutOfMemoryError();
                }))
        .contains("JAVA_OPTS=-Xmx");
  }

  private static String failing(Runnable fault) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    OutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            fault.run();
          }
        };
    assertThat(Main.run(new Session(InputStream.nullInputStream(), out, err), "--version"))
        .isEqualTo(3);
    return err.toString(UTF_8);
  }
}
