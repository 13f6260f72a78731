package org.splinecheck.io.input.layout;

import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.ReadOptions;
import org.splinecheck.io.input.rows.Row;
import org.splinecheck.io.input.rows.Separation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.splinecheck.api.InputException;

/**
 * Where the table stands in a file.
 *
 * @param names the name over each cell of a row; empty where there is none
 * @param valued the cells in which a typical row has a number or a date
 * @param labelled whether the first cell is a row's name or number, and no data
 * @param firstLine the line on which the data start
 */
public record TableFrame(List<String> names, BitSet valued, boolean labelled, int firstLine) {
  /** What the header of row labels becomes once pandas or readr has read and saved it. */
  private static final Set<String> NO_NAME = Set.of("", "Unnamed: 0", "...1");

  public static TableFrame of(FirstRows sample, ReadOptions options, Separation separation, Notes notes) {
    if (sample.size() == 0) {
      throw new InputException("The file is empty. Give a table with a row for each observation.");
    }
    HeaderSearch search = new HeaderSearch(sample);
    int header = search.header();
    int first = header < 0 ? search.firstData() : header + 1;
    if (Boolean.FALSE.equals(options.header())) {
      first = header < 0 ? first : header;
      header = -1;
    } else if (header < 0
        && first < sample.size()
        && (options.header() != null || isNumbering(sample.row(first), 1))) {
      header = first++;
    } else if (header >= 0
        && options.header() == null
        && (sample.count(header, Cells.Kind.NUMBER) > 0
            || (sample.count(header, Cells.Kind.DAMAGED) > 0
                && sample.count(header, Cells.Kind.WORD) == 0))) {
      notes.assumed(
          "Line "
              + sample.row(header).line()
              + " ("
              + Cells.quote(sample.row(header).toString())
              + ") was read as the names of the columns. If it is data, give --header false.");
    }
    Notes.Tally skipped = new Notes.Tally();
    for (int index = 0; index < (header < 0 ? first : header); index++) {
      Row row = sample.row(index);
      if (!row.startsWithHash()
          && sample.count(index, Cells.Kind.MISSING) == 0
          && row.filled() == sample.width(false)) {
        skipped.add(row);
      }
    }
    while (header >= 0 && first < sample.size() && search.isUnits(first)) {
      skipped.add(sample.row(first++));
    }
    if (first == sample.size()) {
      throw noData();
    }
    if (skipped.any()) {
      notes.skipped("Skipped above the data, as a title or units: " + skipped + ".");
    }
    List<String> names =
        header >= 0
            ? cells(sample.row(header))
            : options.header() == null ? commentedNames(sample, first) : new ArrayList<>();
    if (names.isEmpty() && options.header() == null && isNumbering(sample.row(first), 0)) {
      notes.assumed(
          "Line "
              + sample.row(first).line()
              + " was read as data. If it numbers the columns, give --header true.");
    }
    return arrange(names, sample, first, options, separation);
  }

  public static InputException noData() {
    return new InputException(
        "The file has no rows of data. Give a table with a row for each observation.");
  }

  private static TableFrame arrange(
      List<String> names, FirstRows sample, int first, ReadOptions options, Separation separation) {
    int width = sample.width(false);
    boolean labelled;
    if (names.isEmpty() || separation == Separation.WORKBOOK) {
      labelled =
          !names.isEmpty()
              && NO_NAME.contains(names.get(0))
              && width > 2
              && RowLabels.fill(sample, first);
      // A sheet's cells cannot slip into the wrong column, so its widest row is safe to follow.
      int cells = Math.max(sample.width(true), sample.row(first).size());
      for (int index = first; separation == Separation.WORKBOOK && index < sample.size(); index++) {
        cells = Math.max(cells, sample.row(index).filled());
      }
      while (names.size() < cells) {
        names.add("");
      }
    } else if (names.size() == width - 1) {
      labelled =
          width > 2
              && RowLabels.fill(sample, first)
              && !(separation == Separation.COMMAS
                  && options.decimalMark() != '.'
                  && RowLabels.mayBeSplitNumbers(sample));
      if (labelled) {
        names.add(0, "");
      }
    } else {
      labelled = NO_NAME.contains(names.get(0)) && width > 2 && RowLabels.fill(sample, first);
    }
    return new TableFrame(names, sample.valued(), labelled, sample.row(first).line());
  }

  /** NumPy and gnuplot write the names as the last comment above the data. */
  private static List<String> commentedNames(FirstRows sample, int first) {
    if (first > 0 && sample.row(first - 1).startsWithHash()) {
      List<String> names = cells(sample.row(first - 1));
      String rest = names.get(0).substring(1).strip();
      if (!rest.isEmpty()) {
        names.set(0, rest);
      } else if (names.size() > sample.width(true)) {
        names.remove(0);
      }
      if (names.size() == sample.width(true)) {
        return names;
      }
    }
    return new ArrayList<>();
  }

  /** Returns whether a row is 0, 1, ... after so many empty cells: pandas' names for an array. */
  private static boolean isNumbering(Row row, int empty) {
    for (int cell = 0; cell < row.size(); cell++) {
      if (!row.text(cell).equals(cell < empty ? "" : Integer.toString(cell - empty))) {
        return false;
      }
    }
    return row.size() > empty + 1;
  }

  private static List<String> cells(Row row) {
    List<String> cells = new ArrayList<>();
    for (int cell = 0; cell < row.size(); cell++) {
      cells.add(Cells.tidy(row.text(cell)));
    }
    return cells;
  }
}
