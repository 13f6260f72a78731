package org.splinecheck.io.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.io.input.columns.ColumnBuilder;
import org.splinecheck.io.input.columns.NumberReading;
import org.splinecheck.io.input.layout.DataRows;
import org.splinecheck.io.input.layout.TableFrame;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Row;

/** Makes a table of the rows of one block. */
final class TableBuilder {
  private final Block block;
  private final CellSeparator separation;
  private final LineIndex lines = new LineIndex();
  private final ColumnBuilder[] columns;
  private final int firstCell;

  TableBuilder(Block block, ReadOptions options, CellSeparator separation) {
    this.block = block;
    this.separation = separation;
    block.sendTo(this::append);
    List<String> names = block.isSending() ? TableFrame.usable(block.data().names()) : List.of();
    firstCell = block.isSending() ? block.data().firstCell() : 0;
    columns = new ColumnBuilder[names.size()];
    for (int cell = 0; cell < columns.length; cell++) {
      columns[cell] =
          new ColumnBuilder(names.get(cell), block.data().isLabel(cell), options, separation);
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

  /** Returns each cell's reading if all are of numbers, else none. */
  NumberReading[] direct() {

    NumberReading[] readings = new NumberReading[columns.length];
    for (int cell = 0; cell < readings.length; cell++) {
      // Row labels go to a reading that is only peeked with.
      NumberReading reading =
          cell < firstCell ? new NumberReading('.', separation) : columns[cell].numbers();
      if (reading == null) {
        return new NumberReading[0];
      }
      readings[cell] = reading;
    }
    return readings;
  }

  boolean isTransparent() {
    return block.isSending() && block.data().isTransparent();
  }

  /** Takes a row whose cells, between these bounds, the direct readings have peeked at. */
  void addPeeked(NumberReading[] readings, char[] text, int[] starts, int[] ends, int line) {
    for (int cell = firstCell; cell < readings.length; cell++) {
      readings[cell].addPeeked(text, starts[cell], ends[cell], line);
    }
    lines.add(line);
    block.count(line);
    block.data().bypass(line);
  }

  /** Returns the table, once its block has ended. */
  FoundTable end() {
    try {
      if (block.isSending()) {
        block.data().end(block.loose());
        return build(block.data());
      }
    } catch (InputException e) {
      block.fail(e);
    }
    return block.found();
  }

  private FoundTable build(DataRows data) {
    Set<Character> marks = new HashSet<>();
    int filled = 0;
    for (ColumnBuilder column : columns) {
      marks.add(column.close());
      filled += column.isEmpty() ? 0 : 1;
    }
    // A workbook's stored numbers say nothing of how its text was typed.
    char fileMark = separation == CellSeparator.WORKBOOK ? 0 : ColumnBuilder.agreed(marks);
    List<Column> kept = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    for (int cell = firstCell; cell < columns.length; cell++) {
      String name = data.names().get(cell);
      // When too little else is left, an empty column explains more than an absent one.
      if (!columns[cell].isEmpty() || (filled < 2 && !name.isEmpty())) {
        kept.add(columns[cell].build(lines.rows(), lines, fileMark, block.notes()));
      } else if (!name.isEmpty()) {
        empty.add(name);
      }
    }
    if (kept.isEmpty() || lines.rows() == 0) {
      throw TableFrame.noData();
    }
    Table table = Table.of(kept).withLines(lines);
    return block.found(
        data.copies() == 1 ? table : table.select(columnByColumn(data.copies())), empty);
  }

  /** Stacked cells come row by row, but a series must keep its order of time. */
  private int[] columnByColumn(int copies) {
    int[] order = new int[lines.rows()];
    int length = order.length / copies;
    Arrays.setAll(order, row -> row % length * copies + row / length);
    return order;
  }
}
