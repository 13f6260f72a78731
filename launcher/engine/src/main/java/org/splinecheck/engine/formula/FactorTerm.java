package org.splinecheck.engine.formula;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The columns of a term of factors alone, such as g or a:b. No row is in two of them.
 *
 * @param first the position of the first among the model's columns
 * @param columns the columns
 */
record FactorTerm(int first, List<ModelColumn> columns) {
  /** Fewer columns than this cost little when they are made one by one. */
  private static final int LARGE = 20;

  /** Returns the largest such term of a model, if it is large. */
  static Optional<FactorTerm> largest(List<ModelColumn> all) {
    FactorTerm largest = new FactorTerm(0, List.of());
    for (int first = 0; first + LARGE <= all.size(); ) {
      Set<Map<Integer, Integer>> cells = new HashSet<>();
      int end = first;
      while (end < all.size()
          && all.get(end).powers().isEmpty()
          && all.get(end).levels().keySet().equals(all.get(first).levels().keySet())
          && cells.add(all.get(end).levels())) {
        end++;
      }
      if (end - first > largest.columns.size()) {
        largest = new FactorTerm(first, all.subList(first, end));
      }
      first = Math.max(end, first + 1);
    }
    return Optional.of(largest).filter(term -> term.columns.size() >= LARGE);
  }

  boolean holds(int position) {
    return position >= first && position < first + columns.size();
  }

  /** Returns which of the columns each row is in; their number for a row in none. */
  int[] columnOfRow(short[][] codes, int rows) {
    int[] cellOfRow = new int[rows];
    int[] cellOfColumn = new int[columns.size()];
    int cells = 1;
    for (Map.Entry<Integer, Integer> last : columns.get(columns.size() - 1).levels().entrySet()) {
      int factor = last.getKey();
      for (int row = 0; row < rows; row++) {
        cellOfRow[row] += cells * codes[factor][row];
      }
      for (int j = 0; j < cellOfColumn.length; j++) {
        cellOfColumn[j] += cells * columns.get(j).levels().getOrDefault(factor, 0);
      }
      cells *= last.getValue() + 1;
    }
    int[] columnOfCell = new int[cells];
    Arrays.fill(columnOfCell, columns.size());
    for (int j = 0; j < cellOfColumn.length; j++) {
      columnOfCell[cellOfColumn[j]] = j;
    }
    Arrays.setAll(cellOfRow, row -> columnOfCell[cellOfRow[row]]);
    return cellOfRow;
  }
}
