package org.splinecheck.io.input.text;

import java.io.IOException;
import java.util.Arrays;
import org.splinecheck.io.input.columns.NumberReading;
import org.splinecheck.io.input.rows.Limits;
import org.splinecheck.io.input.rows.Row;
import org.splinecheck.io.input.table.FileTables;

/**
 * The fast path: splits lines, and parses a line of plain numbers where it lies. It takes a pair of
 * quotes around a whole cell on one line, as R writes them. At any other quote it stops, and puts
 * back the rest of the text.
 */
final class PlainLines {
  private final Head source;
  private final char delimiter;
  private final FileTables table;
  private final Row row = new Row();
  private char[] text = new char[1 << 16];
  private int position;
  private int length;
  private int line;
  private NumberReading[] direct = new NumberReading[0];
  private int[] starts = new int[0];
  private int[] ends = new int[0];

  PlainLines(Head source, char delimiter, int firstLine, FileTables table) {
    this.source = source;
    this.delimiter = delimiter;
    this.line = firstLine;
    this.table = table;
  }

  /** Returns the line that is read next. */
  int line() {
    return line;
  }

  /** Adds rows to the table, and returns whether it reached the end without having to stop. */
  boolean readWhilePlain() throws IOException {
    boolean more;
    do {
      more = fill();
      if (!readLines(wholeLinesEnd(more))) {
        source.putBack(text, position, length);
        return false;
      }
    } while (more);
    return true;
  }

  private boolean readLines(int end) {
    while (position < end) {
      if ((direct.length == 0 || !readNumbers(end)) && !readCells(end)) {
        return false;
      }
      if (++line > Limits.LINES) {
        throw Limits.manyLines();
      }
    }
    return true;
  }

  private boolean readNumbers(int end) {
    int at = position;
    for (int cell = 0; ; cell++) {
      boolean quoted = text[at] == '"';
      at += quoted ? 1 : 0;
      starts[cell] = at;
      at = direct[cell].peek(text, at, end, delimiter);
      ends[cell] = at;
      if (at < 0 || (quoted && text[at++] != '"')) {
        return false;
      }
      if (cell == direct.length - 1) {
        break;
      }
      if (text[at++] != delimiter) {
        return false;
      }
    }
    if (!isLineEnd(text[at])) {
      return false;
    }
    table.addPeeked(direct, text, starts, ends, line);
    passLineEnd(at, end);
    return true;
  }

  private boolean readCells(int end) {
    row.begin(line);
    int at = position - 1;
    do {
      int start = at + 1;
      at = cellEnd(start);
      if (text[at] == '"') {
        int close = at == start ? quoteEnd(start + 1) : -1;
        if (close < 0) {
          return false;
        }
        row.add(text, start + 1, close, true);
        at = close + 1;
      } else if (at > start || delimiter != ' ') {
        row.add(text, start, at, false);
      } else {
        row.addBlank();
      }
    } while (!isLineEnd(text[at]));
    passLineEnd(at, end);
    table.add(row);
    if ((direct.length > 0 && table.holdsRows()) || line % 256 == 0) {
      refreshDirect();
    }
    return true;
  }

  /**
   * Apart from its caller, so that the JIT compiles this loop and not all that the caller calls.
   */
  private int cellEnd(int at) {
    char other = delimiter == ' ' ? '\t' : delimiter;
    for (char c = text[at]; c != delimiter && c != other && c != '"' && c != '\n' && c != '\r'; ) {
      c = text[++at];
    }
    return at;
  }

  /** Returns the place of the quote that ends a cell, or -1 if the cell needs the full parser. */
  private int quoteEnd(int at) {
    // Between blanks, the full parser reads a tab as a space even inside quotes.
    char other = delimiter == ' ' ? '\t' : '"';
    for (char c = text[at]; c != '"' && c != other && !isLineEnd(c); ) {
      c = text[++at];
    }
    return text[at] == '"' && (text[at + 1] == delimiter || isLineEnd(text[at + 1])) ? at : -1;
  }

  private void refreshDirect() {
    direct = table.direct();
    if (starts.length < direct.length) {
      starts = new int[direct.length];
      ends = new int[direct.length];
    }
  }

  private void passLineEnd(int at, int end) {
    position = text[at] == '\r' && at + 1 < end && text[at + 1] == '\n' ? at + 2 : at + 1;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  /** Returns the end of the last whole line. The last line of all is given an ending. */
  private int wholeLinesEnd(boolean more) {
    if (!more && length > position && !isLineEnd(text[length - 1])) {
      text[length++] = '\n';
    }
    // A carriage return at the very end may yet be followed by its line feed.
    int end = more && text[length - 1] == '\r' ? length - 1 : length;
    while (end > position && !isLineEnd(text[end - 1])) {
      end--;
    }
    return end;
  }

  private boolean fill() throws IOException {
    length -= position;
    if (length > Limits.LINE_LENGTH + 1) {
      throw Limits.longLine(line);
    }
    System.arraycopy(text, position, text, 0, length);
    position = 0;
    if (length == text.length) {
      text = Arrays.copyOf(text, 2 * length);
    }
    int count = source.read(text, length, text.length - length);
    length += Math.max(count, 0);
    return count >= 0;
  }
}
