package org.splinecheck.io.input.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.options.LineRange;
import org.splinecheck.io.input.rows.Notes;

/**
 * One table of a file, or the reason why it cannot be read. That matters only if it is the one that
 * is wanted.
 *
 * @param lines its lines, from the header on
 * @param rows how many rows of data it has
 * @param table its data; if it failed, only its names
 * @param empty the names of the columns that were left out as empty
 */
public record FoundTable(
    LineRange lines,
    int rows,
    Table table,
    List<String> empty,
    Notes notes,
    @Nullable InputException failure) {

  public List<String> names() {
    return table.columns().stream().map(Column::name).toList();
  }

  /** Returns the table as a message points to it. */
  public String where() {
    List<String> names = names();
    return "lines "
        + lines
        + (names.isEmpty() ? "" : " (" + Cells.quote(String.join(", ", names)) + ")");
  }
}
