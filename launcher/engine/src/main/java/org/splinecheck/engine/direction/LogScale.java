package org.splinecheck.engine.direction;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.rows.Coordinate;

/** When a covariate is worth looking at on the log scale too, and what that scale is. */
public final class LogScale {
  private static final double LEAST_RATIO = 20;
  private static final double UNEVEN = 0.25;

  private LogScale() {}

  /**
   * Returns whether x ≥ 0 spans a factor of 20, and either the formula takes its log or log x is
   * more than twice as even as an uneven x.
   */
  public static boolean suits(Coordinate x, Cases cases) {
    double[] distinct = x.distinct();
    int first = distinct[0] == 0 ? 1 : 0;
    if (distinct[0] < 0
        || distinct.length < 3
        || distinct[distinct.length - 1] < LEAST_RATIO * distinct[first]) {
      return false;
    }
    if (isInFormula(x, cases)) {
      return true;
    }
    double unevenness = unevenness(distinct);
    return unevenness > UNEVEN && unevenness > 2 * unevenness(floored(logs(distinct)));
  }

  /** Returns whether the right of the formula takes a logarithm, to any base, of something in x. */
  static boolean isInFormula(Coordinate x, Cases cases) {
    String formula = cases.formula();
    return LogCalls.names(formula).stream().anyMatch(name -> is(x, name, cases.data()));
  }

  private static boolean is(Coordinate x, String name, Table data) {
    try {
      return data.column(name).name().equals(x.name());
    } catch (InputException parameter) {
      return false;
    }
  }

  /** Returns the largest gap between ascending values, scaled to [0, 1], and an even grid. */
  private static double unevenness(double[] ascending) {
    int last = ascending.length - 1;
    double largest = 0;
    for (int i = 1; i < last; i++) {
      double share = (ascending[i] - ascending[0]) / (ascending[last] - ascending[0]);
      largest = Math.max(largest, Math.abs(share - (double) i / last));
    }
    return largest;
  }

  /** Returns the name of the log of a covariate, which is also an expression for it. */
  public static String nameOf(String column) {
    return "log(" + Expression.quote(column) + ")";
  }

  /** Returns whether an expression is the logarithm of a column, to some base. */
  static boolean isNameOf(String expression, String column) {
    int open = expression.indexOf('(');
    return open > 0
        && List.of("log", "log2", "log10", "ln").contains(expression.substring(0, open))
        && nameOf(column).equals("log" + expression.substring(open));
  }

  /** Returns the log of a covariate. */
  static Coordinate of(Coordinate x, Table rows) {
    return coordinate(nameOf(x.name()), x.columns(), table -> logs(x.at(table)), rows);
  }

  /**
   * Returns a function as a coordinate, on which log 0 is one median step below the least value.
   */
  static Coordinate coordinate(
      String name, List<String> columns, Function<Table, double[]> function, Table rows) {
    double[] values = function.apply(rows);
    double floor = floor(values);
    for (int row = 0; row < values.length; row++) {
      if (!Double.isFinite(Math.max(values[row], floor))) {
        throw new InputException(
            name
                + " is not finite on "
                + rows.where(row)
                + ". Smooth along another expression, or remove that row.");
      }
    }
    return new Coordinate(name, columns, table -> raised(function.apply(table), floor), rows);
  }

  private static double[] logs(double[] values) {
    return Arrays.stream(values).map(Math::log).toArray();
  }

  private static double[] floored(double[] values) {
    return raised(values, floor(values));
  }

  private static double[] raised(double[] values, double floor) {
    return Arrays.stream(values).map(value -> Math.max(value, floor)).toArray();
  }

  private static double floor(double[] values) {
    if (Arrays.stream(values).noneMatch(value -> value == Double.NEGATIVE_INFINITY)) {
      return Double.NEGATIVE_INFINITY;
    }
    double[] finite = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    double[] steps =
        IntStream.range(1, finite.length)
            .mapToDouble(i -> finite[i] - finite[i - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0
        ? Double.NEGATIVE_INFINITY
        : finite[0] - 0.5 * (steps[(steps.length - 1) / 2] + steps[steps.length / 2]);
  }
}
