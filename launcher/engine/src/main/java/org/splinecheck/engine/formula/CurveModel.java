package org.splinecheck.engine.formula;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;

/** A curve typed as a formula, in which a name that is no column is a parameter. */
record CurveModel(String text, Quantity response, Expression mean, Bounds bounds) implements Model {
  static final int MAX_PARAMETERS = 100;

  @Override
  public List<String> columns(Table table) {
    Set<String> columns = new LinkedHashSet<>(response.columns(table));
    Map<String, String> covariates = covariates(table);
    columns.addAll(
        CurveParameters.withGroups(covariates.values(), slots(covariates, table), table));
    return List.copyOf(columns);
  }

  @Override
  public BoundModel bind(Table rows) {
    Map<String, String> covariates = covariates(rows);
    List<String> numeric =
        covariates.keySet().stream()
            .filter(mean::readsNumber)
            .map(rows::column)
            .filter(column -> !column.isText())
            .map(Column::name)
            .distinct()
            .toList();
    for (String column : numeric) {
      Messages.requireFinite(rows.column(column).numbers(), column, List.of(), rows);
    }
    CurveParameters parameters = new CurveParameters(slots(covariates, rows), bounds, rows);
    Expression fixed = mean.fixedOn(rows);
    BoundCurve.Right right =
        new BoundCurve.Right(
            numeric,
            List.copyOf(covariates.values()),
            table -> fixed.function(parameters.names(), parameters.bindings(table), table),
            () -> fixed.magnitudes(parameters.bindings(rows), rows));
    return new BoundCurve(response, right, parameters, rows);
  }

  @Override
  public Model within(Bounds limits) {
    return new CurveModel(text, response, mean, limits);
  }

  private List<Slot> slots(Map<String, String> covariates, Table table) {
    Map<String, String> groups = mean.groups();
    return mean.names(table).stream()
        .filter(name -> !covariates.containsKey(name))
        .map(name -> new Slot(name, name, groups.get(name), Double.NaN))
        .toList();
  }

  /** Returns the table's name for each name on the right that is a column. */
  private Map<String, String> covariates(Table table) {
    List<String> names = mean.names(table);
    Map<String, String> found = new LinkedHashMap<>();
    for (String name : names) {
      if (mean.readsCells(name)
          || (table.find(name).isPresent() && !mean.groups().containsKey(name))) {
        found.put(name, table.column(name).name());
      }
    }
    if (found.keySet().stream().noneMatch(mean::readsNumber)) {
      found.putAll(looseMatches(names.stream().filter(mean::readsNumber).toList(), table));
    }
    // After a and b, c and d, an e is a parameter like them.
    if (!names.contains("d")) {
      mean.refusePowerOfE(table);
    }
    for (String column : found.values()) {
      if (response.is(column, table)) {
        throw Messages.onBothSides(column);
      }
    }
    int parameters = names.size() - found.size();
    if (parameters == 0) {
      throw new InputException(
          "The curve '"
              + text
              + "' has no parameter, since every name in it is a column. Write parameters with"
              + " other names, as in 'y ~ a + b*x', or use --model for a linear formula.");
    } else if (parameters > MAX_PARAMETERS) {
      throw new InputException(
          "The curve has "
              + parameters
              + " parameters, and the limit is "
              + MAX_PARAMETERS
              + ". Use fewer, or use --model for a linear formula.");
    }
    return found;
  }

  private Map<String, String> looseMatches(List<String> names, Table table) {
    List<String> left = response.columns(table);
    Map<String, String> found = new LinkedHashMap<>();
    for (String name : names) {
      try {
        String column = table.column(name).name();
        if (!left.contains(column)) {
          found.put(name, column);
        }
      } catch (InputException noSuchColumn) {
        // It is a parameter.
      }
    }
    if (found.isEmpty()) {
      throw new InputException(
          "The right side of '"
              + text
              + "' names no column"
              + (names.isEmpty() ? "" : ", so " + String.join(", ", names) + " would be parameters")
              + ". Write the curve in terms of one of: "
              + Messages.names(table)
              + ".");
    }
    return found;
  }
}
