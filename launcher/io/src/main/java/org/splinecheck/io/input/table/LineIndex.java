package org.splinecheck.io.input.table;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The line of each row, stored once for each run of consecutive lines. */
final class LineIndex implements IntUnaryOperator {
  private int[] firstRows = new int[4];
  private int[] firstLines = new int[4];
  private int runs;
  private int rows;
  private int nextLine = -1;

  void add(int line) {
    if (line != nextLine) {
      if (runs == firstRows.length) {
        firstRows = Arrays.copyOf(firstRows, 2 * runs);
        firstLines = Arrays.copyOf(firstLines, 2 * runs);
      }
      firstRows[runs] = rows;
      firstLines[runs++] = line;
    }
    nextLine = line + 1;
    rows++;
  }

  int rows() {
    return rows;
  }

  @Override
  public int applyAsInt(int row) {
    int found = Arrays.binarySearch(firstRows, 0, runs, row);
    int run = found < 0 ? -found - 2 : found;
    return firstLines[run] + row - firstRows[run];
  }
}
