package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/** The sorted levels that a variable takes in some rows. The first is the baseline. */
final class Factor {
  static final int MAX_LEVELS = 1000;

  private final Variable variable;
  private final Quantity quantity;
  private final @Nullable Cut cut;
  private final List<String> levels = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();

  Factor(Variable variable, Table rows) {
    this.variable = variable;
    this.quantity = variable.quantity().fixedOn(rows);
    this.cut = variable.cut() == null ? null : variable.cut().on(quantity.finiteValues(rows));
    Column column = column(rows, true);
    double[] numbers = numbers(column);
    Map<Object, Integer> firstRows = new HashMap<>();
    for (int row = 0; row < column.size(); row++) {
      Object key = key(column, numbers, row);
      if (!firstRows.containsKey(key)) {
        firstRows.put(key, row);
        if (firstRows.size() > MAX_LEVELS) {
          throw new InputException(
              "The factor "
                  + variable.label()
                  + " has too many levels: the limit is "
                  + MAX_LEVELS
                  + ". Leave it out of the model, or test each level alone with --by.");
        }
      }
    }
    List<Integer> sorted = new ArrayList<>(firstRows.values());
    sorted.sort(
        numbers.length > 0
            ? Comparator.comparingDouble((Integer row) -> numbers[row])
            : (a, b) -> alphabetically(column.label(a), column.label(b)));
    for (int row : sorted) {
      positions.put(column.label(row), levels.size());
      levels.add(cut == null ? column.label(row) : cut.label((int) numbers[row]));
    }
  }

  /** Refuses a factor that has nothing to contrast. */
  void requireContrast() {
    if (levels.size() == 1) {
      throw new InputException(
          "The factor "
              + variable.label()
              + " has only one level, '"
              + levels.get(0)
              + "', in these rows. Leave it out of the model.");
    }
  }

  List<String> levels() {
    return levels;
  }

  /** Returns the position of each row's level. */
  short[] codes(Table rows) {
    Column column = column(rows, false);
    double[] numbers = numbers(column);
    Map<Object, Integer> seen = new HashMap<>();
    short[] codes = new short[column.size()];
    for (int row = 0; row < codes.length; row++) {
      Object key = key(column, numbers, row);
      Integer code = seen.get(key);
      if (code == null) {
        code = positions.get(column.label(row));
        if (code == null) {
          throw new InputException(
              "The factor "
                  + variable.label()
                  + " is '"
                  + column.label(row)
                  + "' at "
                  + rows.where(row)
                  + ", a level that the model was not fitted to. Use one such as '"
                  + levels.get(0)
                  + "'.");
        }
        seen.put(key, code);
      }
      codes[row] = code.shortValue();
    }
    return codes;
  }

  private Column column(Table rows, boolean checked) {
    if (cut != null) {
      return intervals(cut, rows, checked);
    }
    return quantity.isColumn()
        ? rows.column(quantity.label())
        : Column.ofNumbers("", checked ? quantity.finiteValues(rows) : quantity.values(rows));
  }

  /** A prediction between the data may fall in an empty interval, and takes the level below it. */
  private Column intervals(Cut ends, Table rows, boolean checked) {
    double[] values = quantity.values(rows);
    double[] intervals = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      int k = ends.interval(values[row]);
      while (!checked && k >= 0 && !positions.containsKey(Integer.toString(k))) {
        k--;
      }
      if (k < 0) {
        throw new InputException(
            quantity.label()
                + " is "
                + Messages.number(values[row])
                + " at "
                + rows.where(row)
                + ", outside the intervals of "
                + variable.label()
                + ". Widen the breaks, add include.lowest = TRUE, or use --subset.");
      }
      intervals[row] = k;
    }
    return Column.ofNumbers("", intervals);
  }

  /** Returns a column's numbers, or none if it must be read as text. */
  private static double[] numbers(Column column) {
    try {
      return column.isText() ? new double[0] : column.numbers();
    } catch (InputException strayText) {
      return new double[0];
    }
  }

  /** Spares formatting a number in every row. Adding 0 makes one level of 0 and -0. */
  private static Object key(Column column, double[] numbers, int row) {
    return numbers.length > 0 ? (Object) (numbers[row] + 0.0) : column.label(row);
  }

  /** Orders as R does in an English locale: case only breaks ties, lower case first. */
  private static int alphabetically(String a, String b) {
    int order = a.compareToIgnoreCase(b);
    return order != 0 ? order : b.compareTo(a);
  }
}
