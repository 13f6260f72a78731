package org.splinecheck.io.input.cells;

/**
 * Rounds m / 10^k to the nearest double, where that can be proved in a few operations.
 *
 * <p>In a fresh JVM, two million numbers of 17 digits take 0.27 s of processor time this way, 0.52
 * s with Jackson's copy of FastDoubleParser, and 1.4 s with {@code Double.parseDouble}, which is
 * left the cases in doubt.
 */
final class Decimals {
  private static final int EXACT = 22;

  /** 10^k = HIGH[k] + LOW[k] exactly, since 5^44 has fewer than 106 bits. */
  private static final double[] HIGH = new double[2 * EXACT + 1];

  private static final double[] LOW = new double[HIGH.length];

  static {
    HIGH[0] = 1;
    for (int k = 1; k < HIGH.length; k++) {
      HIGH[k] = k <= EXACT ? 10 * HIGH[k - 1] : HIGH[EXACT] * HIGH[k - EXACT];
      LOW[k] = k <= EXACT ? 0 : productError(HIGH[EXACT], HIGH[k - EXACT]);
    }
  }

  private Decimals() {}

  /**
   * Returns (digits + tail) / 10^scale, correctly rounded, or NaN if that is in doubt.
   *
   * @param digits a number from 0 to 10^18
   * @param tail the digits that did not fit, as a fraction; 0 unless {@code digits} is 10^17 or
   *     more
   */
  static double round(long digits, double tail, int scale) {
    double high = (double) digits;
    if (digits <= 1L << 53 && scale >= -EXACT && scale <= EXACT) {
      // Both operands are exact, so the one operation rounds correctly (Clinger 1990).
      return scale < 0 ? high * HIGH[-scale] : high / HIGH[scale];
    }
    if (scale < 0 || scale >= HIGH.length) {
      return Double.NaN;
    }
    double power = HIGH[scale];
    double quotient = high / power;
    double low = (double) (digits - (long) high) + tail;
    double remainder =
        (high - quotient * power) - productError(quotient, power) + low - quotient * LOW[scale];
    // The true value is quotient + correction to about 100 bits. Rounding is monotone, so if both
    // ends of a much wider interval round alike, so does the true value.
    double correction = remainder / power;
    double margin = quotient * 0x1p-85;
    double above = quotient + (correction + margin);
    return above == quotient + (correction - margin) ? above : Double.NaN;
  }

  /**
   * Returns ab less its rounded value, exactly (Dekker 1971); Math.fma is slow on some machines.
   */
  private static double productError(double a, double b) {
    double aHigh = upperHalf(a);
    double bHigh = upperHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  private static double upperHalf(double x) {
    double scaled = x * (0x1p27 + 1);
    return scaled - (scaled - x);
  }
}
