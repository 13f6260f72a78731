package org.splinecheck.engine.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/** Wording that several kinds of model share. */
final class Messages {
  private static final int NAMES_LISTED = 30;

  private Messages() {}

  static String names(Table table) {
    List<Column> columns = table.columns();
    return String.join(", ", columns.stream().limit(NAMES_LISTED).map(Column::name).toList())
        + (columns.size() > NAMES_LISTED ? ", ..." : "");
  }

  /** Returns the values of a term, unless one is not finite. */
  static double[] requireFinite(double[] values, String term, List<String> columns, Table rows) {
    for (int row = 0; row < values.length; row++) {
      if (!Double.isFinite(values[row])) {
        List<String> cells = new ArrayList<>();
        for (String column : columns) {
          if (!column.equals(term)) {
            cells.add(column + " = " + rows.column(column).label(row));
          }
        }
        throw new InputException(
            term
                + " is "
                + (Double.isNaN(values[row]) ? "undefined" : values[row])
                + " at "
                + rows.where(row)
                + (cells.isEmpty() ? "" : ", where " + String.join(" and ", cells))
                + ". Correct or remove that row, or change the formula.");
      }
    }
    return values;
  }

  static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(Double.toString(value)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  static InputException onBothSides(String response) {
    return new InputException(
        "The response " + response + " is on both sides of the ~. Remove it from the right.");
  }
}
