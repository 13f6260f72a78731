package org.splinecheck.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinecheck.io.input.Reads.messages;
import static org.splinecheck.io.input.Reads.read;
import static org.splinecheck.io.input.Reads.show;
import static org.splinecheck.io.input.Reads.using;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinecheck.api.Column;
import org.splinecheck.api.Warning;

class SuspectsTest {
  private static Input column(String cells, String... options) {
    return read("v;n¶" + String.join(";1¶", cells.split(" / ", -1)) + ";1", options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          1 / -999 / 3 / -999 => -999 on line 3 and 1 more
          1 / -999,0 / 50000 => --missing=-999 if
          -5 / 9999 / 30 => --missing=9999 if
          20 / 99 / 60 => --missing=99 if
          370.5 / -99.99 / 372.5 => --missing=-99.99 if
          1 / -999.25 / -888 / 2 / 999.9 => --missing=-999.25,999.9,-888 if
          10 / -32768 / 20 => --missing=-32768 if
          1 / 9.9e37 / 2 => --missing=9.9E+37 if
          5 / -6999 / 7 => --missing=-6999 if
          5 / -1 / 7 => --missing=-1 if
          North / South / north => 'north' on line 4 beside 'North'
          St. Paul / Rome / St Paul => 'St Paul' on line 4
          a-b / c / a_b => 'a_b' on line 4
          Café / c / Cafe => 'Cafe' on line 4
          lot 1 / c / Lot1 => 'Lot1' on line 4
          a /  /  / b /  /  / c /  / NA => write the label on every row
          a /  / b /  / c / NA => write the label on every row
          """)
  void warnsOfACellThatLooksWrongIfItsColumnIsUsed(String cells, String message) {
    Input input = column(cells);
    assertThat(using(input, "v").warnings())
        .singleElement()
        .matches(warning -> warning.code().equals("suspect-value"))
        .extracting(Warning::message)
        .asString()
        .contains(message);
    assertThat(using(input, "n").warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 / 50 / 80 / 99",
        "0 / 1 / 10 / 100 / 1000",
        "-1 / 0 / 1",
        "-1200 / -999 / 5",
        "1e20 / 1e21 / 1e22",
        "A / A+ / A-",
        "p1.10 / p11.0 / p110"
      })
  void letsOrdinaryCellsPass(String cells) {
    assertThat(messages(column(cells))).isEmpty();
  }

  @Test
  void readsTheUsersCodesAsMissing() {
    assertThat(show(column("n.d. / 1 / -999 / . / -999,0 / -9.99E2 / 999", "missing=-999,.,n.d.")))
        .startsWith("v: NA 1 NA NA NA NA 999 /");
    assertThat(show(column("a / ? / b, c", "missing=?,`b, c`"))).startsWith("v (text): a NA NA /");
    assertThat(show(read("x,y¶-,-¶1,2", "missing=-"))).isEqualTo("x: NA 1 / y: NA 2");
    Column late = read("x,y¶" + Reads.rows(3000) + "1,-9¶2,3", "missing=-9").table().column("y");
    assertThat(late.isMissing(3000)).isTrue();
    assertThatThrownBy(() -> show(column("1 / . / 2"))).hasMessageContaining("--missing");
  }

  @Test
  void oneLabelInTwoUnicodeSpellingsIsOneLevel() {
    Input input = column("Cafe\u0301 / b / Caf\u00e9");
    assertThat(show(input)).startsWith("v (text): Caf\u00e9 b Caf\u00e9 /");
    assertThat(input.warnings()).isEmpty();
  }

  @Test
  void anEmptyColumnIsMentionedOnlyIfItMatters() {
    Input input = read("x,y,z¶1,,3¶4,,6");
    assertThat(messages(using(input, "x", "z"))).isEmpty();
    assertThat(messages(input.readBy(all -> all.columns().stream().map(Column::name).toList())))
        .containsExactly("Skipped as empty: column 'y'.");
    assertThatThrownBy(using(input, "y")::table).hasMessageContaining("Skipped as empty");
  }
}
