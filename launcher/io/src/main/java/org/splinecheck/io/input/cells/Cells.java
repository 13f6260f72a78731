package org.splinecheck.io.input.cells;

import java.text.Normalizer;
import java.util.Collection;
import java.util.regex.Pattern;

/** Says what one cell looks like. */
public final class Cells {
  private static final int QUOTED_LENGTH = 40;

  /** The looks of a cell. */
  public enum Kind {
    MISSING,
    NUMBER,
    DATE,
    /** Meant as a number or a date, but not one: {@code <0.05}, {@code 7..1}, {@code Inf}. */
    DAMAGED,
    WORD;

    public boolean isValue() {
      return this == NUMBER || this == DATE;
    }
  }

  private Cells() {}

  public static Kind kind(String cell) {
    char[] chars = cell.toCharArray();
    if (isMissing(chars, 0, chars.length)) {
      return Kind.MISSING;
    }
    if (isPlainWord(cell)) {
      return cell.equalsIgnoreCase("inf") || cell.equalsIgnoreCase("infinity")
          ? Kind.DAMAGED
          : Kind.WORD;
    }
    if (new NumberScanner().scan(chars, 0, chars.length) != NumberScanner.Form.NONE) {
      return Kind.NUMBER;
    }
    if (DateText.parse(chars, 0, chars.length) != null) {
      return Kind.DATE;
    }
    return Damage.PATTERN.matcher(cell).matches() ? Kind.DAMAGED : Kind.WORD;
  }

  /** Returns whether some cells are all numbers or dates. */
  public static boolean areValues(Collection<String> cells) {
    return cells.stream().allMatch(cell -> kind(cell).isValue());
  }

  /** Spares most headers the cost of compiling patterns. */
  private static boolean isPlainWord(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isDigit(cell.charAt(i))) {
        return false;
      }
    }
    return Character.isLetter(cell.charAt(0));
  }

  public static boolean isMissing(char[] c, int from, int to) {
    return switch (to - from) {
      case 0 -> true;
      case 2 -> c[from] == 'N' && c[from + 1] == 'A';
      case 3 ->
          (c[from] | 32) == 'n'
              && (c[from + 1] | 32) == 'a'
              && (c[from + 2] | 32) == 'n'
              && !new String(c, from, 3).equals("Nan");
      case 4 -> c[from] == '#' && new String(c, from, 4).equals("#N/A");
      default -> false;
    };
  }

  /** Returns whether a character is a space, a control, a zero-width space or a stray mark. */
  public static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff));
  }

  /** Returns text on one line, with single spaces. */
  public static String tidy(String text) {
    StringBuilder tidy = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (!isBlank(text.charAt(i))) {
        tidy.append(text.charAt(i));
      } else if (i == 0 || !isBlank(text.charAt(i - 1))) {
        tidy.append(' ');
      }
    }
    return tidy.toString();
  }

  /** Returns text in one Unicode spelling: macOS writes é as two characters, and Windows as one. */
  public static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** Returns text as a message shows it. */
  public static String quote(String text) {
    return "'"
        + tidy(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + "'";
  }

  private static final class Damage {
    static final Pattern PATTERN =
        Pattern.compile(
            String.join(
                "|",
                "(?!<\\p{L}.*>$)[<>≤≥~≈=].*|<na>", // a bound, but not a name such as <CLOSE>
                "[-+−]?(inf|infinity|∞)",
                "#[a-z/0]+[!?]|#{3,}+", // a spreadsheet's error
                "[^\\p{L}\\d#]*+\\d\\P{L}*+", // digits and punctuation
                "[-+−]?\\d++([.,]\\d.*|\\s.*|\\D++\\d.*)", // with a unit, or a date of unknown form
                "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[-./ ]\\d.*"),
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
  }
}
