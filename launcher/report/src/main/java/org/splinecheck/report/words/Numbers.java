package org.splinecheck.report.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.splinecheck.api.PValue;
import org.splinecheck.api.RandomEffect;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Returns four significant digits. */
  public static String of(double value) {
    return of(value, 4);
  }

  /** Returns four significant digits, or a dash for what was not computed. */
  public static String of(OptionalDouble value) {
    return value.isPresent() ? of(value.getAsDouble()) : "-";
  }

  /** Returns at most this many significant digits, as {@code 0.0123} or {@code 1.23e-7}. */
  public static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : value > 0 ? "Inf" : "-Inf";
    }
    return show(BigDecimal.valueOf(value).round(new MathContext(digits)));
  }

  /** Returns a p-value, such as {@code 0.0058}, {@code 3.1e-412} or the bound {@code < 1e-5}. */
  public static String p(PValue p) {
    return p(p, 2);
  }

  /** Returns a p-value with the digits needed to see on which side of the level it lies. */
  public static String p(PValue p, double alpha) {
    int digits = 2;
    while (digits < 8
        && Math.abs(p.value() / alpha - 1) > 1e-9
        && rounded(p, digits).compareTo(BigDecimal.valueOf(alpha))
            != Double.compare(p.value(), alpha)) {
      digits++;
    }
    return p(p, digits);
  }

  private static String p(PValue p, int digits) {
    return (p.isUpperBound() ? "< " : "") + show(rounded(p, digits));
  }

  /** Returns {@code p = 0.0058} or {@code p < 1e-5}. */
  public static String pEquals(PValue p, double alpha) {
    return (p.isUpperBound() ? "p " : "p = ") + p(p, alpha);
  }

  private static BigDecimal rounded(PValue p, int digits) {
    double exponent = Math.floor(p.log10());
    // A bound is rounded up, once the noise of the logarithm is gone.
    return BigDecimal.valueOf(Math.pow(10, p.log10() - exponent))
        .round(new MathContext(10))
        .round(new MathContext(digits, p.isUpperBound() ? RoundingMode.UP : RoundingMode.HALF_UP))
        .scaleByPowerOfTen((int) Math.max(exponent, -2e9));
  }

  private static String show(BigDecimal rounded) {
    BigDecimal value = rounded.stripTrailingZeros();
    int exponent = value.precision() - value.scale() - 1;
    return exponent >= -4 && exponent < Math.max(6, rounded.precision())
        ? value.toPlainString()
        : value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns an effect's correlations with the earlier ones of its term. */
  public static String correlations(RandomEffect effect) {
    return effect.correlations().values().stream()
        .map(value -> String.format(Locale.ROOT, "%.2f", value))
        .collect(Collectors.joining(", "));
  }
}
