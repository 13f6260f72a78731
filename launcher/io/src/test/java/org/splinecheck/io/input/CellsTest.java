package org.splinecheck.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinecheck.io.input.Reads.messages;
import static org.splinecheck.io.input.Reads.read;
import static org.splinecheck.io.input.Reads.show;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;

class CellsTest {
  private static Input column(String cells, String... options) {
    return read("v;n¶" + String.join(";1¶", cells.split("/ ")) + ";1", options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "25-34 / 35-44 / 75+",
        "<1l / 1-1.5l / 1.5-2l / >2l",
        "(-2.5,0] / (0,1e+03]",
        "0 to 9 / 10–19"
      })
  void classIntervalsAreText(String cells) {
    assertThat(column(cells).table().column("v").isText()).isTrue();
    assertThatThrownBy(() -> column(cells).table().column("v").numbers())
        .hasMessageContaining("holds text");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      1,234.5 / 1,234 / 12 => 1234.5 1234 12
      1.234,5 / 1.234 / 12 => 1234.5 1234 12
      1,234,567 / 1,234 => 1234567 1234
      1 234,5 / 1\u00a0234 / 1\u202f234,567 => 1234.5 1234 1234.567
      1'234.5 / 12,34,567 => 1234.5 1234567
      1,234 / 0,5 => 1.234 0.5
      12% / 3,5 % / 0 => 12 3.5 0
      $1,200.50 / -$3 => 1200.5 -3
      −1.5 / –2 / +3 / 1e−2 / .5 / 5. => -1.5 -2 3 0.01 0.5 5
      １２ / 1,5E+2 => 12 150
      2024-01-31 / 2024/2/1 / 2024-03 => 2024-01-31 2024-02-01 2024-03-01
      01.02.2024 / 31.01.2024 => 2024-02-01 2024-01-31
      1/2/24 / NA / 1/31/24 => 2024-01-02 NA 2024-01-31
      31 Jan 2024 / 4-Sep-99 / March 3rd, 2024 => 2024-01-31 1999-09-04 2024-03-03
      2024-01-31T06:00 / 1/31/2024 12:30:15 AM => 2024-01-31T06:00 2024-01-31T00:30:15
      2024-01-31T06:00Z / 2024-01-31 06:00:00+01:30 => 2024-01-31T06:00 2024-01-31T04:30
      6:00 / 6:00 pm / 36:00 => 1970-01-01T06:00 1970-01-01T18:00 1970-01-02T12:00
      20240131 / 20240201 => 2024-01-31 2024-02-01
      20240131 / 20240132 => 20240131 20240132
      """)
  void reads(String cells, String expected) {
    assertThat(show(column(cells))).startsWith("v: " + expected + " / n:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      25-34 / 35-44 / 40 => '25-34' on line 2
      1.2 mg / 3.4 mg / 5 mg => '1.2 mg' on line 2
      1 / <0.05 / 3 => '<0.05' on line 3
      <0.05 / <0.05 / ND => '<0.05' on line 2
      1 / ND / ND / ND => factor(v)
      1 / Inf => 'Inf' on line 3
      1 / 1e999 => '1e999' on line 3
      1 / #DIV/0! => '#DIV/0!' on line 3
      1 / n/a => 'n/a' on line 3
      1 / 10² => '10²' on line 3
      1 / 0x1F / 2 => '0x1F' on line 3
      1 / 2d => '2d' on line 3
      1 / 12,34,5 => '12,34,5' on line 3
      1.5 mg / 2 mg => '1.5 mg' on line 2
      1.5 / 2,5 / 3.5 => '2,5' on line 3
      12% / 0.5 => one unit
      1,234 / 2,345 => --decimal
      980 / 1.210 => --decimal
      0.95 / 1,234 => --decimal
      01/02/2024 / 03/04/2024 => --date-order dmy or --date-order mdy.
      24/01/31 / 24/02/01 => --date-order dmy or --date-order ymd.
      13/01/2024 / 01/13/2024 => '01/13/2024' on line 3
      2024-01-31 / 2023-02-29 => '2023-02-29' on line 3
      2024-01-31 / 2024-02-01 / 45000 => '45000' on line 4
      2024-01-31 06:00Z / 2024-01-31 07:00 => time zone
      59:30 / 1:00:10 => one form
      4 März 2020 / 5 März 2020 => '4 März 2020' on line 2
      """)
  void aFaultStopsOnlyItsOwnColumn(String cells, String message) {
    Table table = column(cells).table();
    assertThat(table.column("n").numbers()).containsOnly(1);
    Column faulty = table.column("v");
    assertThat(faulty.isText()).isFalse();
    assertThat(faulty.label(0)).isEqualTo(cells.split(" / ", -1)[0]);
    assertThatThrownBy(faulty::numbers)
        .hasMessageContaining("Column 'v'")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a / b", "A1 / B2", "1a / 2b", "TRUE / FALSE", "red / blue / green / 7"})
  void wordsAreText(String cells) {
    assertThat(column(cells).table().column("v").isText()).isTrue();
  }

  @Test
  void optionsSettleWhatIsAmbiguous() {
    assertThat(show(column("1,234", "decimal=,"))).startsWith("v: 1.234 ");
    assertThat(show(column("1,234", "decimal=point"))).startsWith("v: 1234 ");
    assertThat(show(column("01/02/03", "order=dmy"))).startsWith("v: 2003-02-01 ");
    assertThat(show(column("01/02/03", "order=mdy"))).startsWith("v: 2003-01-02 ");
    assertThat(show(column("01/02/03", "order=ymd"))).startsWith("v: 2001-02-03 ");
    assertThatThrownBy(() -> show(column("1.5", "decimal=,"))).hasMessageContaining("--decimal");
  }

  @Test
  void otherColumnsSettleTheDecimalMark() {
    Input input = read("x;y¶1,5;980¶2,5;1.210");
    assertThat(show(input)).isEqualTo("x: 1.5 2.5 / y: 980 1210");
    assertThat(messages(input)).singleElement().asString().contains("thousands");
    assertThat(show(read("x,y¶1,1.234"))).isEqualTo("x: 1 / y: 1.234");
    assertThatThrownBy(() -> show(read("x→y¶1→980¶2→1.210"))).hasMessageContaining("--decimal");
  }

  @Test
  void datesAreDaysSince1970() {
    Column days = column("1970-01-11 06:00").table().column("v");
    assertThat(days.isDate()).isTrue();
    assertThat(days.numbers()).containsExactly(10.25);
  }

  @Test
  void evidenceCountsHoweverLateItComes() {
    StringBuilder text = new StringBuilder("t;y\n");
    for (int i = 0; i < 1400; i++) {
      text.append(
          String.format(
              Locale.ROOT, "01/02/2024 %d:%02d;%d.%03d\n", i / 60, i % 60, 1 + i / 1000, i % 1000));
    }
    Table table = read(text + "01/13/2024 0:00;1.000.000").table();
    assertThat(table.column("t").label(1)).isEqualTo("2024-01-02T00:01");
    assertThat(table.column("y").numbers()).startsWith(1000, 1001).endsWith(2399, 1e6);
  }

  @Test
  void aLateStrayIsAFaultAndNotAMissingCell() {
    Column y = read("x,y¶" + Reads.rows(3000) + "1,<0.05¶2,3").table().column("y");
    assertThat(y.isMissing(3000)).isFalse();
    assertThatThrownBy(y::numbers).hasMessageContaining("'<0.05' on line 3002");
  }
}
