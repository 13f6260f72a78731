package org.splinecheck.io.output;

import java.util.Locale;
import java.util.stream.Collectors;

/** Keeps users' text from acting as anything but text. */
public final class Safe {
  private Safe() {}

  /** Spells out control and direction characters, which could rewrite a terminal's screen. */
  public static String line(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isActive(c)) {
        safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /**
   * Does the same, but keeps line breaks. Later lines are indented, so none passes for a result.
   */
  public static String lines(String text) {
    return text.lines().map(Safe::line).collect(Collectors.joining("\n  "));
  }

  /**
   * Returns a CSV cell, with an apostrophe before it if a spreadsheet would run it as a formula.
   */
  public static String cell(String text) {
    String safe = line(text);
    String start = safe.stripLeading();
    boolean formula = !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0;
    return formula && !start.matches("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+")
        ? "'" + safe
        : safe;
  }

  static boolean isActive(int c) {
    return Character.isISOControl(c)
        || c == 0x061c
        || c == 0x200e
        || c == 0x200f
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
