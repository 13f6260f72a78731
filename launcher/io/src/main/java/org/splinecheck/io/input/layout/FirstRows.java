package org.splinecheck.io.input.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.Row;

/** The first rows of a table, less the empty ones, and what a typical row of data looks like. */
public final class FirstRows {
  /** The rows that are needed to judge a table, and the most that are searched for them. */
  public static final int DATA_ROWS = 100;

  public static final int MOST_ROWS = 5_000;

  private static final int FEWEST_ROWS = 3;

  private final List<Row> rows = new ArrayList<>();
  private final List<BitSet> shapes = new ArrayList<>();
  private BitSet valued = new BitSet();

  public FirstRows(List<Row> all) {
    this(all, 0);
  }

  /** Takes rows of which the first so many stand apart, and have no say in what is typical. */
  public FirstRows(List<Row> all, int apart) {
    Map<BitSet, Integer> votes = new HashMap<>();
    int most = 0;
    for (Row row : all) {
      if (row.filled() > 0) {
        BitSet shape = row.shape();
        rows.add(row);
        shapes.add(shape);
        if (rows.size() > apart) {
          if (valued.cardinality() == 1 && endsStartOfTable()) {
            // Settings have one value each, and may be many more than the rows under them.
            votes.clear();
            most = 0;
          }
          // Each value is a vote, but one wide line of settings must not outvote a short table.
          Integer before = votes.get(shape);
          int count =
              before == null ? Math.min(shape.cardinality(), 3) : before + shape.cardinality();
          votes.put(shape, count);
          // A tie goes to the later rows, since what is not data comes first.
          if (count >= most && count > 0) {
            most = count;
            valued = shape;
          }
        }
      }
    }
  }

  /** Returns whether the last rows are several of one shape, with several values, under words. */
  private boolean endsStartOfTable() {
    int top = rows.size() - 1 - FEWEST_ROWS;
    BitSet last = shapes.get(rows.size() - 1);
    return top >= 0
        && last.cardinality() > 1
        && shapes.get(top).isEmpty()
        && rows.get(top).filled() > 1
        && Collections.frequency(shapes.subList(top + 1, rows.size()), last) == FEWEST_ROWS;
  }

  public int size() {
    return rows.size();
  }

  public Row row(int index) {
    return rows.get(index);
  }

  /** Returns the columns in which a typical row has a number or a date. */
  public BitSet valued() {
    return valued;
  }

  public boolean isTypical(int index) {
    return !valued.isEmpty() && shapes.get(index).equals(valued);
  }

  /** Returns the first typical row, or the number of rows if there is none. */
  public int firstTypical() {
    int index = 0;
    while (index < size() && !isTypical(index)) {
      index++;
    }
    return index;
  }

  /** Returns how many of a row's cells in the valued columns are of a kind. */
  public int count(int index, Cells.Kind kind) {
    int count = 0;
    for (int cell = valued.nextSetBit(0); cell >= 0; cell = valued.nextSetBit(cell + 1)) {
      count += row(index).kind(cell) == kind ? 1 : 0;
    }
    return count;
  }

  /** Returns whether any row from one on has a number or a date in a column. */
  boolean hasValues(int cell, int first) {
    for (int index = first; index < size(); index++) {
      if (shapes.get(index).get(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the commonest number of cells in a typical row, with or without empty last ones. */
  public int width(boolean withEmpty) {
    Map<Integer, Integer> votes = new HashMap<>();
    int width = 0;
    for (int index = 0; index < size(); index++) {
      if (isTypical(index)) {
        int cells = withEmpty ? row(index).size() : row(index).filled();
        votes.put(cells, votes.getOrDefault(cells, 0) + 1);
        if (votes.getOrDefault(cells, 0) > votes.getOrDefault(width, 0)) {
          width = cells;
        }
      }
    }
    return width;
  }
}
