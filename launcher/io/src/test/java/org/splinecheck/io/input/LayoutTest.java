package org.splinecheck.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinecheck.io.input.Reads.messages;
import static org.splinecheck.io.input.Reads.read;
import static org.splinecheck.io.input.Reads.show;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

class LayoutTest {
  private static final String CLEAN = "x: 1.5 2.5 4 / y: 10 -20 30";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y¶1.5,10¶2.5,-20¶4,30¶",
        "x,y\r\n1.5,10\r\n2.5,-20\r\n4,30",
        "x,y\r1.5,10\r2.5,-20\r4,30\r",
        "x,y\r\r\n1.5,10¶2.5,-20\r4,30\r\n\032",
        "x→y¶1.5→10¶2.5→-20¶4→30",
        "x|y¶1.5|10¶2.5|-20¶4|30",
        "x;y¶1,5;10¶2,5;-20¶4;30",
        "x;y¶1.5;10¶2.5;-20¶4;30",
        "x y¶1,5 10¶2,5 -20¶4 30",
        "   x    y¶ 1.5 → 10 ¶ 2.5  -20¶   4   30",
        "x→→y¶1.5→10¶2.5→→-20¶4→→→30",
        "x , y ¶1.5, 10¶2.5, -20¶4, 30",
        "\"x\",\"y\"¶\"1,5\",\"10\"¶\"2,5\",\"-20\"¶\"4\",\"30\"",
        "\"x\", \"y\"¶\"1.5\", \"10\"¶\"2.5\", \"-20\"¶\"4\", \"30\"",
        "sep=:¶x:y¶1.5:10¶2.5:-20¶4:30",
        "\"sep=;\"¶x;y¶1,5;10¶2,5;-20¶4;30",
        "Run 7, second try, 2024¶¶x,y¶1.5,10¶2.5,-20¶4,30",
        "\"Blue\" run,¶,¶x,y¶1.5,10¶2.5,-20¶4,30",
        "Operator,Lab A¶Date,2024-01-31¶Gain,3¶¶x,y¶1.5,10¶2.5,-20¶4,30",
        "# 5\" disc; 1,2¶#more¶x,y¶1.5,10¶# pause¶2.5,-20¶4,30",
        "# x y¶1.5 10¶2.5 -20¶4 30",
        "#x,y¶1.5,10¶2.5,-20¶4,30",
        "\"x\" \"y\"¶\"1\" 1.5 10¶\"2\" 2.5 -20¶\"3\" 4 30",
        "x→y¶a→1.5→10¶b→2.5→-20¶c→4→30",
        "\"\",\"x\",\"y\"¶\"1\",1.5,10¶\"5\",2.5,-20¶\"3\",4,30",
        ",x,y¶0,1.5,10¶1,2.5,-20¶0,4,30",
        "Unnamed: 0,x,y¶0,1.5,10¶1,2.5,-20¶2,4,30",
        ",,,,¶,x,,y,¶,1.5,,10,¶  ¶,2.5,,-20,¶,,,,¶,4,,30,¶¶",
        "x,y¶1.5,10,¶2.5,-20,¶4,30,",
        "x,y,note¶1.5,10,¶2.5,-20,¶4,30,",
        "x,y¶mg/L,(score)¶1.5,10¶2.5,-20¶4,30",
        "x,y¶,°C¶1.5,10¶2.5,-20¶4,30",
        "Input,Output¶x,y¶1.5,10¶2.5,-20¶4,30",
        "x,y¶1.5,10¶2.5,-20¶4,30¶Total,20¶¶Source: simulated, twice, by hand",
        "```csv¶x,y¶1.5,10¶2.5,-20¶4,30¶```",
        " x | y¶---+---¶ 1.5 | 10¶ 2.5 | -20¶ 4 | 30¶(3 rows)",
      })
  void readsLikeTheCleanFile(String text) {
    assertThat(show(read(text))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      1,2¶3,4 => V1: 1 3 / V2: 2 4
      Title¶1,NA¶3,4¶5,6 => V1: 1 3 5 / V2: NA 4 6
      a,1,2¶b,3,4 => V1 (text): a b / V2: 1 3 / V3: 2 4
      1,5;2,5¶3,5;4,5 => V1: 1.5 3.5 / V2: 2.5 4.5
      1,5 234,5¶3,5 456,5 => V1: 1.5 3.5 / V2: 234.5 456.5
      dose,2020¶1,2¶3,4 => dose: 1 3 / 2020: 2 4
      ,0,1¶0,5,6¶1,7,8 => 0: 5 7 / 1: 6 8
      ,y¶2001,5¶2002,7 => V1: 2001 2002 / y: 5 7
      ,y,z¶0.5,5,1¶0.7,7,2 => V1: 0.5 0.7 / y: 5 7 / z: 1 2
      x,y¶NA,NA¶1,¶#N/A,NaN¶nan,2¶3,4 => x: NA 1 NA NA 3 / y: NA NA NA 2 4
      g→x→y¶lot 100→1→2¶lot 200→3→4 => g (text): lot 100 lot 200 / x: 1 3 / y: 2 4
      g,x,y¶#1,1,2¶#2,3,4 => g (text): #1 #2 / x: 1 3 / y: 2 4
      g,x,y¶a,1,2¶b,3,4¶Total,4,6 => g (text): a b / x: 1 3 / y: 2 4
      g,x,y¶a,1,2¶total,3,4¶total,4,6 => g (text): a total total / x: 1 3 4 / y: 2 4 6
      x,y,z¶1,2,3¶4,5¶6,7,8 => x: 1 4 6 / y: 2 5 7 / z: 3 NA 8
      "dose¶ (mg)",y¶1,2 => dose (mg): 1 / y: 2
      a,b¶u,v¶w,z => a (text): u w / b (text): v z
      y¶1¶2 => y: 1 2
      <DAY>,<CLOSE>¶1,2¶3,4 => <DAY>: 1 3 / <CLOSE>: 2 4
      site,<2 mm,>2 mm¶a,1,2¶b,3,4 => site (text): a b / <2 mm: 1 3 / >2 mm: 2 4
      Title¶10 mg,20 mg¶1,2¶3,4 => 10 mg: 1 3 / 20 mg: 2 4
      """)
  void reads(String text, String expected) {
    assertThat(show(read(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      `` => is empty
      x,y¶ => no rows of data
      x,y¶1,2¶3,4,5¶6,7 => Line 3 ('3 4 5') has 3 cells
      x,y¶1,2,5¶2,3,5¶3,4,5 => Put quotes around
      x y z¶1 2 3¶4 5¶6 7 8 => Write NA
      x,y¶1,2¶3,"4¶5,6 => Line 3 has a quote
      x,y¶1,2¶3,"4"5¶5,6 => Line 3 has a quote
      x,y¶4o,2¶3,4¶5,6 => '4o' on line 2
      x,y¶ND,ND¶3,4¶5,6 => 'ND' on line 2
      <0.05,<0.1¶3,4¶5,6 => '<0.05' on line 1
      <LOD,<LOD¶3,4¶5,6 => '<LOD' on line 1
      <NA>,<NA>¶3,4¶5,6 => '<NA>' on line 1
      x,y¶<LOD,<LOQ¶3,4¶5,6 => '<LOD' on line 2
      x,y¶ND,2¶3,4¶5,6 => 'ND' on line 2
      x,y¶1,2¶3,4¶five,6 => 'five' on line 4
      x,y¶1,2¶3,4¶5,<0.05 => '<0.05' on line 4
      x,y¶1,2¶Total,2¶5,6 => 'Total' on line 3
      x,y¶1,2¶x,y¶5,6 => 'x' on line 3
      """)
  void refuses(String text, String message) {
    assertThatThrownBy(() -> show(read(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void saysWhenNamesMayHaveBeenData() {
    assertThat(messages(read("<LOD,<LOQ¶1,2¶3,4")))
        .singleElement()
        .asString()
        .contains("Line 1", "--header false");
    assertThat(messages(read("<DAY>,<CLOSE>¶1,2¶3,4"))).isEmpty();
  }

  @Test
  void saysWhatItSkipped() {
    assertThat(messages(read("x,y¶s,m¶1,2¶#9,9¶3,4¶Total,6")))
        .hasSize(3)
        .anyMatch(m -> m.contains("line 2"))
        .anyMatch(m -> m.contains("line 4"))
        .anyMatch(m -> m.contains("line 6"));
    assertThat(messages(read("Title¶# note¶x,y¶1,2¶¶3,4"))).isEmpty();
  }

  @Test
  void warnsWhenDittoMarksSwallowARow() {
    assertThat(messages(read("x,y,n¶1,2,a¶3,4,\"¶5,6,\"¶7,8,b")))
        .singleElement()
        .asString()
        .contains("line 3");
  }

  @Test
  void obeysTheOptions() {
    assertThat(show(read("1,2¶3,4", "header=true"))).isEqualTo("1: 3 / 2: 4");
    assertThat(read("ND,2¶3,4¶5,6", "header=false").table().rows()).isEqualTo(3);
    assertThat(show(read("x~y¶1~2", "delimiter=~"))).isEqualTo("x: 1 / y: 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "delimiter=ab",
        "delimiter=\"",
        "decimal=;",
        "encoding=martian",
        "order=ydm",
        "sheet= "
      })
  void refusesBadOptions(String option) {
    assertThatThrownBy(Reads.options(option)::validate)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--");
  }

  @Test
  void keepsTheLinesOfTheFile() {
    Table table = read("sep=,¶Title¶x,y,n¶1,2,\"a¶b\"¶¶3,4,c\r\n# no¶5,6,d¶7,8,e").table();
    assertThat(List.of(table.where(0), table.where(1), table.where(2), table.where(3)))
        .containsExactly("line 4", "line 7", "line 9", "line 10");
  }

  @Test
  void findsNamesLooselyAndKeepsDuplicates() {
    Table table = read(" Härte  (N) ,y,y¶1,2,3").table();
    assertThat(table.column("harte (n)").numbers()).containsExactly(1);
    assertThatThrownBy(() -> table.column("y")).hasMessageContaining("ambiguous");
  }

  @Test
  void keepsGroupsAsWritten() {
    assertThat(show(read("Lot No,y¶007,1¶7,2¶1.10,3¶1.1,4", "by=lot_no")))
        .isEqualTo("Lot No (text): 007 7 1.10 1.1 / y: 1 2 3 4");
  }
}
