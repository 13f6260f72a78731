package org.splinecheck.engine.specification;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;

/** The condition that a row must meet to be used. */
public final class Subset {
  private static final int VALUES_LISTED = 8;

  private final String text;
  private final Expression expression;

  Subset(String text) {
    this.text = text;
    this.expression = Expression.parse(text);
  }

  /** Returns the table's names of the columns that it reads. */
  public List<String> columns(Table table) {
    return expression.columns(table);
  }

  /** Returns 1 for each row that meets it, 0 for each that does not, and NaN if that is unknown. */
  public double[] evaluate(Table rows) {
    double[] truth = expression.evaluate(rows, Map.of());
    for (int row = 0; row < truth.length; row++) {
      if (truth[row] != 0 && truth[row] != 1 && !Double.isNaN(truth[row])) {
        throw new InputException(
            "The subset "
                + text
                + " is neither true nor false on "
                + rows.where(row)
                + ". Write a condition, such as dose < 50.");
      }
    }
    return truth;
  }

  /** Returns whether it rules out every row. */
  public boolean excludes(Table rows) {
    return Arrays.stream(evaluate(rows)).allMatch(truth -> truth == 0);
  }

  /** Returns the error for a table of which it keeps nothing. */
  public InputException keepsNothing(Table rows) {
    StringBuilder message = new StringBuilder("No row meets the subset " + text + ".");
    for (String name : columns(rows)) {
      List<String> values =
          IntStream.range(0, rows.rows())
              .mapToObj(rows.column(name)::label)
              .distinct()
              .limit(VALUES_LISTED + 1)
              .toList();
      message
          .append(" ")
          .append(name)
          .append(" is ")
          .append(String.join(", ", values))
          .append(values.size() > VALUES_LISTED ? ", ..." : ".");
    }
    return new InputException(message + " Change the condition.");
  }
}
