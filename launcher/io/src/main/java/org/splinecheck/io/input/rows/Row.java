package org.splinecheck.io.input.rows;

import org.splinecheck.io.input.cells.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The trimmed cells of one line. It is filled again for each line, so reading makes no garbage. */
public final class Row {
  private char[] chars = new char[64];
  private int[] bounds = new int[8];
  private final BitSet stored = new BitSet();
  private int size;
  private int line;
  private boolean startsQuoted;

  public void begin(long number) {
    if (number > Limits.LINES) {
      throw Limits.manyLines();
    }
    line = (int) number;
    size = 0;
    startsQuoted = false;
    stored.clear();
  }

  /** Adds a workbook's cell, which it may store as a number rather than as text. */
  public void add(String cell, boolean storedAsNumber) {
    stored.set(size, storedAsNumber);
    add(cell.toCharArray(), 0, cell.length(), false);
  }

  public void add(char[] source, int from, int to, boolean quoted) {
    while (from < to && Cells.isBlank(source[from])) {
      from++;
    }
    while (from < to && Cells.isBlank(source[to - 1])) {
      to--;
    }
    int end = bounds[size] + to - from;
    if (end > chars.length || size + 1 == bounds.length) {
      grow(end);
    }
    System.arraycopy(source, from, chars, bounds[size], to - from);
    startsQuoted |= quoted && size == 0;
    bounds[++size] = end;
  }

  private void grow(int end) {
    if (end > Limits.LINE_LENGTH) {
      throw Limits.longLine(line);
    }
    if (size == Limits.COLUMNS) {
      throw Limits.manyColumns(line);
    }
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, Math.min(2 * end, Limits.LINE_LENGTH));
    }
    if (size + 1 == bounds.length) {
      bounds = Arrays.copyOf(bounds, Math.min(2 * bounds.length, Limits.COLUMNS + 1));
    }
  }

  public Row copy() {
    Row copy = new Row();
    copy.chars = Arrays.copyOf(chars, bounds[size]);
    copy.bounds = Arrays.copyOf(bounds, size + 1);
    copy.stored.or(stored);
    copy.size = size;
    copy.line = line;
    copy.startsQuoted = startsQuoted;
    return copy;
  }

  public int line() {
    return line;
  }

  /** Returns the number of cells. Those past it read as empty. */
  public int size() {
    return size;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int filled() {
    int filled = size;
    while (filled > 0 && bounds[filled] == bounds[filled - 1]) {
      filled--;
    }
    return filled;
  }

  public boolean isStoredAsNumber(int cell) {
    return stored.get(cell);
  }

  public boolean startsQuoted() {
    return startsQuoted;
  }

  public char[] chars() {
    return chars;
  }

  public int from(int cell) {
    return bounds[Math.min(cell, size)];
  }

  public int to(int cell) {
    return from(cell + 1);
  }

  /** Returns a cell's first character, or 0 if it is empty. */
  public char initial(int cell) {
    return from(cell) < to(cell) ? chars[from(cell)] : 0;
  }

  public String text(int cell) {
    return new String(chars, from(cell), to(cell) - from(cell));
  }

  /** Returns whether the line starts with a # that is no spreadsheet error, such as #N/A. */
  public boolean startsWithHash() {
    return initial(0) == '#' && !startsQuoted && Cells.kind(text(0)) == Cells.Kind.WORD;
  }

  @Override
  public String toString() {
    List<String> cells = new ArrayList<>();
    for (int cell = 0, filled = filled(); cell < filled; cell++) {
      cells.add(text(cell));
    }
    return String.join(" ", cells).strip();
  }
}
