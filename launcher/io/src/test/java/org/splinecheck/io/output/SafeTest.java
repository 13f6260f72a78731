package org.splinecheck.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafeTest {
  @ParameterizedTest
  @CsvSource({
    "=1+1,true",
    "+A1,true",
    "-2+3,true",
    "@SUM(A1),true",
    "' =1',true",
    "-5,false",
    "+1.5e3,false",
    "a=b,false"
  })
  void onlyCellsThatWouldRunAreGuarded(String cell, boolean guarded) {
    assertThat(Safe.cell(cell)).isEqualTo(guarded ? "'" + cell : cell);
  }
}
