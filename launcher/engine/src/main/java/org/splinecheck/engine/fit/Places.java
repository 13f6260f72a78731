package org.splinecheck.engine.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntFunction;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.rows.Coordinate;

/** Values and places as they stand in a sentence. */
public final class Places {
  private Places() {}

  /** Returns a number to some significant digits. */
  public static String number(double value, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) > 1e-5 && Math.abs(value) < 1e12
        ? rounded.toPlainString()
        : rounded.toString();
  }

  static boolean isNumeric(Column column) {
    try {
      return !column.isText() && column.numbers().length > 0;
    } catch (InputException strayText) {
      return false;
    }
  }

  /** Returns a cell, such as {@code dose = 2.5}. */
  public static String cell(Table data, String column, int row) {
    return column + " = " + value(data.column(column), row);
  }

  private static String value(Column column, int row) {
    return isNumeric(column) && !column.isDate()
        ? number(column.numbers()[row], 7)
        : column.label(row);
  }

  /** Returns the stretch of a coordinate between two rows, in its own column if it has just one. */
  static String stretch(Table data, Coordinate x, int from, int to) {
    boolean own = x.columns().size() == 1;
    String name = own ? x.columns().get(0) : x.name();
    IntFunction<String> text =
        row -> own ? value(data.column(name), row) : number(x.values()[row], 4);
    return x.values()[from] == x.values()[to]
        ? name + " = " + text.apply(from)
        : name + " from " + text.apply(from) + " to " + text.apply(to);
  }
}
