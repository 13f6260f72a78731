package org.splinecheck.io.input.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.Row;

/**
 * Puts some columns under each other: each row becomes one for each of them, with the other cells,
 * the column's cell as {@code value} and its name as {@code series}.
 */
public final class Stack {
  static final String VALUE = "value";
  static final String SERIES = "series";

  private final TableFrame frame;
  private final List<String> usable;
  private final Map<Integer, String> series = new LinkedHashMap<>();
  private final List<Integer> others = new ArrayList<>();
  private final Row stacked = new Row();

  /** Takes the names and ranges of the columns, and the first cell that is no row label. */
  Stack(List<String> items, TableFrame frame, int firstCell) {
    this.frame = frame;
    usable = TableFrame.usable(frame.names());
    for (String item : items) {
      add(item);
    }
    for (int cell = firstCell; cell < usable.size(); cell++) {
      String name = usable.get(cell);
      if (series.containsKey(cell)) {
        continue;
      }
      if (name.equals(VALUE) || name.equals(SERIES)) {
        throw new InputException(
            "--stack makes a column '" + name + "', but the table has one. Rename that.");
      }
      others.add(cell);
    }
    if (others.isEmpty() && !series.containsKey(0) && hasLabels()) {
      // With nothing else to model the values on, what looked like row numbers are the doses.
      others.add(0);
    }
  }

  private void add(String item) {
    List<Integer> cells = find(item, usable);
    if (cells.isEmpty() && addHeaded(item)) {
      return;
    }
    for (int colon = item.indexOf(':');
        cells.isEmpty() && colon >= 0;
        colon = item.indexOf(':', colon + 1)) {
      List<Integer> from = find(item.substring(0, colon).strip(), usable);
      List<Integer> to = find(item.substring(colon + 1).strip(), usable);
      if (!from.isEmpty() && !to.isEmpty()) {
        cells = between(from.get(0), to.get(to.size() - 1), item);
      }
    }
    if (cells.isEmpty()) {
      throw new InputException(
          "--stack names "
              + Cells.quote(item)
              + ", which is no column or range of columns. Use some of: "
              + String.join(", ", usable.subList(0, Math.min(usable.size(), 30)))
              + (usable.size() > 30 ? ", ..." : "."));
    }
    for (int cell : cells) {
      series.putIfAbsent(cell, usable.get(cell));
      for (int next = cell + 1; isUnnamed(next) && !isUnnamed(cell); next++) {
        if (frame.replicates().get(next)) {
          series.putIfAbsent(next, usable.get(cell));
        }
      }
    }
  }

  /**
   * Adds the columns under a heading in the row over the names, and returns whether there is one.
   */
  private boolean addHeaded(String item) {
    List<String> headings = frame.headings();
    List<Integer> cells = find(item, headings);
    for (int cell : cells) {
      for (int next = cell;
          next == cell || (next < headings.size() && headings.get(next).isEmpty());
          next++) {
        if (!isUnnamed(next) || frame.replicates().get(next)) {
          series.putIfAbsent(next, headings.get(cell));
        }
      }
    }
    return !cells.isEmpty();
  }

  private List<Integer> between(int from, int to, String range) {
    if (to < from) {
      throw new InputException(
          "The range " + Cells.quote(range) + " of --stack runs backwards. Turn it round.");
    }
    List<Integer> cells = new ArrayList<>();
    for (int cell = from; cell <= to; cell++) {
      if (!isUnnamed(cell) || isUnnamed(from)) {
        cells.add(cell);
      }
    }
    return cells;
  }

  private boolean isUnnamed(int cell) {
    return cell < frame.names().size() && TableFrame.isNoName(frame.names().get(cell));
  }

  /** Returns the places of all that have a name, which is looked up as loosely as a model's. */
  static List<Integer> find(String name, List<String> names) {

    List<Integer> cells = new ArrayList<>();
    try {
      String own = TableFrame.heads(new LinkedHashSet<>(names)).column(name).name();
      for (int cell = 0; cell < names.size() && !name.isEmpty(); cell++) {
        if (names.get(cell).equals(own)) {
          cells.add(cell);
        }
      }
    } catch (InputException unknown) {
      // The caller has other places to look, or leaves it to the analysis to complain.
    }
    return cells;
  }

  /** Returns the names of the columns that result; empty where there is none. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    for (int cell : others) {
      names.add(frame.names().get(cell));
    }
    names.add(VALUE);
    names.add(SERIES);
    return names;
  }

  /** Returns how many rows each one becomes. */
  int size() {
    return series.size();
  }

  /** Returns whether the series are labels, and not doses or times such as 10, 20, 30. */
  boolean hasLabels() {
    return !Cells.areValues(series.values());
  }

  /** Returns which of some named columns are stacked, in order, with the series of each. */
  public static Map<Integer, String> series(List<String> items, List<String> names) {
    return new Stack(
            items, new TableFrame(names, List.of(), new BitSet(), new BitSet(), false, 1, 1), 0)
        .series;
  }

  boolean contains(int cell) {
    return series.containsKey(cell);
  }

  void split(Row row, Consumer<Row> sink) {
    for (Map.Entry<Integer, String> column : series.entrySet()) {
      stacked.begin(row.line());
      for (int cell : others) {
        stacked.add(row.text(cell), row.mark(cell));
      }
      stacked.add(row.text(column.getKey()), row.mark(column.getKey()));
      stacked.add(column.getValue(), null);
      sink.accept(stacked);
    }
  }
}
