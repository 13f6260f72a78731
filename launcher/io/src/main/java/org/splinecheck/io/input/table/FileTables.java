package org.splinecheck.io.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splinecheck.io.input.columns.NumberReading;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Row;

/** Takes every row of a file, and makes its tables. */
public final class FileTables {
  private final List<FoundTable> found = new ArrayList<>();
  private final Blocks blocks;
  private @Nullable TableBuilder open;

  public FileTables(ReadOptions options, CellSeparator separation) {
    blocks =
        new Blocks(
            options,
            separation,
            block -> {
              close();
              open = new TableBuilder(block, options, separation);
            });
  }

  /** Takes the next row, which may be empty. */
  public void add(Row row) {
    blocks.add(row);
  }

  /** Returns whether rows are held back, which later rows must not overtake. */
  public boolean holdsRows() {
    return open == null || !blocks.isFlowing() || !open.isTransparent();
  }

  /** Returns each cell's reading if rows of plain numbers may go straight to them, else none. */
  public NumberReading[] direct() {
    return open == null || holdsRows() ? new NumberReading[0] : open.direct();
  }

  /** Takes a row whose cells, between these bounds, the direct readings have peeked at. */
  public void addPeeked(NumberReading[] readings, char[] text, int[] starts, int[] ends, int line) {
    Objects.requireNonNull(open).addPeeked(readings, text, starts, ends, line);
    blocks.bypass();
  }

  /** Ends the file, and returns its tables; none if it is empty. */
  public List<FoundTable> end() {
    blocks.end();
    close();
    return found;
  }

  private void close() {
    if (open != null) {
      found.add(open.end());
    }
  }
}
