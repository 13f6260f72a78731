package org.splinecheck.nulldist.errors;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they stand in the description of an estimate. */
final class Figures {
  private Figures() {}

  /** Returns a value to two significant digits. */
  static String rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros().toPlainString();
  }
}
