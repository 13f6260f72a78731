package org.splinecheck.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinecheck.io.input.Reads.messages;
import static org.splinecheck.io.input.Reads.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.Warning;

class FooterTest {
  private static final String NUMBERS = "1,73.5 2,196.6 4,437.2 8,800.8 16,1624 32,3222.7";

  /** Six rows, whose sums are 63 and 6354.8, means 10.5 and 1059.13, and SDs 11.86 and 1197.4. */
  private static String table(String labels, String footer) {
    StringBuilder text = new StringBuilder(labels.isEmpty() ? "conc,area" : "sample,conc,area");
    String[] rows = NUMBERS.split(" ", -1);
    for (int i = 0; i < rows.length; i++) {
      text.append('¶')
          .append(labels.isEmpty() ? "" : labels.split(" ", -1)[i] + ",")
          .append(rows[i]);
    }
    return text + "¶" + footer;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          S1 S2 S3 S4 S5 S6 => Mean,10,1000¶SD,12,1200¶CV,113,113
          S1 S2 S3 S4 S5 S6 => Average:,10,1000¶Std. Dev.,12,1200¶%RSD,113,113¶N,6,6
          S1 S2 S3 S4 S5 S6 => n,6,6¶Mean (all),10,1000¶Q1,2,190¶Q3,16,1600
          S1 S2 S3 S4 S5 S6 => %RSD,113,113
          Std1 Std2 Std3 Std4 Std5 Std6 => count,6,6¶mean,10,1000¶std,12,1200¶25%,2,190¶50%,6,600¶max,32,3000
          S1 S2 S3 S4 S5 S6 => ¶Slope,100.9,0.7¶Intercept,-0.4,11¶R2,0.99,
          S1 S2 S3 S4 S5 S6 => Statistics¶Mean,,1000¶Bias,,3¶,,7¶Checked: yes
          a b c d e f => Promedio,10.5,1059.13¶Desviación,11.86,1197.4¶Error,4.8,489
          a b c d e f => ,63,6354.8
          a b c d e f => N,6,6¶Mean,10,1000¶Whatever,1,2
          a b c d e f => Min,1,73.5¶Max,32,3222.7
          a b c d e f => Checked¶,ages are in years¶,see the,second sheet¶,,end
          a b c d e f => ,2 of the vials were lost
          '' => Mean,1000¶SD,1200¶VK,113
          '' => Slope,100.9¶Intercept,-0.4
          '' => Steigung,100.9¶Abschnitt,-0.4
          '' => 63,6354.8
          '' => 10.5,1059.13¶11.86,1197.4
          '' => 10.5,1059.13¶11.86,1197.4¶113,113
          '' => 11,1059¶12,1197
          '' => ¶10.5,1059.13
          a b c d e f => SD,11.9,1197
          a b c d e f => %RSD,113,113¶Whatever,1,2
          a b c d e f => Mean,10,1000¶Whatever,1,2
          a b c d e f => Average,1,2
          a b c d e f => Geomean,5.66,546
          S1 S2 S3 S4 S5 S6 => Geometric Mean,5.66,546¶Geo CV%,209,243
          S1 S2 S3 S4 S5 S6 => Harmonic mean,3.05,257
          a b c d e f => Slope,100.9,0.7¶Intercept,-0.4,11
          S1 S2 S3 S4 S5 S6 => Mean,1,2¶Whatever,1,2
          a a a b b b => b Total,56,5647.5¶Grand Total,63,6354.8
          """)
  void skipsAFooterWhateverItsLastLabel(String labels, String footer) {
    Input input = read(table(labels, footer));
    assertThat(input.table().column("conc").numbers()).containsExactly(1, 2, 4, 8, 16, 32);
    assertThat(messages(input)).anyMatch(m -> m.startsWith("Skipped"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          S1 S2 S3 S4 S5 S6 => Blank,0,0.2 => 7 => false
          S1 S2 S3 S4 S5 S6 => ¶T1,1,70¶T2,2,200 => 8 => false
          a a a a a a => ¶b,1,70¶b,2,200 => 8 => false
          a a a a a a => ¶b,1,70 => 7 => true
          a b c d e f => ¶g,10.5,1060.2 => 7 => false
          OR PA RI SC NY NV => SD,5,510¶TN,6,590¶TX,7,720 => 9 => true
          Al Bo Cy Di Ed Jo => Max,5,510 => 7 => true
          S1 S2 S3 S4 S5 S6 => Snitt,10,1000¶Avvik,12,1200 => 8 => true
          a a a a a a => Mean,10,1000¶b,1,70¶b,2,200¶b,4,400 => 10 => true
          a a a a a a => a Total,60,6000¶b,1,70¶b,2,200 => 9 => true
          Y Y Y Y Y Y => N,7,690 => 7 => true
          OR PA RI SC NY NV => SD,5,510¶SE,6,590 => 8 => true
          Esso BP Eni OMV Galp Shell => Total,5,510¶Repsol,6,590 => 8 => true
          Na K Cl Ca Urea ALT => Total protein,5,510¶Total bilirubin,6,590¶AST,7,720 => 9 => true
          S1 S2 S3 S4 S5 S6 => ¶Blank,0,0.2¶QC,4,410 => 8 => true
          1 2 3 4 5 6 => QC,4,410¶Blank,0,0.2 => 8 => true
          S1 S2 S3 S4 S5 S6 => ¶7,1,70¶8,2,200¶9,4,400 => 9 => true
          '' => 10.5,1059.13 => 7 => true
          '' => 11.86,1197.4 => 7 => true
          '' => 10.5,1059.13¶10.5,1059.13 => 8 => true
          '' => 10.5,1059.13¶4.8,489 => 8 => true
          '' => 10.5,1061.7¶10.5,1055.2 => 8 => false
          """)
  void keepsDataAndSaysWhenItDoubts(String labels, String rest, int rows, boolean doubts) {
    Input input = read(table(labels, rest));
    assertThat(input.table().rows()).isEqualTo(rows);
    assertThat(input.warnings())
        .extracting(Warning::code)
        .isEqualTo(doubts ? List.of("suspect-value") : List.of());
  }

  @Test
  void keepsCentrePointsThatAgreeWithBothMeanAndStandardDeviation() {
    String corners =
        "0,0.4¶10,20.8¶0,0.3¶10,21.0¶0,0.6¶10,19.1¶0,0.0¶10,19.6¶0,-0.5¶10,19.2¶0,-0.9¶10,20.2¶0,0.6¶10,19.8¶0,0.0¶10,19.0";
    assertThat(read("x,y¶" + corners + "¶5,9.9¶5,10.2").table().rows()).isEqualTo(18);
  }

  @Test
  void keepsLastRowsWithWordsInAnotherColumn() {
    String rows = "s,x,y,z¶ash,1,2,1¶elm,2,4,1¶fir,3,5,2¶oak,4,9,3¶";
    for (String gap : List.of("", "¶")) {
      Input input = read(rows + gap + "yew,5,10,ND¶fig,6,12,ND");
      assertThat(input.table().column("y").numbers()).containsExactly(2, 4, 5, 9, 10, 12);
    }
  }

  @Test
  void findsLabelsToTheRightOfTheNumbers() {
    Input input = read("x,y,¶" + NUMBERS.replace(" ", ",¶") + ",¶10,1000,Mean¶12,1200,SD¶1,1,CV");
    assertThat(input.table().rows()).isEqualTo(6);
  }

  @Test
  void doubtsTheMeansOfDuplicatesButNotAGroupCalledAverage() {
    String means = "s,x,y¶a,1,9¶b,1,11¶Mean,1,10¶a,2,19¶b,2,21¶Mean,2,20¶a,3,29¶b,3,31¶Mean,3,30";
    assertThat(messages(read(means))).singleElement().asString().contains("line 4", "2 more");
    String rated = "s,x,y¶Good,1,2¶Poor,2,4¶Average,9,18¶Good,3,6¶Poor,4,8¶Average,7,14¶Good,5,9";
    assertThat(messages(read(rated))).isEmpty();
  }

  @Test
  void keepsABlankAboveTheSummary() {
    assertThat(read(table("S1 S2 S3 S4 S5 S6", "Blank,0,0.2¶Mean,9,900¶CV,1,2")).table().rows())
        .isEqualTo(7);
  }

  @Test
  void aSummaryBesideTheTableIsNoFooter() {
    Input input = read("s,x,y,,,¶ash,1,2,,,¶elm,2,3,,,¶fir,3,5,,Mean,4¶oak,4,6,,,");
    assertThat(input.table().rows()).isEqualTo(4);
    assertThat(input.warnings()).isEmpty();
  }

  @Test
  void findsTheFooterOfALongTable() {
    String rows = Reads.rows(3000);
    assertThat(read("x,y¶" + rows + "Mean,1¶Odd,2").table().rows()).isEqualTo(3000);
    assertThat(read("g,x,y¶" + rows.replaceAll("(?m)^", "a,") + "Mean,1,2¶Odd,3,4").table().rows())
        .isEqualTo(3000);
    for (String label :
        List.of("Mean", "Std. Dev.", "Geo. Mean", "Grand Total", "Average (n = 3000)")) {
      assertThat(read("x,y,g¶" + rows.replace("\n", ",a\n") + "1,2," + label).table().rows())
          .isEqualTo(3000);
    }
  }
}
