package org.splinecheck.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinecheck.io.input.Reads.messages;
import static org.splinecheck.io.input.Reads.read;
import static org.splinecheck.io.input.Reads.show;
import static org.splinecheck.io.input.Reads.using;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinecheck.api.Warning;

class BlocksTest {
  private static final String WANTED = "t,y¶1,10¶2,20¶3,30¶";
  private static final String SHOWN = "t: 1 2 3 / y: 10 20 30";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@¶Results¶,1,2¶A,0.75,0.5,peak rate¶,0:10:00,0:08:00,time of peak",
        "@¶,1,2,3¶A,1,2,3¶B,4,5,6",
        "@¶t,z¶1,2¶3,4¶5,6¶7,8¶9,10¶11,12¶13,14",
        "t,z¶1,2¶3,4¶5,6¶7,8¶9,10¶11,12¶13,14¶¶Second read¶@",
        "[Peaks]¶Peak,Time,Area¶1,2.5,300¶¶[Trace]¶Interval,500¶@¶[End]",
        "a,b¶1,2¶3,4,5,6¶7,8¶,,¶@",
        "@¶5,6,7¶8,9,10¶1,2,3",
        "@¶t,y¶4,40¶5,50¶6,60¶7,70",
        "t,y¶2,20¶¶@",
        "@¶Operator,Lab A¶Gain,3",
        "# t y¶1 10¶2 20¶3 30¶¶¶# t z¶1 5¶2 6¶3 7",
        "# t y¶1 10¶2 20¶3 30¶¶¶# t (s) z (V)¶1 5¶2 6¶3 7",
      })
  void readsTheTableThatHasTheColumnsAndSaysSo(String file) {
    Input input = using(read(file.replace("@", WANTED)), "t", "y");
    assertThat(show(input)).isEqualTo(SHOWN);
    assertThat(input.warnings()).extracting(Warning::code).contains("input-skipped");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,y¶¶1,10¶¶2,20¶¶3,30",
        "Gain,3¶Lamp,4¶Slit,5¶Cell,6¶Rate,7¶Step,8¶Runs,9¶¶t,y¶1,10¶2,20¶3,30",
        "scan,cell,user,2024-10-07,Instrument,12345¶t,y¶1,10¶2,20¶3,30",
        "1,2,3,4,5,6,7,8,9,10,11,12¶t,y¶1,10¶2,20¶3,30",
        "Name: Demo¶¶Data:  t  y¶ 1 10¶ 2 20¶ 3 30",
        "Raw data: t y¶1 10¶2 20¶3 30",
        "Data:,t,y¶1,10¶2,20¶3,30",
        "Data: t,y¶1,10¶2,20¶3,30",
        "Data: t y¶1→10¶2→20¶3→30",
        "Variables = t y¶1 10¶2 20¶3 30",
        "% t y¶1 10¶2 20¶3 30",
        "## t y¶# (s) (m)¶1 10¶2 20¶3 30",
        "#Fields: t y¶1 10¶2 20¶3 30",
        "# t, y¶1 10¶2 20¶3 30",
        "# t,y¶1→10¶2→20¶3→30",
        "Gain,3¶Lamp,4¶Slit,5¶Cell,6¶Rate,7¶Step,8¶Runs,9¶Wait,1¶Mode,2¶t,y¶1,10¶2,20¶3,30",
      })
  void readsOneTableAmongSettingsAndLabels(String file) {
    Input input = read(file);
    assertThat(show(input)).isEqualTo(SHOWN);
    assertThat(messages(input)).allMatch(m -> m.startsWith("Skipped above"));
  }

  @Test
  void namesThatLookLikeUnitsOrNumbersAreStillNamesUnderSettings() {
    assertThat(show(read("a,b,c,d¶nm,A¶1,2¶3,4"))).isEqualTo("nm: 1 3 / A: 2 4");
    assertThat(show(read("a,b,c,d¶nm,A,,¶1,2,,¶3,4,,"))).isEqualTo("nm: 1 3 / A: 2 4");
    assertThat(show(read("a,b,c,d¶dose,450¶1,2¶3,4"))).isEqualTo("dose: 1 3 / 450: 2 4");
  }

  @Test
  void aTableGoesOnOverBlankLines() {
    assertThat(show(read("x,y,z¶1,2,3¶¶4,5,NA¶6,7,NA¶8,9,¶¶NA,NA,NA¶¶1,2,3")))
        .isEqualTo("x: 1 4 6 8 NA 1 / y: 2 5 7 9 NA 2 / z: 3 NA NA NA NA 3");
    assertThat(read("g,x,y,z¶a,1,2,¶a,2,3,¶¶b,,,¶b,1,2,3¶b,2,3,4¶b,3,4,5").table().rows())
        .isEqualTo(6);
    assertThatThrownBy(() -> show(read(WANTED + "¶Batch B¶4,40¶5,50¶6,60")))
        .hasMessageContainingAll("'Batch B' on line 6", "--lines");
    assertThatThrownBy(() -> show(read(WANTED + "¶4,ND"))).hasMessageContaining("'ND' on line 6");
  }

  @Test
  void findsATableAfterALongOne() {
    Input input = read("x,y¶" + Reads.rows(3000) + "¶u,v¶" + Reads.rows(2000) + "¶" + WANTED);
    assertThat(input.table().column("x").numbers()).hasSize(3000);
    assertThat(using(input, "v").table().where(1999)).isEqualTo("line 5003");
    assertThat(show(using(input, "t"))).isEqualTo(SHOWN);
    assertThatThrownBy(using(input, "w")::table)
        .hasMessageContainingAll("no column 'w'", "lines 3003:5003 ('u, v')");
  }

  @Test
  void aFaultInTheWantedTableIsNotPassedOver() {
    Input input = using(read("t,y¶1,2¶3,4,5¶6,7¶¶" + WANTED), "t", "y");
    assertThatThrownBy(input::table).hasMessageContaining("Line 3");
  }

  @Test
  void aHashIsNoNameBetweenBlanks() {
    Input shifted = read("# t y¶1 2 3¶4 5 6");
    assertThat(show(shifted)).isEqualTo("V1: 1 4 / V2: 2 5 / V3: 3 6");
    assertThatThrownBy(using(shifted, "y")::table).hasMessageContaining("is no header");
    assertThat(show(read("#,t,y¶1,2,3¶4,5,6"))).isEqualTo("#: 1 4 / t: 2 5 / y: 3 6");
  }

  @Test
  void alignedNamesGoToTheColumnsUnderThem() {
    Input input =
        read(
            "#       time  level  per day¶2000  2000.5  369.7     0.40¶2001  2001.5  370.1     0.13");
    assertThat(show(input))
        .isEqualTo("V1: 2000 2001 / time: 2000.5 2001.5 / level: 369.7 370.1 / per day: 0.4 0.13");
    assertThat(input.warnings()).extracting(Warning::code).containsExactly("input-assumed");
    assertThat(show(read("# Time (s) Signal (V)¶1 2¶3 4")))
        .isEqualTo("Time (s): 1 3 / Signal (V): 2 4");
    assertThat(show(read("dry mass   wet mass¶1 2¶3 4")))
        .isEqualTo("dry mass: 1 3 / wet mass: 2 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void readsOnlyTheLinesAskedFor(String ending) {
    String file = ("\"odd¶".repeat(6000) + WANTED + "4,40¶5;6;7").replace("¶", ending);
    Input input = read(file, "lines=6001:6004");
    assertThat(show(input)).isEqualTo(SHOWN);
    assertThat(input.table().where(0)).isEqualTo("line 6002");
    assertThat(messages(input)).isEmpty();
  }

  @Test
  void eitherEndOfTheLinesMayBeLeftOut() {
    assertThat(show(read(WANTED + "4,40", "lines=:4"))).isEqualTo(SHOWN);
    assertThat(show(read("u,v¶8,9¶" + WANTED, "lines=3:"))).isEqualTo(SHOWN);
    assertThatThrownBy(() -> read(WANTED, "lines=9:")).hasMessageContaining("nothing on lines 9:");
    for (String bad : List.of("3", "0:4", "5:3", "a:b")) {
      assertThatThrownBy(() -> read(WANTED, "lines=" + bad)).hasMessageStartingWith("--lines");
    }
  }
}
