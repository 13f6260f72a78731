package org.splinecheck.io.input.table;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.io.input.layout.DataRows;
import org.splinecheck.io.input.layout.FirstRows;
import org.splinecheck.io.input.layout.TableFrame;
import org.splinecheck.io.input.options.LineRange;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.rows.Row;

/**
 * Where one of a file's tables stands, and what its first rows show. Its rows are only counted,
 * until someone asks for them. A failure is kept, since the table may be unwanted.
 */
public final class Block {
  private final ReadOptions options;
  private final CellSeparator separation;
  private final Notes notes = new Notes();
  private final int startLine;
  private int lastLine;
  private int rows;
  private List<Row> loose = List.of();
  private @Nullable TableFrame frame;
  private @Nullable DataRows data;
  private @Nullable InputException failure;

  Block(FirstRows first, ReadOptions options, CellSeparator separation) {
    this.options = options;
    this.separation = separation;
    startLine = first.row(0).line();
    try {
      frame = TableFrame.of(first, options, separation, notes);
    } catch (InputException e) {
      failure = e;
    }
  }

  /** Has the rows of data that come from here on sent to a sink. */
  public void sendTo(Consumer<Row> sink) {
    try {
      data = frame == null ? null : new DataRows(frame, options, separation, notes, sink);
    } catch (InputException e) {
      failure = e;
    }
  }

  /** Takes the next row, which may still be a title or the header. */
  void add(Row row) {
    if (row.line() < firstLine()) {
      return;
    }
    count(row.line());
    try {
      if (isSending()) {
        data().add(row);
      }
    } catch (InputException e) {
      failure = e;
    }
  }

  void count(int line) {
    rows++;
    lastLine = line;
  }

  /** Ends the table, under which stand some rows that belong to none. */
  void end(List<Row> under) {
    loose = List.copyOf(under);
  }

  void fail(InputException cause) {
    failure = cause;
  }

  boolean isSending() {
    return data != null && failure == null;
  }

  /** Returns what sends the rows, of a table that has not failed. */
  public DataRows data() {
    return Objects.requireNonNull(data);
  }

  /** Returns the line on which the data start. */
  public int firstLine() {
    return frame == null ? startLine : frame.firstLine();
  }

  public int lastLine() {
    return lastLine;
  }

  public List<Row> loose() {
    return loose;
  }

  public Notes notes() {
    return notes;
  }

  /** Returns the table with its names, but no rows. */
  public FoundTable found() {
    List<String> names = data != null ? data.names() : frame != null ? frame.names() : List.of();
    int firstCell = data == null ? 0 : data.firstCell();
    return found(
        TableFrame.heads(TableFrame.usable(names).subList(firstCell, names.size())), List.of());
  }

  FoundTable found(Table table, List<String> empty) {
    LineRange lines = new LineRange(frame == null ? startLine : frame.topLine(), lastLine);
    return new FoundTable(lines, rows, table, empty, notes, failure);
  }
}
