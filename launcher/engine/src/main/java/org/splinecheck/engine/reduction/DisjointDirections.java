package org.splinecheck.engine.reduction;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Unit vectors on disjoint sets of rows. However many there are, they take the time and the memory
 * of about one dense vector.
 *
 * @param ofRow each row's cell; a row in none has cell 0 and the entry 0
 * @param entries each row's entry in its cell's vector
 * @param lengths the length of the column that each cell came from
 * @param positions that column's position among all the columns
 * @param made the vectors that have been asked for in full
 */
record DisjointDirections(
    int[] ofRow, double[] entries, double[] lengths, int[] positions, Map<Integer, double[]> made) {
  static final DisjointDirections NONE = new DisjointDirections(0, 0);

  private DisjointDirections(int rows, int count) {
    this(
        new int[rows],
        new double[rows],
        new double[count],
        new int[count],
        new ConcurrentHashMap<>());
  }

  /** Scales some columns, but for those that are zero and those at the positions left out. */
  static DisjointDirections of(DisjointColumns columns, BitSet leftOut) {
    int[] columnOfRow = columns.columnOfRow();
    double[] values = columns.values();
    double[] squares = new double[columns.count() + 1];
    for (int row = 0; row < values.length; row++) {
      squares[columnOfRow[row]] += values[row] * values[row];
    }
    int[] kept =
        IntStream.range(0, columns.count())
            .filter(j -> squares[j] > 0 && !leftOut.get(columns.first() + j))
            .toArray();
    if (kept.length == 0) {
      return NONE;
    }
    int[] cellOfColumn = new int[squares.length];
    double[] scales = new double[squares.length];
    DisjointDirections cells = new DisjointDirections(values.length, kept.length);
    for (int cell = 0; cell < kept.length; cell++) {
      cells.lengths[cell] = Math.sqrt(squares[kept[cell]]);
      cells.positions[cell] = columns.first() + kept[cell];
      cellOfColumn[kept[cell]] = cell;
      scales[kept[cell]] = 1 / cells.lengths[cell];
    }
    for (int row = 0; row < values.length; row++) {
      cells.ofRow[row] = cellOfColumn[columnOfRow[row]];
      cells.entries[row] = scales[columnOfRow[row]] * values[row];
    }
    return cells;
  }

  int count() {
    return lengths.length;
  }

  /** Returns a cell's vector in full. */
  double[] direction(int cell) {
    return made.computeIfAbsent(
        cell,
        unseen ->
            IntStream.range(0, entries.length)
                .mapToDouble(row -> ofRow[row] == cell ? entries[row] : 0)
                .toArray());
  }

  /** Projects a vector off the cells in place, and adds what it had along them to coordinates. */
  void remove(double[] vector, double[] coordinates) {
    double[] along = new double[count()];
    for (int row = 0; row < entries.length; row++) {
      along[ofRow[row]] += entries[row] * vector[row];
    }
    addTo(vector, -1, along);
    for (int cell = 0; cell < along.length; cell++) {
      coordinates[cell] += along[cell];
    }
  }

  /** Adds a multiple of the vector with these coordinates. */
  void addTo(double[] vector, double factor, double[] coordinates) {
    for (int row = 0; row < entries.length; row++) {
      vector[row] += factor * entries[row] * coordinates[ofRow[row]];
    }
  }

  /**
   * Adds to each cell's sum the products of its vector's entries in successive rows of an order.
   */
  void addLagProducts(IntUnaryOperator rowAt, double[] sums) {
    for (int i = 1; i < entries.length; i++) {
      int before = rowAt.applyAsInt(i - 1);
      int row = rowAt.applyAsInt(i);
      if (ofRow[before] == ofRow[row]) {
        sums[ofRow[row]] += entries[before] * entries[row];
      }
    }
  }
}
