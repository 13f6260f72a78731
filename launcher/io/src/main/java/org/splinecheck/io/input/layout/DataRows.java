package org.splinecheck.io.input.layout;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.options.MissingCodes;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.rows.Row;

/**
 * Takes a table's rows from its first line of data on, and passes on those that are data: without
 * comments and the footer, without codes for a missing cell, and stacked if that is asked for.
 */
public final class DataRows {
  private final TableFrame frame;
  private final CellSeparator separation;
  private final Notes notes;
  private final Consumer<Row> sink;
  private final MissingCodes missing;
  private final @Nullable Stack stack;
  private final Footer footer;
  private final int width;
  private final int named;
  private final int firstCell;
  private final List<String> names;
  private final BitSet labels = new BitSet();
  private final Notes.Tally comments = new Notes.Tally();
  private final Notes.Tally shortRows = new Notes.Tally();
  private final Notes.Tally longRows = new Notes.Tally();
  private final Notes.Tally swallowing = new Notes.Tally();
  private int lastLine;

  public DataRows(
      TableFrame frame,
      ReadOptions options,
      CellSeparator separation,
      Notes notes,
      Consumer<Row> sink) {
    this.frame = frame;
    this.separation = separation;
    this.notes = notes;
    this.sink = sink;
    missing = options.missingCodes();
    footer = new Footer(frame.valued(), this::append);
    width = frame.names().size();
    lastLine = frame.firstLine();
    int lastNamed = width;
    while (lastNamed > 0
        && frame.names().get(lastNamed - 1).isEmpty()
        && !frame.valued().get(lastNamed - 1)) {
      lastNamed--;
    }
    named = lastNamed;
    int dropped = frame.labelled() && !grouping(options, frame.names()).get(0) ? 1 : 0;
    stack = options.stack() == null ? null : new Stack(options.stacked(), frame, dropped);
    firstCell = stack == null ? dropped : 0;
    names = stack == null ? frame.names() : stack.names();
    labels.or(grouping(options, names));
    if (stack != null && stack.hasLabels()) {
      labels.set(names.size() - 1);
    }
  }

  private static BitSet grouping(ReadOptions options, List<String> names) {
    BitSet cells = new BitSet();
    for (String name : options.textColumns()) {
      for (int cell : Stack.find(name, TableFrame.usable(names))) {
        cells.set(cell);
      }
    }
    return cells;
  }

  /** Returns the name over each cell of the rows passed on; empty where there is none. */
  public List<String> names() {
    return names;
  }

  /** Returns the first of those cells that is data, and no row's label. */
  public int firstCell() {
    return firstCell;
  }

  /** Returns whether a cell of those rows is to be kept as written. */
  public boolean isLabel(int cell) {
    return labels.get(cell);
  }

  /** Returns how many rows are passed on for each one of the file. */
  public int copies() {
    return stack == null ? 1 : stack.size();
  }

  /** Takes a row that is not empty. */
  public void add(Row row) {
    if (!row.startsWithHash() || !skipsComment(row)) {
      footer.add(row, row.line() > lastLine + 1);
    }
    lastLine = row.line();
  }

  /** Returns whether a row of plain numbers would be passed on at once, and as it is. */
  public boolean isTransparent() {
    return footer.isEmpty() && stack == null && missing.isEmpty();
  }

  /** Notes that such a row went round. */
  public void bypass(int line) {
    lastLine = line;
  }

  /** Notes that the rows to come are not the table's first. */
  public void startFarDown() {
    footer.startFarDown();
  }

  /** Takes the rows held back as data, since more data follow. */
  public void release() {
    footer.release();
  }

  private boolean skipsComment(Row row) {
    boolean fits = row.size() >= named && row.filled() <= width;
    if (fits && !row.isComment() && !frame.valued().get(0)) {
      return false;
    }
    if (fits) {
      comments.add(row);
    }
    return true;
  }

  private void append(Row row) {
    if (row.quoting() == Row.Quoting.BROKEN) {
      throw Row.brokenQuote(row.line());
    }
    if (row.quoting() == Row.Quoting.SWALLOWING) {
      swallowing.add(row);
    }
    if (row.size() != width) {
      checkRagged(row);
    }
    if (stack == null) {
      sink.accept(missing.withoutNumbers(row));
    } else {
      stack.split(missing.withoutNumbers(row), sink);
    }
  }

  private void checkRagged(Row row) {
    if (separation == CellSeparator.WORKBOOK) {
      if (row.filled() > width) {
        longRows.add(row);
      }
    } else if (row.filled() > width) {
      throw ragged(
          row,
          "Put quotes around a cell that holds the delimiter, as in \"1,5\", give every column a name or stack replicates with --stack");
    } else if (row.size() < named) {
      if (separation == CellSeparator.BLANKS) {
        throw ragged(row, "Write NA for a missing cell, put quotes around a name with spaces");
      }
      shortRows.add(row);
    }
  }

  private InputException ragged(Row row, String remedy) {
    return new InputException(
        row.subject()
            + " has "
            + row.filled()
            + (row.filled() == 1 ? " cell" : " cells")
            + ", but the table has "
            + width
            + (width == 1 ? " column. " : " columns. ")
            + remedy
            + ", name the delimiter with --delimiter, or choose the table's lines with --lines.");
  }

  /** Ends the table, under which stand some loose rows, and says what was left out. */
  public void end(List<Row> loose) {
    Notes.Tally below = new Notes.Tally();
    for (List<Row> rows : List.of(footer.end(notes), loose)) {
      for (Row row : rows) {
        if (!row.isComment()) {
          below.add(row);
        }
      }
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
    new Replicates(frame, stack).note(notes);
  }
}
