package org.splinecheck.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.splinecheck.io.output.Safe;

/** Columns of text, lined up and made safe for a terminal. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final String alignment;

  /**
   * Starts a table.
   *
   * @param alignment {@code l} or {@code r} for each column
   */
  public TextTable(String alignment, List<String> header) {
    this.alignment = alignment;
    add(header);
  }

  /** Adds a row. If it is short, its last cell runs on over the remaining columns. */
  public void add(List<String> cells) {
    rows.add(cells.stream().map(Safe::line).toList());
  }

  /** Writes the lines. */
  public void writeTo(Writer out) throws IOException {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int c = 0; c < aligned(row); c++) {
        widths[c] = Math.max(widths[c], width(row.get(c)));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        String gap = c < aligned(row) ? " ".repeat(widths[c] - width(row.get(c))) : "";
        line.append("  ").append(alignment.charAt(c) == 'r' ? gap + row.get(c) : row.get(c) + gap);
      }
      out.write(line.toString().stripTrailing() + "\n");
    }
  }

  private int aligned(List<String> row) {
    return row.size() < alignment.length() ? row.size() - 1 : row.size();
  }

  /** Returns the columns that text takes on a screen: none for an accent, two for East Asian. */
  static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      width +=
          c < 0x300
              ? 1
              : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1;
    }
    return width;
  }

  private static boolean isWide(int c) {
    return (c >= 0x2e80 && c <= 0xa4cf)
        || (c >= 0xac00 && c <= 0xd7a3)
        || (c >= 0xff01 && c <= 0xff60)
        || (c >= 0x1f300 && c <= 0x3fffd);
  }
}
