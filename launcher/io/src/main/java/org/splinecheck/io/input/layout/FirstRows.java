package org.splinecheck.io.input.layout;

import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first rows of a file, less the empty ones, and what a typical row of data looks like. */
public final class FirstRows {
  /** The rows that a sample needs, and the most that are searched for them. */
  public static final int DATA_ROWS = 100;

  public static final int MOST_ROWS = 5_000;

  private final List<Row> rows = new ArrayList<>();
  private final List<Cells.Kind[]> kinds = new ArrayList<>();
  private final List<BitSet> shapes = new ArrayList<>();
  private BitSet valued = new BitSet();

  public FirstRows(List<Row> all) {
    Map<BitSet, Integer> votes = new HashMap<>();
    int most = 0;
    for (Row row : all) {
      if (row.filled() > 0) {
        BitSet shape = add(row);
        int count = votes.getOrDefault(shape, 0) + shape.cardinality();
        votes.put(shape, count);
        // A tie goes to the later rows, since what is not data comes first.
        if (count >= most && count > 0) {
          most = count;
          valued = shape;
        }
      }
    }
  }

  private BitSet add(Row row) {
    Cells.Kind[] cells = new Cells.Kind[row.filled()];
    BitSet shape = new BitSet();
    boolean comment = isComment(row);
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = Cells.kind(row.text(cell));
      shape.set(cell, cells[cell].isValue() && !comment);
    }
    rows.add(row);
    kinds.add(cells);
    shapes.add(shape);
    return shape;
  }

  /** Returns whether a row is a comment beyond doubt; #4 may be a label. */
  public static boolean isComment(Row row) {
    if (!row.startsWithHash()) {
      return false;
    }
    String first = row.text(0);
    return first.length() == 1 || !Character.isLetterOrDigit(first.charAt(1));
  }

  public int size() {
    return rows.size();
  }

  public Row row(int index) {
    return rows.get(index);
  }

  public Cells.Kind kind(int index, int cell) {
    return cell < kinds.get(index).length ? kinds.get(index)[cell] : Cells.Kind.MISSING;
  }

  /** Returns the columns in which a typical row has a number or a date. */
  public BitSet valued() {
    return valued;
  }

  boolean isTypical(int index) {
    return !valued.isEmpty() && shapes.get(index).equals(valued);
  }

  /** Returns the first typical row, or the number of rows if there is none. */
  int firstTypical() {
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
      count += kind(index, cell) == kind ? 1 : 0;
    }
    return count;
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
