package org.splinecheck.io.input.pieces;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.cells.DateText;
import org.splinecheck.io.input.columns.DateReading;
import org.splinecheck.io.input.columns.NumberReading;
import org.splinecheck.io.input.columns.Reading;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.pieces.ColumnSurvey.Specimen;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Notes;

/** Reads some cells of a column to the values that they have when all of it is read. */
public final class ColumnRule implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final Cells.Kind kind;
  private final List<Specimen> specimens;
  private final char givenMark;
  private final DateText.@Nullable Order order;
  private final CellSeparator separation;
  private char fileMark;
  private @Nullable String fault;

  ColumnRule(
      String name,
      Cells.Kind kind,
      List<Specimen> specimens,
      ReadOptions options,
      CellSeparator separation) {
    this.name = name;
    this.kind = kind;
    this.specimens = List.copyOf(specimens);
    this.givenMark = options.decimalMark();
    this.order = options.order();
    this.separation = separation;
  }

  /** Returns a reading that has met every sort of cell in the column. */
  private Reading primed() {
    Reading reading =
        kind == Cells.Kind.DATE ? new DateReading(order) : new NumberReading(givenMark, separation);
    for (Specimen cell : specimens) {
      reading.add(cell.text().toCharArray(), 0, cell.text().length(), (int) cell.place());
    }
    return reading;
  }

  boolean givesNumbers() {
    return kind == Cells.Kind.NUMBER && fault == null;
  }

  char provenMark() {
    return kind == Cells.Kind.WORD ? 0 : primed().provenMark();
  }

  void settle(char mark, Notes notes) {
    fileMark = mark;
    try {
      if (kind != Cells.Kind.WORD) {
        primed().finish(name, fileMark, notes);
      }
    } catch (Reading.Fault e) {
      fault = String.valueOf(e.getMessage());
    }
  }

  /** Returns the column of these cells, which were all surveyed; null is a missing cell. */
  public Column read(@Nullable String[] cells) {
    Column all = kind == Cells.Kind.WORD || fault != null ? text(cells) : values(cells);
    int[] own = IntStream.range(specimens.size(), all.size()).toArray();
    return Table.of(List.of(all)).select(own).columns().get(0);
  }

  private Column text(@Nullable String[] cells) {
    @Nullable String[] all = new String[specimens.size() + cells.length];
    Arrays.setAll(
        all, i -> i < specimens.size() ? specimens.get(i).text() : cells[i - specimens.size()]);
    Column column = Column.ofText(name, all);
    return fault == null ? column : column.withFault(fault);
  }

  private Column values(@Nullable String[] cells) {
    Reading reading = primed();
    for (String cell : cells) {
      if (cell == null) {
        reading.addMissing();
      } else {
        reading.add(cell.toCharArray(), 0, cell.length(), 0);
      }
    }
    try {
      return reading.finish(name, fileMark, new Notes());
    } catch (Reading.Fault e) {
      // The data have changed since the survey.
      return text(cells).withFault(String.valueOf(e.getMessage()));
    }
  }
}
