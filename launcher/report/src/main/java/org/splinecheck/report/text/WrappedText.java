package org.splinecheck.report.text;

import com.google.common.base.Splitter;
import org.splinecheck.io.output.Safe;

/** Sentences, made safe for a terminal and broken to fit 80 columns. */
public final class WrappedText {
  private static final int WIDTH = 80;

  private WrappedText() {}

  /** Returns the lines, each with its line break. */
  public static String of(String text) {
    return of("", text);
  }

  /** Returns the lines, the first after a label and the others indented as far. */
  public static String of(String label, String text) {
    StringBuilder lines = new StringBuilder(Safe.line(label));
    int indent = TextTable.width(lines.toString());
    int column = indent;
    // "p = 0.03" is read as one word, so its spaces are no place to break.
    for (String word : Splitter.onPattern("(?<![=<]) (?![=<] )").split(Safe.line(text))) {
      int width = TextTable.width(word);
      if (column > indent && column + 1 + width > WIDTH) {
        lines.append('\n').append(" ".repeat(indent));
        column = indent;
      } else if (column > indent) {
        lines.append(' ');
        column++;
      }
      lines.append(word);
      column += width;
    }
    return lines.append('\n').toString();
  }
}
