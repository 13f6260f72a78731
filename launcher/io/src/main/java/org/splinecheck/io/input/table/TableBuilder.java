package org.splinecheck.io.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.io.input.columns.ColumnBuilder;
import org.splinecheck.io.input.columns.NumberReading;
import org.splinecheck.io.input.layout.DataRows;
import org.splinecheck.io.input.layout.FirstRows;
import org.splinecheck.io.input.layout.TableFrame;
import org.splinecheck.io.input.options.LineRange;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.rows.Row;
import org.splinecheck.io.input.rows.Separation;

/** Makes a table of the rows of one block. A failure is kept, since the block may be unwanted. */
public final class TableBuilder implements Blocks.Block {
  private static final NumberReading[] NONE = new NumberReading[0];

  private final ReadOptions options;
  private final Separation separation;
  private final Consumer<FoundTable> found;
  private final Notes notes = new Notes();
  private final LineIndex lines = new LineIndex();
  private List<String> names = List.of();
  private ColumnBuilder[] columns = new ColumnBuilder[0];
  private int firstCell;
  private int topLine;
  private int lastLine;
  private int rows;
  private @Nullable DataRows data;
  private @Nullable InputException failure;

  TableBuilder(
      FirstRows first, ReadOptions options, Separation separation, Consumer<FoundTable> found) {
    this.options = options;
    this.separation = separation;
    this.found = found;
    topLine = first.row(0).line();
    int firstLine = topLine;
    try {
      TableFrame frame = TableFrame.of(first, options, separation, notes);
      topLine = frame.topLine();
      firstLine = frame.firstLine();
      names = frame.names();
      start(new DataRows(frame, options, separation, notes, this::append));
    } catch (InputException e) {
      failure = e;
    }
    for (int index = 0; index < first.size(); index++) {
      if (first.row(index).line() >= firstLine) {
        add(first.row(index));
      }
    }
  }

  private void start(DataRows body) {
    data = body;
    names = body.names();
    firstCell = body.firstCell();
    List<String> usable = TableFrame.usable(names);
    columns = new ColumnBuilder[names.size()];
    for (int cell = 0; cell < columns.length; cell++) {
      columns[cell] = new ColumnBuilder(usable.get(cell), body.isLabel(cell), options, separation);
    }
  }

  @Override
  public void add(Row row) {
    rows++;
    lastLine = row.line();
    try {
      if (data != null) {
        data.add(row);
      }
    } catch (InputException e) {
      failure = e;
      data = null;
    }
  }

  private void append(Row row) {
    lines.add(row.line());
    for (int cell = firstCell; cell < columns.length; cell++) {
      Row.Mark mark = row.mark(cell);
      if (mark == null) {
        columns[cell].add(row.chars(), row.from(cell), row.to(cell), row.line());
      } else {
        columns[cell].addMarked(row.text(cell), mark, row.line());
      }
    }
  }

  /** Returns each cell's reading if rows of plain numbers may go straight to them, else none. */
  NumberReading[] direct() {
    if (!isTransparent()) {
      return NONE;
    }
    NumberReading[] readings = new NumberReading[columns.length];
    for (int cell = 0; cell < readings.length; cell++) {
      // Row labels go to a reading that is only peeked with.
      NumberReading reading =
          cell < firstCell ? new NumberReading('.', separation) : columns[cell].numbers();
      if (reading == null) {
        return NONE;
      }
      readings[cell] = reading;
    }
    return readings;
  }

  boolean isTransparent() {
    return data != null && data.isTransparent();
  }

  /** Takes a row whose cells, between these bounds, the direct readings have peeked at. */
  void addPeeked(NumberReading[] readings, char[] text, int[] starts, int[] ends, int line) {
    for (int cell = firstCell; cell < readings.length; cell++) {
      readings[cell].addPeeked(text, starts[cell], ends[cell], line);
    }
    lines.add(line);
    lastLine = line;
    rows++;
    Objects.requireNonNull(data).bypass(line);
  }

  @Override
  public void end(List<Row> loose) {
    List<String> empty = new ArrayList<>();
    Table table = null;
    try {
      if (data != null) {
        data.end(loose);
        table = build(data.copies(), empty);
      }
    } catch (InputException e) {
      failure = e;
    }
    if (table == null) {
      table = FoundTable.heads(TableFrame.usable(names).subList(firstCell, names.size()));
    }
    found.accept(
        new FoundTable(new LineRange(topLine, lastLine), rows, table, empty, notes, failure));
  }

  private Table build(int copies, List<String> empty) {
    Set<Character> marks = new HashSet<>();
    int filled = 0;
    for (ColumnBuilder column : columns) {
      marks.add(column.close());
      filled += column.isEmpty() ? 0 : 1;
    }
    // A workbook's stored numbers say nothing of how its text was typed.
    char fileMark = separation == Separation.WORKBOOK ? 0 : ColumnBuilder.agreed(marks);
    List<Column> kept = new ArrayList<>();
    for (int cell = firstCell; cell < columns.length; cell++) {
      String name = names.get(cell);
      // When too little else is left, an empty column explains more than an absent one.
      if (!columns[cell].isEmpty() || (filled < 2 && !name.isEmpty())) {
        kept.add(columns[cell].build(lines.rows(), lines, fileMark, notes));
      } else if (!name.isEmpty()) {
        empty.add(name);
      }
    }
    if (kept.isEmpty() || lines.rows() == 0) {
      throw TableFrame.noData();
    }
    Table table = Table.of(kept).withLines(lines);
    return copies == 1 ? table : table.select(columnByColumn(copies));
  }

  /** Stacked cells come row by row, but a series must keep its order of time. */
  private int[] columnByColumn(int copies) {
    int[] order = new int[lines.rows()];
    int length = order.length / copies;
    Arrays.setAll(order, row -> row % length * copies + row / length);
    return order;
  }
}
