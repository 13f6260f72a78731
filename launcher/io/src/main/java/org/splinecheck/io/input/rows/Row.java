package org.splinecheck.io.input.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.cells.Cells.Kind;

/** The trimmed cells of one line. It is filled again for each line, so reading makes no garbage. */
public final class Row {
  /** What the reader of a sheet knows of a cell, which its text does not show. */
  public enum Mark {
    /** The sheet stores it as a number, so that 1.234 is no thousand. */
    STORED_NUMBER,
    /** It was copied from the top of a merged cell. */
    MERGED,
    /** It is the 0 that some programs store for a formula that they cannot compute. */
    DOUBTFUL_ZERO
  }

  /** What the splitter of text knows of a row. */
  public enum Quoting {
    SOUND,
    /** A quoted cell runs over lines that look like rows of their own. */
    SWALLOWING,
    /** It could be split only without its quotes, which will do for a title but not for data. */
    BROKEN
  }

  private char[] chars = new char[64];
  private int[] bounds = new int[8];
  private int[] offsets = new int[8];
  private @Nullable Mark @Nullable [] marks;
  private @Nullable Kind @Nullable [] kinds;
  private Quoting quoting = Quoting.SOUND;
  private int offset;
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
    offset = 0;
    marks = null;
    kinds = null;
    quoting = Quoting.SOUND;
  }

  public void add(String cell, @Nullable Mark mark) {
    add(cell.toCharArray(), 0, cell.length(), false);
    if (mark != null) {
      if (marks == null || marks.length < size) {
        marks = marks == null ? new Mark[bounds.length] : Arrays.copyOf(marks, bounds.length);
      }
      marks[size - 1] = mark;
    }
  }

  /** Passes over one of the blanks that align the cells. */
  public void addBlank() {
    offset++;
  }

  public void add(char[] source, int from, int to, boolean quoted) {
    int start = offset;
    offset += to - from + (quoted ? 3 : 1);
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
    offsets[size] = start;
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
      offsets = Arrays.copyOf(offsets, bounds.length);
    }
  }

  public Row copy() {
    Row copy = new Row();
    copy.chars = Arrays.copyOf(chars, bounds[size]);
    copy.bounds = Arrays.copyOf(bounds, size + 1);
    copy.offsets = Arrays.copyOf(offsets, size + 1);
    copy.marks = marks;
    copy.kinds = kinds;
    copy.quoting = quoting;
    copy.size = size;
    copy.line = line;
    copy.startsQuoted = startsQuoted;
    return copy;
  }

  /** Returns a copy that stands so many lines further down. */
  public Row movedDown(int lines) {
    Row moved = copy();
    moved.line += lines;
    return moved;
  }

  /** Returns a copy in which some cells are missing. */
  public Row without(BitSet cells) {
    Row other = new Row();
    other.begin(line);
    for (int cell = 0; cell < size; cell++) {
      other.add(cells.get(cell) ? "NA" : text(cell), cells.get(cell) ? null : mark(cell));
      other.offsets[cell] = offsets[cell];
    }
    other.startsQuoted = startsQuoted;
    other.quoting = quoting;
    return other;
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

  /** Returns the first cell that is not empty, of a row that has one. */
  public int firstFilled() {
    int cell = 0;
    while (bounds[cell + 1] == 0) {
      cell++;
    }
    return cell;
  }

  public @Nullable Mark mark(int cell) {
    return marks == null || cell >= marks.length ? null : marks[cell];
  }

  public Quoting quoting() {
    return quoting;
  }

  public void setQuoting(Quoting quoting) {
    this.quoting = quoting;
  }

  /** Returns how many characters stand before a cell on a line that blanks separate. */
  public int offset(int cell) {
    return offsets[cell];
  }

  public Kind kind(int cell) {
    if (cell >= size) {
      return Kind.MISSING;
    }
    if (kinds == null) {
      kinds = new Kind[size];
    }
    Kind kind = kinds[cell];
    if (kind == null) {
      kind = Cells.kind(text(cell));
      kinds[cell] = kind;
    }
    return kind;
  }

  /** Returns the cells that hold a number or a date. A comment has none. */
  public BitSet shape() {
    BitSet shape = new BitSet();
    for (int cell = isComment() ? size : 0; cell < size; cell++) {
      shape.set(cell, kind(cell).isValue());
    }
    return shape;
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
    return initial(0) == '#' && !startsQuoted && kind(0) == Kind.WORD;
  }

  /** Returns whether the row is a comment beyond doubt; #4 may be a label. */
  public boolean isComment() {
    return startsWithHash() && (to(0) == 1 || !Character.isLetterOrDigit(chars[1]));
  }

  public static InputException brokenQuote(int line) {
    return new InputException(
        "Line "
            + line
            + " has a quote that is not closed at the end of its cell. Close it, with no space after it, and write a quote inside a cell twice (\"\").");
  }

  /** Returns the row as a message points to it. */
  public String where() {
    return "line " + line + " (" + Cells.quote(toString()) + ")";
  }

  /** Returns the same, to start a sentence. */
  public String subject() {
    return "L" + where().substring(1);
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
