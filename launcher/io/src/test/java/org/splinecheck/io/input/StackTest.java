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
import org.splinecheck.api.Table;

class StackTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          x,A1,A2,B1¶1,2,3,4¶5,6,7,8 => A1,B1 => x: 1 5 1 5 / A2: 3 7 3 7 / value: 2 6 4 8 / series (text): A1 A1 B1 B1
          x,A1,A2,B1¶1,2,3,4¶5,6,,8 => a1:b1 => x: 1 5 1 5 1 5 / value: 2 6 3 NA 4 8 / series (text): A1 A1 A2 A2 B1 B1
          x,C,,T,¶1,2,3,4,5 => C,T => x: 1 1 1 1 / value: 2 3 4 5 / series (text): C C T T
          x,C,,,T,¶1,2,3,,4,5 => C:T => x: 1 1 1 1 / value: 2 3 4 5 / series (text): C C T T
          x,C,,T¶1,2,3,4,5 => C,T => x: 1 1 1 1 / value: 2 3 4 5 / series (text): C C T T
          x,C,C,T,T¶1,2,3,4,5 => C,T => x: 1 1 1 1 / value: 2 3 4 5 / series (text): C C T T
          x,C,Unnamed: 2¶1,2,3 => C => x: 1 1 / value: 2 3 / series (text): C C
          ,C,,T,¶1,2,3,4,5 => C,T => V1: 1 1 1 1 / value: 2 3 4 5 / series (text): C C T T
          x,C,,T,¶,Y1,Y2,Y1,Y2¶1,2,3,4,5 => C,T => x: 1 1 1 1 / value: 2 3 4 5 / series (text): C C T T
          x,C,¶,Y1,Y2¶1,2,3 => C => x: 1 1 / value: 2 3 / series (text): C C
          ,Y1,Y2¶10,2,3¶20,4,5 => Y1,Y2 => V1: 10 20 10 20 / value: 2 4 3 5 / series (text): Y1 Y1 Y2 Y2
          ,C,C,T,T¶,a,b,a,b¶x,,,,¶1,2,3,4,5 => C,T => x: 1 1 1 1 / value: 2 3 4 5 / series (text): C C T T
          x,10,20¶1,2,3 => 10:20 => x: 1 1 / value: 2 3 / series: 10 20
          x,10 mg,20 mg¶1,2,3 => 10 mg,20 mg => x: 1 1 / value: 2 3 / series (text): 10 mg 20 mg
          1,2,3¶4,5,6 => V2:V3 => V1: 1 4 1 4 / value: 2 5 3 6 / series (text): V2 V2 V3 V3
          x;a;b¶1;1,234;0,5 => a => x: 1 / b: 0.5 / value: 1.234 / series (text): a
          """)
  void putsColumnsUnderEachOther(String file, String columns, String expected) {
    assertThat(show(read(file, "stack=" + columns))).isEqualTo(expected);
  }

  @Test
  void aWordInTheFirstRowOfReplicatesIsNoName() {
    assertThatThrownBy(() -> show(read("x,C,,¶0,ND,1,2¶1,2,3,4¶2,3,4,5", "stack=C")))
        .hasMessageContaining("'ND' on line 2");
  }

  @Test
  void keepsTheLinesAndSkipsTheFooter() {
    Table table =
        read("x,a,b¶" + Reads.rows(3000).replace("\n", ",7\n") + "Mean,1,7", "stack=a,b").table();
    assertThat(table.rows()).isEqualTo(6000);
    assertThat(table.where(3001)).isEqualTo("line 3");
    assertThat(table.column("value").numbers()).startsWith(0.5, 1.5).endsWith(7, 7);
  }

  @Test
  void refusesWhatItCannotStack() {
    assertThatThrownBy(() -> read("x,a,b¶1,2,3", "stack=c"))
        .hasMessageContainingAll("'c'", "x, a, b");
    assertThatThrownBy(() -> read("x,a,b¶1,2,3", "stack=b:a")).hasMessageContaining("backwards");
    assertThatThrownBy(() -> read("value,a,b¶1,2,3", "stack=a,b")).hasMessageContaining("Rename");
  }

  @Test
  void isSuggested() {
    assertThat(messages(read("x,C¶1,2.5,3.5¶4,5.5,6.5")))
        .singleElement()
        .asString()
        .contains("--stack");
    assertThat(messages(read("x,C¶1,2.5,3.5¶2,5.5,6.5"))).isEmpty();
    Input merged = read("x,C,,,z¶1,2,3,4,5¶6,7,8,9,10");
    assertThat(messages(using(merged, "x", "C"))).singleElement().asString().contains("--stack C");
    assertThat(messages(using(merged, "x", "z"))).isEmpty();
    assertThatThrownBy(using(read("x,T,Y1,Y2¶1,30,2,3"), "y")::table)
        .hasMessageContaining("--stack Y1,Y2");
  }
}
