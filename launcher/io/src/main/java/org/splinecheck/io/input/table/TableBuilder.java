package org.splinecheck.io.input.table;

import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.columns.ColumnBuilder;
import org.splinecheck.io.input.layout.FirstRows;
import org.splinecheck.io.input.layout.Footer;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.columns.NumberReading;
import org.splinecheck.io.input.ReadOptions;
import org.splinecheck.io.input.rows.Row;
import org.splinecheck.io.input.rows.Separation;
import org.splinecheck.io.input.layout.TableFrame;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/** Takes the rows from the first line of data on, and makes the table. */
public final class TableBuilder {
  private final TableFrame frame;
  private final Separation separation;
  private final Notes notes;
  private final int width;
  private final int named;
  private final int firstCell;
  private final ColumnBuilder[] columns;
  private final Footer footer;
  private final LineIndex lines = new LineIndex();
  private final Notes.Tally comments = new Notes.Tally();
  private final Notes.Tally shortRows = new Notes.Tally();
  private final Notes.Tally longRows = new Notes.Tally();
  private final Notes.Tally swallowing = new Notes.Tally();
  private int lastLine;
  private @Nullable Consumer<Row> diverted;

  public TableBuilder(TableFrame frame, ReadOptions options, Separation separation, Notes notes) {
    this.frame = frame;
    this.separation = separation;
    this.notes = notes;
    width = frame.names().size();
    footer = new Footer(frame);
    lastLine = frame.firstLine();
    List<Column> heads = new ArrayList<>();
    int lastNamed = 0;
    for (int cell = 0; cell < width; cell++) {
      String name = frame.names().get(cell);
      heads.add(Column.ofNumbers(name.isEmpty() ? "V" + (cell + 1) : name, new double[0]));
      lastNamed = name.isEmpty() && !frame.valued().get(cell) ? lastNamed : cell + 1;
    }
    named = lastNamed;
    Set<Column> text = find(options.textColumns(), Table.of(heads));
    firstCell = frame.labelled() && !text.contains(heads.get(0)) ? 1 : 0;
    columns = new ColumnBuilder[width];
    for (int cell = 0; cell < width; cell++) {
      Column head = heads.get(cell);
      columns[cell] = new ColumnBuilder(head.name(), text.contains(head), options, separation);
    }
  }

  private static Set<Column> find(Set<String> names, Table heads) {
    Set<Column> found = new HashSet<>();
    for (String name : names) {
      try {
        found.add(heads.column(name));
      } catch (InputException ignored) {
        // The analysis that uses the name reports it; the file's other analyses can still run.
      }
    }
    return found;
  }

  public void add(Row row) {
    if (row.filled() == 0 || (row.startsWithHash() && skipsComment(row))) {
      return;
    }
    boolean afterGap = row.line() > lastLine + 1;
    lastLine = row.line();
    if (footer.holds(row, afterGap)) {
      return;
    }
    releaseHeld();
    append(row);
  }

  /** Takes the rows held back as data, since more data follow. */
  public void releaseHeld() {
    if (!footer.isEmpty()) {
      for (Row held : footer.release()) {
        append(held);
      }
    }
  }

  /** Sends the rows of data elsewhere than to the columns, and returns their first cell of data. */
  public int divert(Consumer<Row> sink) {
    diverted = sink;
    return firstCell;
  }

  /** Returns each cell's reading if rows of plain numbers may go straight to them, else none. */
  public NumberReading[] direct() {
    NumberReading[] readings = new NumberReading[width];
    for (int cell = 0; cell < width; cell++) {
      // Row labels go to a reading that is only peeked with.
      NumberReading reading =
          cell < firstCell ? new NumberReading('.', separation) : columns[cell].numbers();
      if (reading == null || holdsRows()) {
        return new NumberReading[0];
      }
      readings[cell] = reading;
    }
    return readings;
  }

  /**
   * Takes a row whose cells, which lie between these bounds, the direct readings have peeked at.
   */
  public void addPeeked(NumberReading[] readings, char[] text, int[] starts, int[] ends, int line) {
    for (int cell = firstCell; cell < width; cell++) {
      readings[cell].addPeeked(text, starts[cell], ends[cell], line);
    }
    lines.add(line);
    lastLine = line;
  }

  /** Returns whether rows are held back, which later rows must not overtake. */
  public boolean holdsRows() {
    return !footer.isEmpty();
  }

  /** Notes a row with a quoted cell whose later lines look like rows of their own. */
  public void noteSwallowing(Row row) {
    swallowing.add(row);
  }

  private boolean skipsComment(Row row) {
    boolean fits = row.size() >= named && row.filled() <= width;
    if (fits && !FirstRows.isComment(row) && !frame.valued().get(0)) {
      return false;
    }
    if (fits) {
      comments.add(row);
    }
    return true;
  }

  private void append(Row row) {
    if (row.size() != width) {
      checkRagged(row);
    }
    if (diverted != null) {
      diverted.accept(row);
      return;
    }
    lines.add(row.line());
    for (int cell = firstCell; cell < width; cell++) {
      if (row.isStoredAsNumber(cell)) {
        columns[cell].addStored(row.text(cell), row.line());
      } else {
        columns[cell].add(row.chars(), row.from(cell), row.to(cell), row.line());
      }
    }
  }

  private void checkRagged(Row row) {
    if (separation == Separation.WORKBOOK) {
      if (row.filled() > width) {
        longRows.add(row);
      }
    } else if (row.filled() > width) {
      throw ragged(
          row,
          "Put quotes around a cell that holds the delimiter, as in \"1,5\", give every column a name, or name the delimiter with --delimiter.");
    } else if (row.size() < named) {
      if (separation == Separation.BLANKS) {
        throw ragged(
            row,
            "Write NA for a missing cell, put quotes around a name with spaces, or name the delimiter with --delimiter.");
      }
      shortRows.add(row);
    }
  }

  private InputException ragged(Row row, String remedy) {
    return new InputException(
        "Line "
            + row.line()
            + " ("
            + Cells.quote(row.toString())
            + ") has "
            + row.filled()
            + (row.filled() == 1 ? " cell" : " cells")
            + ", but the table has "
            + width
            + (width == 1 ? " column. " : " columns. ")
            + remedy);
  }

  public Table build() {
    if (lines.rows() == 0) {
      throw TableFrame.noData();
    }
    report();
    Set<Character> marks = new HashSet<>();
    int filled = 0;
    for (ColumnBuilder column : columns) {
      marks.add(column.close());
      filled += column.isEmpty() ? 0 : 1;
    }
    // A workbook's stored numbers say nothing of how its text was typed.
    char fileMark =
        separation == Separation.WORKBOOK || marks.contains('.') == marks.contains(',')
            ? 0
            : marks.contains('.') ? '.' : ',';
    List<Column> kept = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    for (int cell = firstCell; cell < width; cell++) {
      String name = frame.names().get(cell);
      // When too little else is left, an empty column explains more than an absent one.
      if (!columns[cell].isEmpty() || (filled < 2 && !name.isEmpty())) {
        kept.add(columns[cell].build(lines.rows(), fileMark, notes));
      } else if (!name.isEmpty()) {
        dropped.add(name);
      }
    }
    if (kept.isEmpty()) {
      throw TableFrame.noData();
    }
    if (!dropped.isEmpty()) {
      notes.skipped(
          "Skipped as empty: column "
              + Cells.quote(dropped.get(0))
              + (dropped.size() > 1 ? " and " + (dropped.size() - 1) + " more." : "."));
    }
    return Table.of(kept).withLines(lines);
  }

  public void report() {
    Notes.Tally below = new Notes.Tally();
    for (Row row : footer.release()) {
      below.add(row);
    }
    if (below.any()) {
      notes.skipped("Skipped below the data, as totals or notes: " + below + ".");
    }
    if (comments.any()) {
      notes.skipped("Skipped as a comment: " + comments + ".");
    }
    if (longRows.any()) {
      notes.skipped("Skipped to the right of the table: cells on " + longRows + ".");
    }
    if (swallowing.any()) {
      notes.assumed(
          "A quoted cell runs over lines that look like data: "
              + swallowing
              + ". If they are, remove its quotes.");
    }
    if (shortRows.any()) {
      notes.assumed(
          "The last cells were taken as missing where a line has too few: " + shortRows + ".");
    }
  }
}
