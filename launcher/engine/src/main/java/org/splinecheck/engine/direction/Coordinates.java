package org.splinecheck.engine.direction;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.formula.Predictions;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.reduction.Grouping;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.rows.Coordinate;
import org.splinecheck.engine.specification.SmoothTerm;
import org.splinecheck.spi.Link;

/** Makes the coordinates that are not plain columns of numbers. */
final class Coordinates {
  private Coordinates() {}

  /** Returns the coordinate that an item of {@code smooth} names. */
  static Coordinate named(SmoothTerm term, Cases cases, Supplier<NullFit> fit, boolean takesText) {
    if (term.isFitted()) {
      return fitted(fit.get());
    }
    Table data = cases.data();
    Optional<String> column = term.column(data);
    if (column.isPresent()) {
      return takesText && data.column(column.get()).isText()
          ? levels(column.get(), data)
          : cases.coordinate(column.get());
    }
    Expression expression = Expression.parse(term.text());
    return LogScale.coordinate(
        expression.toString(),
        expression.columns(data),
        rows -> expression.evaluate(rows, Map.of()),
        data);
  }

  /** Returns the model's numeric covariates, or else the link of given predictions. */
  static List<Coordinate> ofModel(Cases cases, Supplier<NullFit> fit) {
    Predictions predictions = cases.specification().predictions().orElse(null);
    if (predictions == null) {
      return cases.model().numericCovariates().stream().map(cases::coordinate).toList();
    }
    Link link = fit.get().family().orElseThrow().choice().link();
    String name =
        link.equals(Link.IDENTITY)
            ? predictions.label()
            : link.name() + "(" + predictions.label() + ")";
    return List.of(
        new Coordinate(name, cases.model().covariates(), fit.get().predictor(), cases.data()));
  }

  /** Returns the null model's fitted values. */
  static Coordinate fitted(NullFit fit) {
    Cases cases = fit.cases();
    return new Coordinate(
        SmoothTerm.FITTED, cases.model().covariates(), fit.predictor(), cases.data());
  }

  /** Returns a column's levels, numbered in the order of their labels; -1 is one that is new. */
  static Coordinate levels(String name, Table data) {
    Column column = data.column(name);
    List<String> labels =
        Arrays.stream(Grouping.of(List.of(Grouping.keys(column))).firstRows())
            .mapToObj(column::label)
            .sorted()
            .toList();
    return new Coordinate(
        name,
        List.of(name),
        rows -> {
          Column cells = rows.column(name);
          Grouping groups = Grouping.of(List.of(Grouping.keys(cells)));
          int[] numbers =
              Arrays.stream(groups.firstRows())
                  .map(row -> Math.max(-1, Collections.binarySearch(labels, cells.label(row))))
                  .toArray();
          return Arrays.stream(groups.ids()).mapToDouble(id -> numbers[id]).toArray();
        },
        data);
  }
}
