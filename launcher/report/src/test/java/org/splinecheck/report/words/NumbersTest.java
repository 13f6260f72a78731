package org.splinecheck.report.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinecheck.api.PValue;

class NumbersTest {
  private static PValue exact(double p) {
    return PValue.ofLog(Math.log(p), "davies");
  }

  private static PValue bound(double p) {
    return new PValue(Math.log(p), OptionalDouble.empty(), true, "monte-carlo", 1);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "-0.0,0",
    "1160.54,1161",
    "123456,123500",
    "-0.00012346,-0.0001235",
    "1.5e-7,1.5e-7",
    "2e9,2e9",
    "NaN,-"
  })
  void numbersKeepFourDigits(double value, String text) {
    assertThat(Numbers.of(value)).isEqualTo(text);
  }

  @Test
  void pValuesReachBelowTheSmallestDouble() {
    assertThat(Numbers.p(exact(1))).isEqualTo("1");
    assertThat(Numbers.p(exact(9.97e-8))).isEqualTo("1e-7");
    assertThat(Numbers.p(PValue.ofLog(Math.log(3) - 500 * Math.log(10), "davies")))
        .isEqualTo("3e-500");
  }

  @Test
  void boundsRoundUp() {
    assertThat(Numbers.p(bound(1e-5))).isEqualTo("< 1e-5");
    assertThat(Numbers.pEquals(bound(0.00121), 0.05)).isEqualTo("p < 0.0013");
  }

  @Test
  void roundingNeverHidesTheSideOfTheLevel() {
    assertThat(Numbers.p(exact(0.05004), 0.05)).isEqualTo("0.05004");
    assertThat(Numbers.p(exact(0.0499), 0.05)).isEqualTo("0.0499");
    assertThat(Numbers.p(exact(0.05), 0.05)).isEqualTo("0.05");
    assertThat(Numbers.p(exact(0.3123), 0.05)).isEqualTo("0.31");
  }
}
