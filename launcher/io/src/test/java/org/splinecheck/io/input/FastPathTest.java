package org.splinecheck.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinecheck.io.input.Reads.read;
import static org.splinecheck.io.input.Reads.show;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.io.input.cells.DateText;
import org.splinecheck.io.input.cells.NumberScanner;

class FastPathTest {
  /** The reference is the JDK's parser, which is correctly rounded. */
  private static void check(String text) {
    NumberScanner scanner = new NumberScanner();
    assertThat(scanner.scan(text.toCharArray(), 0, text.length()))
        .as(text)
        .isNotEqualTo(NumberScanner.Form.NONE);
    assertThat(Double.toHexString(scanner.value()))
        .as(text)
        .isEqualTo(Double.toHexString(Double.parseDouble(text)));
  }

  @Property(seed = "1", tries = 100)
  void roundsCorrectlyEvenBetweenTwoDoubles(@ForAll long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 100; i++) {
      double x = random.nextGaussian() * Math.pow(10, random.nextInt(70) - 40);
      BigDecimal halfway =
          new BigDecimal(x).add(new BigDecimal(Math.nextUp(x))).divide(BigDecimal.valueOf(2));
      int digits = 1 + random.nextInt(40);
      check(Double.toString(x));
      check(halfway.toPlainString());
      check(halfway.round(new MathContext(digits, RoundingMode.UP)).toString());
      check(halfway.round(new MathContext(digits, RoundingMode.DOWN)).toPlainString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9007199254740993",
        "9007199254740992.5",
        "1e23",
        "-0",
        "0e-30",
        "4.9e-324",
        "1e-99999999999",
        "1.7976931348623157e308",
        "999999999999999999999.9",
        "000000000000000000000001"
      })
  void roundsHardCases(String text) {
    check(text);
  }

  @Property(seed = "2", tries = 30)
  void agreesWithFastCsv(@ForAll long seed) {
    Random random = new Random(seed);
    String delimiter = pick(random, ",", ";", "\t", " ");
    char mark = !delimiter.equals(",") && random.nextBoolean() ? ',' : '.';
    StringBuilder rest = new StringBuilder();
    for (int row = 0; row < 3000; row++) {
      rest.append(
          random.nextInt(50) > 0
              ? "\r\n"
              : pick(random, "\n", "\r", "\n\n", "\n# c\n", " \n", delimiter + "\n"));
      String quote = random.nextInt(10) == 0 ? "\"" : "";
      rest.append(quote).append(cell(random, mark)).append(quote);
      rest.append(delimiter).append(cell(random, mark));
    }
    rest.append(
        pick(
            random,
            "",
            "\r",
            "\n",
            "\nSum" + delimiter + "1",
            "\nSum" + delimiter + "1\n2" + delimiter + "3",
            "\n1e" + delimiter + "1",
            "\n1" + delimiter + "2" + delimiter + "3",
            "\n\"7\"" + delimiter + "8\n"));
    checkBothPaths("x" + delimiter + "y\n1" + delimiter + "2", rest);
  }

  @Property(seed = "4", tries = 30)
  void agreesWithFastCsvOnQuotedNamesAndLabels(@ForAll long seed) {
    Random random = new Random(seed);
    String delimiter = pick(random, ",", ";", "\t", " ");
    boolean labels = random.nextBoolean();
    StringBuilder rest = new StringBuilder();
    for (int row = 2; row < 3100; row++) {
      String label = pick(random, "a", "", " b ", "c" + delimiter + "d", "#e", "NA");
      if (row == 3050) {
        label = pick(random, "f\"\"g", "h\ni", "j\tk", "l\"m", "\"\"");
      }
      rest.append("\n\"").append(row).append('"').append(delimiter).append(cell(random, '.'));
      rest.append(delimiter).append(labels ? '"' + label + '"' : cell(random, '.'));
    }
    checkBothPaths(
        ("\"\",\"x\",\"g\"\n\"1\",0.5," + (labels ? "\"a\"" : "2")).replace(",", delimiter), rest);
  }

  /** A quote inside a comment sends the lines after it through FastCSV. */
  private static void checkBothPaths(String start, CharSequence rest) {
    assertThat(outcome(start + "\n# cut from a 5in disc" + rest))
        .isEqualTo(outcome(start + "\n# cut from a 5\"in disc" + rest));
  }

  private static String outcome(String text) {
    try {
      Input input = read(text);
      assertThat(input.table().rows()).isGreaterThan(3000);
      StringBuilder all = new StringBuilder(show(input) + input.warnings());
      for (int row = 0; row < input.table().rows(); row++) {
        all.append(input.table().where(row));
      }
      return all.toString();
    } catch (InputException e) {
      assertThat(e.getMessage()).containsPattern("[Ll]ine 3\\d\\d\\d");
      return e.toString();
    }
  }

  private static String cell(Random random, char mark) {
    String cell =
        random.nextInt(20) > 0
            ? Double.toString(random.nextGaussian())
            : pick(random, "NA", "7", "+1.5e3", "1.234", "−2", " 3", ".5");
    return cell.replace('.', mark);
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Property(seed = "3", tries = 300)
  void isoDatesAgreeWithThePatterns(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        String.format(
            Locale.ROOT,
            "%04d-%02d-%02d%s%02d:%02d:%02d",
            random.nextInt(3000),
            random.nextInt(14),
            random.nextInt(33),
            pick(random, "T", " ", "_"),
            random.nextInt(26),
            random.nextInt(62),
            random.nextInt(62));
    for (String cell : List.of(text, text.substring(0, 10))) {
      assertThat(DateText.parse(cell)).isEqualTo(DateText.anyForm(cell));
    }
  }

  @Test
  void keepsEveryRowAcrossBlocks() {
    Table table = read("x,y¶" + Reads.rows(70_000)).table();
    double[] expected = new double[70_000];
    Arrays.setAll(expected, row -> row + 0.5);
    assertThat(table.column("y").numbers()).isEqualTo(expected);
    assertThat(table.where(69_999)).isEqualTo("line 70001");
  }
}
