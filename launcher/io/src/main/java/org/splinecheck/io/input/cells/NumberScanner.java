package org.splinecheck.io.input.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one number, correctly rounded, with either decimal mark, and says which mark it shows. */
public final class NumberScanner {
  /** What a number says about the decimal mark. */
  public enum Form {
    /** It is no number. */
    NONE,
    /** Nothing: 12, 1e3, 1 234. */
    WHOLE,
    /** 1.5, 0.125, 1,234.5 or 1,234,567. */
    POINT,
    /** 1,5 and so on. */
    COMMA,
    /** 1.234, whose point may separate thousands. The value takes it as the decimal mark. */
    MAYBE_POINT,
    /** 1,234, likewise. */
    MAYBE_COMMA
  }

  private static final long FULL = 100_000_000_000_000_000L;
  private static final int LONGEST = 1100;

  private Form form = Form.NONE;
  private double value;
  private int exponent;
  private char unit;
  private boolean grouped;

  public double value() {
    return value;
  }

  /** Returns the percent or currency sign of the last number, or 0. */
  public char unit() {
    return unit;
  }

  /** Returns whether the last number surely had thousands separators. */
  public boolean grouped() {
    return grouped;
  }

  public Form scan(char[] text, int from, int to) {
    if (from == to || to - from > LONGEST) {
      return Form.NONE;
    }
    return plain(text, from, to) == Form.NONE ? decorated(text, from, to) : form;
  }

  private Form plain(char[] text, int from, int to) {
    return prefix(text, from, to, '\0') == to ? form : Form.NONE;
  }

  /** Returns the form of the number that {@link #prefix} last read. */
  public Form form() {
    return form;
  }

  /**
   * Reads a sign, digits with at most one mark, and an exponent, stopping before the delimiter.
   *
   * @return where the number ends, or -1 if there is none
   */
  public int prefix(char[] text, int from, int to, char delimiter) {
    boolean negative = text[from] == '-';
    int first = negative || text[from] == '+' ? from + 1 : from;
    long mantissa = 0;
    int dropped = 0;
    int mark = -1;
    int at = first;
    for (; at < to; at++) {
      char c = text[at];
      if ((char) (c - '0') < 10) {
        if (mantissa < FULL) {
          mantissa = 10 * mantissa + (c - '0');
        } else {
          dropped++;
        }
      } else if (mark < 0 && (c == '.' || (c == ',' && delimiter != ','))) {
        mark = at;
      } else {
        break;
      }
    }
    int digits = at - first - (mark < 0 ? 0 : 1);
    int decimals = mark < 0 ? 0 : at - mark - 1;
    int end = at < to && (text[at] | 32) == 'e' ? readExponent(text, at, to) : at;
    if (digits == 0 || (mark == at - 1 && text[mark] == ',') || end - from > LONGEST) {
      return -1;
    }
    double tail = dropped == 0 ? 0 : tail(text, at, dropped);
    double size = Decimals.round(mantissa, tail, decimals - dropped - (end == at ? 0 : exponent));
    if (Double.isNaN(size)) {
      size = Double.parseDouble(new String(text, first, end - first).replace(',', '.'));
      if (Double.isInfinite(size)) {
        return -1;
      }
    }
    value = negative ? -size : size;
    if (mark < 0) {
      form = Form.WHOLE;
    } else if (decimals == 3 && end == at && digits > 3 && digits <= 6 && text[first] != '0') {
      form = text[mark] == '.' ? Form.MAYBE_POINT : Form.MAYBE_COMMA;
    } else {
      form = text[mark] == '.' ? Form.POINT : Form.COMMA;
    }
    unit = 0;
    grouped = false;
    return end;
  }

  /**
   * Returns the end of the exponent whose e is at {@code at}, or {@code at} if it has no digits.
   */
  private int readExponent(char[] text, int at, int to) {
    int first = at + 1 < to && (text[at + 1] == '-' || text[at + 1] == '+') ? at + 2 : at + 1;
    int end = first;
    int size = 0;
    for (; end < to && text[end] >= '0' && text[end] <= '9'; end++) {
      size = Math.min(10 * size + text[end] - '0', 100 * LONGEST);
    }
    exponent = text[first - 1] == '-' ? -size : size;
    return end > first ? end : at;
  }

  /** Returns so many digits before {@code end} as a fraction. */
  private static double tail(char[] text, int end, int digits) {
    double tail = 0;
    for (int at = end - 1; digits > 0; at--) {
      if (text[at] >= '0') {
        tail = (tail + (text[at] - '0')) / 10;
        digits--;
      }
    }
    return tail;
  }

  /** Reads a number with typographic characters, a percent or currency sign, or thousands. */
  private Form decorated(char[] text, int from, int to) {
    StringBuilder ascii = new StringBuilder();
    char sign = 0;
    for (int at = from; at < to; at++) {
      char c = ascii(text[at]);
      boolean outside = at == from || at == to - 1 || (at == from + 1 && "-".contentEquals(ascii));
      if (outside && sign == 0 && (c == '%' || Character.getType(c) == Character.CURRENCY_SYMBOL)) {
        sign = c;
      } else if (Character.isLetter(c) && (c | 32) != 'e') {
        return Form.NONE;
      } else {
        ascii.append(c);
      }
    }
    String number = ascii.toString().strip();
    Form found = number.isEmpty() ? Form.NONE : plain(number.toCharArray(), 0, number.length());
    found = found == Form.NONE ? withThousands(number) : found;
    unit = sign;
    return found;
  }

  private Form withThousands(String number) {
    Matcher match = Thousands.PATTERN.matcher(number);
    if (!match.matches()) {
      return Form.NONE;
    }
    String separator = match.group(1) == null ? "," : match.group(1);
    String mark = match.group(2);
    char[] bare = number.replace(separator, "").toCharArray();
    if (separator.equals(mark) || plain(bare, 0, bare.length) == Form.NONE) {
      return Form.NONE;
    }
    grouped = true;
    if (separator.equals(",") || ".".equals(mark)) {
      return Form.POINT;
    }
    return separator.equals(".") || mark != null ? Form.COMMA : Form.WHOLE;
  }

  /** Not Unicode's own folding, which would turn 10² into 102. */
  private static char ascii(char c) {
    if (c < 0x80) {
      return c;
    }
    return switch (c) {
      case '−', '–', '‒', '‐', '‑', '－' -> '-';
      case '＋' -> '+';
      case '．' -> '.';
      case '，' -> ',';
      case '％' -> '%';
      case '’' -> '\'';
      default ->
          Character.isDigit(c)
              ? Character.forDigit(Character.digit(c, 10), 10)
              : Character.isSpaceChar(c) ? ' ' : c;
    };
  }

  private static final class Thousands {
    /** Groups of three, or India's 12,34,567. */
    static final Pattern PATTERN =
        Pattern.compile(
            "[-+]?[1-9](?:\\d{0,2}([ ',.])\\d{3}(?:\\1\\d{3}){0,9}|\\d?(?:,\\d\\d){1,9},\\d{3})(?:([.,])\\d+)?");
  }
}
