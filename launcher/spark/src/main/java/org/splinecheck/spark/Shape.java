package org.splinecheck.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.RequiredColumns;
import org.splinecheck.io.input.pieces.ColumnRule;

/**
 * Makes the table of a group. It is the same in whatever order the shuffle delivered the rows.
 *
 * @param fields the columns that are read, in the data's order
 * @param covariates the names of those that are not the response, in the model's order
 * @param unread the other columns, which a model such as {@code y ~ . - g} may name
 * @param hasLines whether each place is a series, a file's number and a line
 */
record Shape(
    List<String> by,
    List<Field> fields,
    List<String> covariates,
    List<String> unread,
    boolean hasLines)
    implements Serializable {
  /**
   * A column.
   *
   * @param rule how its text is read; null if its cells are numbers already
   */
  record Field(String name, @Nullable ColumnRule rule) implements Serializable {
    Column column(List<? extends @Nullable Object> cells) {
      return rule != null
          ? rule.read(cells.toArray(new String[0]))
          : Column.ofNumbers(
              name, cells.stream().mapToDouble(c -> c == null ? Double.NaN : (Double) c).toArray());
    }
  }

  static Shape of(
      DriverJob request,
      RequiredColumns reads,
      List<String> names,
      List<Field> fields,
      boolean hasLines) {
    List<String> covariates =
        reads.columns().stream().filter(name -> !reads.responses().contains(name)).toList();
    // The default model would count them.
    List<String> unread =
        DriverJob.hasModel(request.options())
            ? names.stream().filter(name -> !reads.columns().contains(name)).toList()
            : List.of();
    return new Shape(reads.by(), fields, covariates, unread, hasLines);
  }

  /** Returns the table of these rows, and sorts them by their places. */
  Table table(List<DataRow> rows) {
    rows.sort(Comparator.<DataRow, Key>comparing(r -> r.place).thenComparing(r -> r.cells));
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      int index = i;
      columns.add(fields.get(i).column(rows.stream().map(r -> r.cells.part(index)).toList()));
    }
    double[] nothing = new double[unread.isEmpty() ? 0 : rows.size()];
    Arrays.fill(nothing, Double.NaN);
    unread.forEach(name -> columns.add(Column.ofNumbers(name, nothing)));
    Table table = Table.of(columns);
    if (hasLines) {
      return table.withLines(row -> (Integer) Objects.requireNonNull(rows.get(row).place.part(2)));
    }
    // A new table, so that messages count the rows as they now stand.
    return Table.of(table.select(breakTies(rows, table)).columns());
  }

  /**
   * Orders rows with one place by their covariates, which lets groups share a design, and then by a
   * hash. Sorting replicates by the response, or leaving equal ones together, would pass for
   * autocorrelation.
   */
  private int[] breakTies(List<DataRow> rows, Table table) {
    long[] lots = new long[rows.size()];
    long copies = 0;
    for (int row = 0; row < lots.length; row++) {
      Key cells = rows.get(row).cells;
      copies = row > 0 && cells.equals(rows.get(row - 1).cells) ? copies + 1 : 0;
      lots[row] = new SplittableRandom((copies << 32) + cells.hashCode()).nextLong();
    }
    Comparator<Integer> order = Comparator.comparing(row -> rows.get(row).place);
    for (String name : covariates) {
      order = order.thenComparing(byValue(table.column(name)));
    }
    Integer[] sorted = IntStream.range(0, lots.length).boxed().toArray(Integer[]::new);
    Arrays.sort(sorted, order.thenComparingLong(row -> lots[row]));
    return Arrays.stream(sorted).mapToInt(Integer::intValue).toArray();
  }

  private static Comparator<Integer> byValue(Column column) {
    try {
      double[] numbers = column.numbers();
      return Comparator.comparingDouble(row -> numbers[row]);
    } catch (InputException text) {
      return Comparator.comparing(column::label);
    }
  }
}
