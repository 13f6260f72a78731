package org.splinecheck.io.input.columns;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.Notes;

/** Notes cells that can be read, but are probably not what their writer meant. */
public final class Suspects {
  /** How many codes are looked for at each end of a column. */
  public static final int CODES_AT_AN_END = 3;

  private Suspects() {}

  /**
   * Notes codes for a missing value: numbers such as -999 or 9999 that lie far outside the others.
   *
   * @param lineOf gives the line of each value, or 0
   */
  public static void noteCodes(String name, double[] values, IntUnaryOperator lineOf, Notes notes) {
    List<Double> candidates = new ArrayList<>();
    double[] range = rangeWithin(values, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    for (int round = 0; round < CODES_AT_AN_END && range[0] < range[1]; round++) {
      boolean low = looksLikeCode(range[0]);
      boolean high = looksLikeCode(range[1]);
      if (!low && !high) {
        break;
      }
      if (low) {
        candidates.add(range[0]);
      }
      if (high) {
        candidates.add(range[1]);
      }
      range =
          rangeWithin(
              values,
              low ? Math.nextUp(range[0]) : range[0],
              high ? Math.nextDown(range[1]) : range[1]);
    }
    List<String> codes = new ArrayList<>();
    String first = "";
    for (double code : candidates) {
      if (range[0] < range[1] && standsApart(code, range[0], range[1])) {
        codes.add(text(code));
        first = first.isEmpty() ? occurrences(code, values, lineOf) : first;
      }
    }
    if (!codes.isEmpty()) {
      notes.suspect(
          "Column '"
              + name
              + "' has "
              + first
              + ", far from its other values. Give --missing="
              + String.join(",", codes)
              + " if that stands for a missing value.");
    }
  }

  private static double[] rangeWithin(double[] values, double from, double to) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (value < least && value >= from && value <= to) {
        least = value;
      }
      if (value > most && value >= from && value <= to) {
        most = value;
      }
    }
    return new double[] {least, most};
  }

  /**
   * Runs of 9, 8 or 7, with what well logs add; loggers' -6999; the ends of 16 and 32 bits; and
   * vast numbers.
   */
  static boolean looksLikeCode(double value) {
    double size = Math.abs(value);
    if (value == -1 || value == -9 || (size >= 1e20 && Double.isFinite(size))) {
      return true;
    }
    if (size < 9.99 || !Double.isFinite(size)) {
      return false;
    }
    if (value % 1000 == -999) {
      return true;
    }
    for (double end : new double[] {0x1p15, 0x1p16, 0x1p31}) {
      if (size == end - 1 || value == -end) {
        return true;
      }
    }
    String digits = text(size).replace(".25", "").replace(".", "");
    char digit = digits.charAt(0);
    for (int i = 1; i < digits.length(); i++) {
      // Surveys have 997, 998 and 999 for different reasons.
      if (digits.charAt(i) != digit
          && (i < 2 || i < digits.length() - 1 || digits.charAt(i) < '7')) {
        return false;
      }
    }
    return digit >= '7' && digits.length() > 1;
  }

  private static boolean standsApart(double code, double least, double most) {
    double gap = Math.max(least - code, code - most);
    if (Math.abs(code) >= 1e20) {
      return Math.abs(code) > 1e10 * Math.max(-least, most);
    }
    return (code <= -99 && least >= 0) || gap > (most - least) / (Math.abs(code) < 10 ? 1 : 2);
  }

  private static String occurrences(double code, double[] values, IntUnaryOperator lineOf) {
    int count = 0;
    int line = 0;
    for (int row = values.length - 1; row >= 0; row--) {
      if (values[row] == code) {
        count++;
        line = lineOf.applyAsInt(row);
      }
    }
    return text(code)
        + (line == 0 ? "" : " on line " + line)
        + (count > 1 ? " and " + (count - 1) + " more" : "");
  }

  private static String text(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(value) < 1e20 ? exact.toPlainString() : exact.toString();
  }

  /** Notes labels that differ only in case, accents or punctuation. */
  public static void noteSpellings(String name, List<Reading.Witness> labels, Notes notes) {
    Map<String, Reading.Witness> seen = new HashMap<>();
    String first = null;
    int pairs = 0;
    for (Reading.Witness label : labels) {
      Reading.Witness other = seen.putIfAbsent(skeleton(label.text()), label);
      if (other != null && pairs++ == 0) {
        first = label + " beside " + Cells.quote(other.text());
      }
    }
    if (first != null) {
      notes.suspect(
          "Column '"
              + name
              + "' has "
              + first
              + (pairs > 1 ? ", and " + (pairs - 1) + " more such pairs" : "")
              + ". They were kept apart; if they are one label, spell them alike.");
    }
  }

  /** Punctuation counts between digits, and as a sign at either end: 1.10 is not 11.0, nor A- A. */
  private static String skeleton(String label) {
    String text = Normalizer.normalize(label, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean inner = i > 0 && i < text.length() - 1;
      boolean beforeDigit = i < text.length() - 1 && Character.isDigit(text.charAt(i + 1));
      boolean meant =
          (beforeDigit && (i == 0 || !Character.isLetter(text.charAt(i - 1))))
              || (c == '-' && !inner);
      if (meant || !(" .,;:-_'\"’–!?/".indexOf(c) >= 0 || (c >= 0x300 && c < 0x370))) {
        kept.append(c);
      }
    }
    return kept.isEmpty() ? label : kept.toString();
  }
}
