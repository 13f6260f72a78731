package org.splinecheck.io.input.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.rows.Row;

/**
 * Rows between blank lines, with any loose ones that came before them. A table goes on over blank
 * lines for as long as its rows keep their shape and no new header stands over them.
 */
public final class Paragraph {
  private static final int FEWEST_UNNAMED_ROWS = 3;

  private final FirstRows rows;
  private final CellSeparator separation;
  private final int loose;
  private final int header;
  private final int width;

  /** Takes rows, none of them empty, of which the first so many are loose. */
  public Paragraph(List<Row> all, int loose, CellSeparator separation) {
    this.separation = separation;
    this.rows = new FirstRows(all, loose);
    this.loose = loose;
    header = rows.valued().isEmpty() ? -1 : new HeaderSearch(rows).header();
    width = rows.width(false);
  }

  /** Returns whether a row is plainly one more of these. */
  public boolean isTypical(Row row) {
    return row.shape().equals(rows.valued());
  }

  /** Returns how many of the loose rows stand above this table's header. */
  public int looseAboveHeader() {
    return header < 0 ? loose : Math.min(loose, header);
  }

  /** Returns whether this can start a table. Settings have one column of values; data have two. */
  public boolean isTable() {
    return rows.valued().cardinality() > 1
        && (header >= 0 || rows.size() - loose >= FEWEST_UNNAMED_ROWS);
  }

  /** Returns whether these are more rows of the table that another paragraph started. */
  public boolean continues(Paragraph start) {
    if (hasOwnNames(start)) {
      return false;
    }
    if (!rows.valued().isEmpty() && rows.valued().equals(start.rows.valued())) {
      return true;
    }
    for (int index = 0; index < rows.size(); index++) {
      if (!rows.row(index).isComment() && !start.admits(rows.row(index))) {
        return false;
      }
    }
    return true;
  }

  /** A row such as "ND, ND" or "ND, 2" is faulty data, unless it starts as the last header did. */
  private boolean hasOwnNames(Paragraph start) {
    if (header < 0) {
      List<String> own = commentedNames();
      List<String> earlier = start.commentedNames();
      return !own.isEmpty() && !earlier.isEmpty() && !own.equals(earlier);
    }
    Row names = rows.row(header);
    Set<String> distinct = new HashSet<>();
    for (int cell = 0; cell < names.size(); cell++) {
      if (rows.valued().get(cell) && names.kind(cell) == Cells.Kind.WORD) {
        distinct.add(names.text(cell));
      }
    }
    return (distinct.size() > 1 && !names.shape().intersects(rows.valued()))
        || (start.header >= 0
            && names.initial(0) != 0
            && names.text(0).equals(start.rows.row(start.header).text(0)));
  }

  /** Returns the names in a comment over rows with no header; none if it is like "# run 2". */
  private List<String> commentedNames() {
    if (header >= 0) {
      return List.of();
    }
    List<String> names =
        new HeaderNames(rows, separation).ofComment(rows.firstTypical(), new Notes());
    return names.stream().allMatch(name -> Cells.kind(name) == Cells.Kind.WORD) ? names : List.of();
  }

  /** Returns whether a row could be one of these, with some cells missing or faulty. */
  private boolean admits(Row row) {
    int most = Math.max(rows.width(true), header < 0 ? 0 : rows.row(header).size());
    if (row.filled() > most || (row.size() < width && separation != CellSeparator.WORKBOOK)) {
      return false;
    }
    for (int cell = 0; cell < row.size(); cell++) {
      if (rows.valued().get(cell) && row.kind(cell) != Cells.Kind.MISSING) {
        return row.kind(cell) != Cells.Kind.WORD;
      }
    }
    return true;
  }
}
