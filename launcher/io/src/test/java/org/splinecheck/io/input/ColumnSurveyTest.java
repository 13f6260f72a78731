package org.splinecheck.io.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.pieces.ColumnSurvey;
import org.splinecheck.io.input.pieces.Heading;
import org.splinecheck.io.input.pieces.RawRows;

/** A cell read alone, by the rule of a merged survey, against the reader of whole files. */
class ColumnSurveyTest {
  private static final String[][] FAMILIES = {
    {"1", "980", "1200", "0", "1.234", "1.210", "1,234", "1.5", "1,5", "1,234.5", "1.234,5", "NA"},
    {"12%", "0", "7", "$3", "1.250%", "NA"},
    {"20240131", "20231205", "20241341", "NA"},
    {"1/2/2024", "13/2/2024", "2/13/2024", "3/3/2024", "01/02/03", "4/9/20", "2024-01-31", "14:30"},
    {"low", "high", "n/a", "<0.05", "1", "2", "2024-01-31", "NA"},
  };

  @Test
  void everyCellReadsAsInTheWholeFile() {
    Random random = new Random(1);
    for (int trial = 0; trial < 600; trial++) {
      String delimiter = List.of(";", "|").get(trial % 2);
      String[][] cells = {column(random), column(random)};
      ReadOptions options =
          new ReadOptions(null, delimiter, null, null, null, true, null, null, null, Set.of());
      StringBuilder file = new StringBuilder(String.join(delimiter, "i", "j", "a", "b") + "\n");
      for (int row = 0; row < cells[0].length; row++) {
        file.append(String.join(delimiter, "1", "2", cells[0][row], cells[1][row])).append('\n');
      }
      Input whole =
          TableReader.read(new ByteArrayInputStream(file.toString().getBytes(UTF_8)), options);

      Heading.Settled settled =
          new Heading(List.of("a", "b"), 0, delimiter.charAt(0), List.of(false, false))
              .settle(List.of(survey(cells[0]), survey(cells[1])), options);

      for (int c = 0; c < 2; c++) {
        Column expected = whole.table().find(c == 0 ? "a" : "b").orElse(null);
        for (int row = 0; expected != null && row < cells[c].length; row++) {
          Column alone = settled.rules().get(c).read(new String[] {RawRows.cell(cells[c][row])});
          assertThat(reading(alone, 0)).as("%s", file).isEqualTo(reading(expected, row));
        }
      }
    }
  }

  private static String[] column(Random random) {
    String[] family = FAMILIES[random.nextInt(FAMILIES.length)];
    List<String> few = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      few.add(family[random.nextInt(family.length)]);
    }
    return random.ints(6, 0, few.size()).mapToObj(few::get).toArray(String[]::new);
  }

  private static ColumnSurvey survey(String[] cells) {
    ColumnSurvey all = new ColumnSurvey(false);
    for (int row = cells.length - 1; row >= 0; row--) {
      ColumnSurvey one = new ColumnSurvey(false);
      one.add(RawRows.cell(cells[row]), row + 2);
      all.merge(one);
    }
    return all;
  }

  /** A refusal's words are not compared: of two clashing marks, either may be blamed. */
  private static String reading(Column column, int row) {
    try {
      return column.isText()
          ? "text " + column.label(row)
          : (column.isDate() ? "day " : "number ") + column.numbers()[row];
    } catch (InputException e) {
      return "refused " + column.label(row);
    }
  }
}
