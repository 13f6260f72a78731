package org.splinecheck.engine.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;

/** The names that a study's expressions can use in one cell: columns, and the varied values. */
record Scope(Table table, Map<String, Double> vary) {
  /** The values that a quantity may take. */
  record Range(String words, DoublePredicate holds) {
    static final Range FINITE = new Range("finite", value -> true);
    static final Range POSITIVE = new Range("above 0", value -> value > 0);
    static final Range NOT_NEGATIVE = new Range("0 or more", value -> value >= 0);
    static final Range COUNT =
        new Range("a whole number above 0", value -> value >= 1 && value == Math.rint(value));
    static final Range WITHIN_ONE = new Range("from -1 to 1", value -> Math.abs(value) <= 1);
    static final Range CORRELATION = new Range("between -1 and 1", value -> Math.abs(value) < 1);

    boolean admits(double value) {
      return Double.isFinite(value) && holds.test(value);
    }
  }

  /** Returns the value of a quantity at each row. */
  double[] values(String what, String text, Range range) {
    Expression expression = Expression.parse(text);
    if (!vary.containsKey("e")) {
      expression.refusePowerOfE(table);
    }
    for (String name : expression.names()) {
      if (!vary.containsKey(name) && table.find(name).isEmpty()) {
        throw new InputException(
            what
                + " uses '"
                + name
                + "', which has no value. List its values under vary, or use one of: "
                + Stream.concat(table.columns().stream().map(Column::name), vary.keySet().stream())
                    .collect(Collectors.joining(", "))
                + ".");
      }
    }
    double[] values = expression.evaluate(table, vary);
    for (int row = 0; row < values.length; row++) {
      if (!range.admits(values[row])) {
        throw refusal(what, range, values[row], where(expression.names(), row));
      }
    }
    return values;
  }

  /** Returns the value of a quantity that is the same for all the rows. */
  double value(String what, String text, Range range) {
    for (String name : Expression.parse(text).names()) {
      if (!vary.containsKey(name) && table.find(name).isPresent()) {
        throw new InputException(
            what
                + " is one number for all rows, so it cannot use "
                + name
                + ". Use a number or a varied name.");
      }
    }
    return values(what, text, range)[0];
  }

  private String where(List<String> names, int row) {
    return names.stream()
        .map(
            name ->
                name
                    + " = "
                    + plain(
                        vary.containsKey(name)
                            ? vary.get(name)
                            : table.column(name).numbers()[row]))
        .collect(Collectors.joining(", "));
  }

  private static InputException refusal(String what, Range range, double value, String where) {
    return new InputException(
        what
            + " must be "
            + range.words()
            + ", but it is "
            + plain(value)
            + (where.isEmpty()
                ? "."
                : " where " + where + ". Change it, or leave out that value."));
  }

  static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
