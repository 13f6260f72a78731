package org.splinecheck.report.html;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes HTML and SVG that is also well-formed XML. Every text and attribute value is escaped here,
 * so no caller can let a user's text become markup. Attributes come as name, value, name, value.
 */
final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> unclosed = new ArrayDeque<>();

  Markup open(String tag, Object... attributes) {
    start(tag, attributes);
    out.append('>');
    unclosed.push(tag);
    return this;
  }

  /** Closes the element that was opened last. */
  Markup close() {
    out.append("</").append(unclosed.pop()).append('>');
    return this;
  }

  /** Writes an SVG shape, or an HTML element that never has content. */
  Markup empty(String tag, Object... attributes) {
    start(tag, attributes);
    out.append("/>");
    return this;
  }

  Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  Markup text(String text) {
    text.codePoints().forEach(this::escape);
    return this;
  }

  Markup add(Markup other) {
    out.append(other.out).append('\n');
    return this;
  }

  boolean isEmpty() {
    return out.isEmpty();
  }

  /** Returns the size in UTF-8, or a little more. */
  int bytes() {
    int bytes = 0;
    for (int i = 0; i < out.length(); i++) {
      bytes += out.charAt(i) < 0x80 ? 1 : 3;
    }
    return bytes;
  }

  /** Shortens a text to at most so many characters. */
  static String clip(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  private void start(String tag, Object[] attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(
          attributes[i + 1] instanceof Double at
              ? SvgPath.number(at)
              : attributes[i + 1].toString());
      out.append('"');
    }
  }

  private void escape(int c) {
    switch (c) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      case '\n', '\t' -> out.append((char) c);
      default -> out.appendCodePoint(isUnsafe(c) ? 0xFFFD : c);
    }
  }

  /** Controls and broken pairs are not text, and an override of direction reverses what follows. */
  private static boolean isUnsafe(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0xFFFE
        || c == 0xFFFF;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
