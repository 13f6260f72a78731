package org.splinecheck.io.input.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.rows.Row;

/**
 * Where a table stands in a file.
 *
 * @param names the name over each cell of a row; empty where there is none
 * @param headings the cells of the row over the names, which may head several columns each
 * @param valued the cells in which a typical row has a number or a date
 * @param replicates the cells that have values but no name, and stand to the right of a name
 * @param labelled whether the first cell is a row's name or number, and no data
 * @param topLine the line of the header, or of the first data if there is none
 * @param firstLine the line on which the data start
 */
public record TableFrame(
    List<String> names,
    List<String> headings,
    BitSet valued,
    BitSet replicates,
    boolean labelled,
    int topLine,
    int firstLine) {

  public static TableFrame of(
      FirstRows sample, ReadOptions options, CellSeparator separation, Notes notes) {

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
    } else if (header >= 0 && options.header() == null && mayBeData(sample, header)) {
      notes.assumed(
          sample.row(header).subject()
              + " was read as the names of the columns. If it is data, give --header false.");
    }
    int top = header < 0 ? first : header;
    Notes.Tally skipped = titles(sample, top);
    while (header >= 0 && first < sample.size() && search.isUnits(first)) {
      skipped.add(sample.row(first++));
    }
    Row index = header >= 0 && namesIndex(sample, header, first) ? sample.row(first++) : null;
    if (first == sample.size()) {
      throw noData();
    }
    if (skipped.any()) {
      notes.skipped("Skipped above the data, as a title or units: " + skipped + ".");
    }
    HeaderNames written = new HeaderNames(sample, separation);
    List<String> names =
        header >= 0
            ? written.of(sample.row(header))
            : options.header() == null ? written.ofComment(first, notes) : new ArrayList<>();
    if (names.isEmpty() && options.header() == null && isNumbering(sample.row(first), 0)) {
      notes.assumed(
          "Line "
              + sample.row(first).line()
              + " was read as data. If it numbers the columns, give --header true.");
    }
    if (index != null) {
      names.set(0, Cells.tidy(index.text(0)));
    }
    // Between blanks a name can be empty only because a comment gave too few.
    boolean placed = separation == CellSeparator.BLANKS && header < 0;
    List<String> headings = headings(sample, header, names, options.stack() != null);
    boolean tooFew = names.size() == sample.width(false) - 1;
    boolean labelled = arrange(names, sample, first, options, separation);
    if (labelled && tooFew && RowLabels.mayBeData(sample, first)) {
      notes.assumed(
          "The header has a name too few, so the first cell of each row was taken for its label and skipped. If the last name stands over replicates, give --stack.");
    }
    BitSet replicates = replicates(names, sample, first);
    return new TableFrame(
        names,
        headings,
        sample.valued(),
        replicates,
        // Beside replicates, a first column with no name holds the doses.
        labelled && replicates.isEmpty() && headings.isEmpty() && !placed,
        sample.row(top).line(),
        sample.row(first).line());
  }

  /** Under two rows of names, pandas writes that of its index on a row of its own. */
  private static boolean namesIndex(FirstRows sample, int header, int row) {
    return row < sample.size()
        && sample.row(header).initial(0) == 0
        && sample.valued().get(0)
        && sample.row(row).filled() == 1
        && sample.row(row).kind(0) == Cells.Kind.WORD
        && !sample.row(row).startsWithHash();
  }

  private static boolean mayBeData(FirstRows sample, int header) {
    return sample.count(header, Cells.Kind.NUMBER) > 0
        || (sample.count(header, Cells.Kind.DAMAGED) > 0
            && sample.count(header, Cells.Kind.WORD) == 0);
  }

  /** Returns the rows above the table that are worth a word, since they are as wide as its own. */
  private static Notes.Tally titles(FirstRows sample, int top) {
    Notes.Tally titles = new Notes.Tally();
    int width = sample.width(false);
    for (int index = 0; index < top; index++) {
      Row row = sample.row(index);
      if (!row.startsWithHash()
          && sample.count(index, Cells.Kind.MISSING) == 0
          && row.filled() == width) {
        titles.add(row);
      }
    }
    return titles;
  }

  private static BitSet replicates(List<String> names, FirstRows sample, int first) {
    BitSet replicates = new BitSet();
    boolean named = false;
    for (int cell = 0; cell < names.size(); cell++) {
      boolean unnamed = isNoName(names.get(cell));
      replicates.set(cell, named && unnamed && sample.hasValues(cell, first));
      named |= !unnamed;
    }
    return replicates;
  }

  /** Returns the names by which an analysis finds some columns: V1, V2, ... where there is none. */
  public static List<String> usable(List<String> names) {
    List<String> usable = new ArrayList<>();
    for (String name : names) {
      usable.add(name.isEmpty() ? "V" + (usable.size() + 1) : name);
    }
    return usable;
  }

  /** Returns a table with no rows, in which names can be looked up. */
  public static Table heads(Collection<String> names) {
    List<Column> heads = new ArrayList<>();
    for (String name : names) {
      heads.add(Column.ofNumbers(name, new double[0]));
    }
    return Table.of(heads);
  }

  /** Returns whether a name is none, or what none becomes once pandas or readr has saved it. */
  static boolean isNoName(String name) {
    return name.isEmpty() || name.startsWith("Unnamed: ") || name.startsWith("...");
  }

  /**
   * Returns the row over the header if it groups the columns, as in "Dose, Control, , Treated" over
   * ", 1, 2, 1, 2". It lends its name to a first column that has none.
   */
  private static List<String> headings(
      FirstRows sample, int header, List<String> names, boolean stacks) {
    List<String> headings = new ArrayList<>();
    if (header > 0 && sample.row(header - 1).line() + 1 == sample.row(header).line()) {
      Row above = sample.row(header - 1);
      for (int cell = 0; cell < names.size(); cell++) {
        headings.add(Cells.tidy(above.text(cell)));
      }
      // Over distinct names, and with nothing to stack, this is as likely a title or a setting.
      if (above.filled() < 2 || (!stacks && new HashSet<>(names).size() == names.size())) {
        return List.of();
      }
      if (names.get(0).isEmpty()) {
        names.set(0, headings.get(0));
      }
    }
    return headings;
  }

  public static InputException noData() {
    return new InputException(
        "The file has no rows of data. Give a table with a row for each observation.");
  }

  /** Brings the names to the width of the rows, and returns whether these start with a label. */
  private static boolean arrange(
      List<String> names,
      FirstRows sample,
      int first,
      ReadOptions options,
      CellSeparator separation) {
    int width = sample.width(false);
    boolean mayBeLabelled = !names.isEmpty() && width > 2 && RowLabels.fill(sample, first);
    if (names.isEmpty() || separation == CellSeparator.WORKBOOK) {
      // A sheet's cells cannot slip into the wrong column, so its widest row is safe to follow.
      int cells = Math.max(sample.width(true), sample.row(first).size());
      for (int index = first;
          separation == CellSeparator.WORKBOOK && index < sample.size();
          index++) {
        cells = Math.max(cells, sample.row(index).filled());
      }
      names.addAll(Collections.nCopies(Math.max(0, cells - names.size()), ""));
    } else if (names.size() < width && options.stack() != null) {
      // The last heading may stand over columns for which the header has no cells.
      names.addAll(Collections.nCopies(width - names.size(), ""));
      return false;
    } else if (names.size() == width - 1) {
      boolean commasMayBeMarks = separation == CellSeparator.COMMAS && options.decimalMark() != '.';
      if (!mayBeLabelled || (commasMayBeMarks && RowLabels.mayBeSplitNumbers(sample))) {
        return false;
      }
      names.add(0, "");
    }
    return mayBeLabelled && isNoName(names.get(0));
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
}
