package org.splinecheck.io.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinecheck.io.input.layout.FirstRows;
import org.splinecheck.io.input.layout.Paragraph;
import org.splinecheck.io.input.options.MissingCodes;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Row;

/**
 * Cuts a file's rows into blocks, each of which is one table with the titles above it. A new block
 * can start only after a blank line; {@link Paragraph} says whether it does.
 */
public final class Blocks {
  private final ReadOptions options;
  private final CellSeparator separation;
  private final MissingCodes missing;
  private final Consumer<Block> opened;

  /** Rows whose place is not yet known: the loose ones, and then those of the last paragraph. */
  private final List<Row> waiting = new ArrayList<>();

  private int loose;
  private int dataRows;
  private boolean afterGap;
  private @Nullable Paragraph start;

  /** The first rows of the open block, until there are enough to judge it by. */
  private final List<Row> first = new ArrayList<>();

  private final int enough;
  private int titles;
  private @Nullable Block block;

  /** Announces each block before it is given its first row. */
  public Blocks(ReadOptions options, CellSeparator separation, Consumer<Block> opened) {
    this.options = options;
    this.separation = separation;
    this.opened = opened;
    missing = options.missingCodes();
    // Only its rows show how wide a sheet's table is.
    enough = (separation == CellSeparator.WORKBOOK ? 5 : 1) * FirstRows.DATA_ROWS;
  }

  /** Takes the next row, which may be empty. */
  public void add(Row written) {
    if (written.filled() == 0) {
      afterGap = true;
      return;
    }
    Row row = missing.withoutWords(written);
    if (afterGap) {
      endParagraph(false);
    } else if (block != null && waiting.isEmpty()) {
      block.add(row);
      return;
    }
    if (start != null && waiting.isEmpty() && (!afterGap || start.isTypical(row))) {
      extend(row);
    } else {
      Row kept = row.copy();
      waiting.add(kept);
      dataRows += kept.shape().cardinality() > 1 ? 1 : 0;
      if (dataRows == FirstRows.DATA_ROWS || waiting.size() == FirstRows.MOST_ROWS) {
        endParagraph(true);
      }
    }
    afterGap = false;
  }

  /** Returns whether the open block has been given every row so far. */
  boolean isFlowing() {
    return block != null && waiting.isEmpty();
  }

  /** Notes that a row of its data went straight to the open block. */
  void bypass() {
    afterGap = false;
  }

  /** Ends the file. */
  public void end() {
    endParagraph(start == null && waiting.size() > loose);
    if (start == null && !waiting.isEmpty()) {
      loose = 0;
      endParagraph(true);
    }
    close(waiting);
  }

  private void endParagraph(boolean mustPlace) {
    if (waiting.size() == loose) {
      return;
    }
    Paragraph paragraph = new Paragraph(waiting, loose, separation);
    if (start != null && paragraph.continues(start)) {
      for (Row row : waiting) {
        extend(row);
      }
    } else if (paragraph.isTable() || mustPlace) {
      close(waiting.subList(0, paragraph.looseAboveHeader()));
      start = paragraph;
      titles = paragraph.isTable() ? loose : 0;
      first.addAll(waiting);
    } else {
      loose = waiting.size();
      return;
    }
    waiting.clear();
    loose = 0;
    dataRows = 0;
  }

  private void extend(Row row) {
    if (block == null && first.size() - titles < enough) {
      first.add(row.copy());
    } else {
      open().add(row);
    }
  }

  private Block open() {
    if (block == null) {
      block = new Block(new FirstRows(first, titles), options, separation);
      opened.accept(block);
      for (Row row : first) {
        block.add(row);
      }
      first.clear();
    }
    return block;
  }

  private void close(List<Row> under) {
    if (start != null) {
      open().end(under);
      block = null;
    }
  }
}
