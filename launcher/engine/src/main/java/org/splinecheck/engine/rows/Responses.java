package org.splinecheck.engine.rows;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.reduction.Grouping;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.spi.Family;

/** Reads a response as its family takes it, and refuses one that the family cannot have. */
public final class Responses {
  private Responses() {}

  /** Returns the weights times any trials; null if there are neither. */
  static double @Nullable [] weights(Specification specification, Table data) {
    double[] given =
        specification.find(OptionKey.WEIGHTS).map(each -> each.evaluate(data)).orElse(null);
    double[] trials = specification.outcomes().map(each -> each.trials(data)).orElse(null);
    if (given != null && trials != null) {
      Arrays.setAll(trials, row -> trials[row] * given[row]);
    }
    return trials != null ? trials : given;
  }

  /** Returns the response's column, if it is text that stands for failure and success. */
  private static Optional<Column> words(Specification specification, Table data) {
    return specification.family().filter(each -> each.family().isProportion()).isEmpty()
        ? Optional.empty()
        : specification.responseColumn().map(data::column).filter(Column::isText);
  }

  /** Returns the value of a text response that counts as a success: the later of the two. */
  public static Optional<String> success(Specification specification, Table data) {
    return words(specification, data).map(column -> success(column, data));
  }

  private static String success(Column column, Table data) {
    int[] firsts = Grouping.of(List.of(Grouping.keys(column))).firstRows();
    List<String> values = Arrays.stream(firsts).mapToObj(column::label).toList();
    if (values.stream().allMatch(value -> value.matches("(?i)true|false"))) {
      return "TRUE";
    } else if (values.size() == 1) {
      throw new InputException(
          column.name()
              + " is '"
              + values.get(0)
              + "' in every row. A yes-or-no response needs rows of both kinds.");
    } else if (values.size() > 2) {
      throw new InputException(
          column.name()
              + " is '"
              + values.get(2)
              + "' on "
              + data.where(firsts[2])
              + ", a third value beside '"
              + values.get(0)
              + "' and '"
              + values.get(1)
              + "'. Correct that row, or name the success, as in '"
              + Expression.quote(column.name())
              + " == \""
              + values.get(0)
              + "\" ~ x'.");
    }
    // As R sorts in an English locale: case only breaks ties, lower case first.
    return Collections.max(
        values, String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.reverseOrder()));
  }

  /** Returns the rows with a text response as 0 and 1. */
  static Table coded(Specification specification, Table data) {
    Column column = words(specification, data).orElse(null);
    if (column == null) {
      return data;
    }
    String success = success(column, data);
    boolean truth = success.equals("TRUE");
    double[] values = new double[data.rows()];
    for (int row = 0; row < values.length; row++) {
      String cell = column.label(row);
      values[row] = cell.equals(success) || (truth && cell.equalsIgnoreCase(success)) ? 1 : 0;
    }
    return data.with(Column.ofNumbers(column.name(), values));
  }

  /** Refuses the first row whose response the family cannot have. */
  static void check(Cases cases, Family family) {
    double[] response = cases.response();
    double[] trials =
        cases.specification().outcomes().map(each -> each.trials(cases.data())).orElse(null);
    for (int row = 0; row < response.length; row++) {
      double weight = trials == null ? cases.weights().weight(row) : trials[row];
      Optional<String> objection = family.objection(response[row], weight);
      if (objection.isPresent()) {
        throw new InputException(
            (trials == null ? "" : "The share of successes in ")
                + cases.model().responseName()
                + " is "
                + Column.ofNumbers("", response).label(row)
                + " on "
                + cases.data().where(row)
                + ", but "
                + (trials == null ? codes(cases, family).or(() -> objection) : objection).get()
                + ".");
      }
    }
  }

  /** Returns what to say of a yes-or-no response that is coded by two other whole numbers. */
  private static Optional<String> codes(Cases cases, Family family) {
    double[] values = Arrays.stream(cases.response()).distinct().limit(3).sorted().toArray();
    if (!family.isProportion()
        || values.length != 2
        || Arrays.stream(values).anyMatch(value -> value != Math.rint(value))) {
      return Optional.empty();
    }
    return Optional.of(
        "yes or no is coded as 1 or 0. Name the success, as in '"
            + cases.specification().responseColumn().map(Expression::quote).orElse("y")
            + " == "
            + Column.ofNumbers("", values).label(1)
            + " ~ x'");
  }
}
