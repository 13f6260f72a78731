package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.CurveFunction;
import org.splinecheck.spi.MeanFunction;

/** A curve written in Java. */
record LambdaModel(
    String response,
    List<String> covariates,
    List<String> parameters,
    CurveFunction function,
    Bounds bounds)
    implements Model {

  LambdaModel {
    if (parameters.isEmpty() || new HashSet<>(parameters).size() < parameters.size()) {
      throw new InputException(
          "A curve needs parameters with distinct names, but was given " + parameters + ".");
    }
  }

  @Override
  public String text() {
    return response
        + " ~ f("
        + String.join(", ", covariates)
        + "; "
        + String.join(", ", parameters)
        + ")";
  }

  @Override
  public List<String> columns(Table table) {
    Set<String> columns = new LinkedHashSet<>();
    columns.add(table.column(response).name());
    for (String covariate : covariates) {
      columns.add(table.column(covariate).name());
    }
    return List.copyOf(columns);
  }

  @Override
  public BoundModel bind(Table rows) {
    Set<String> names = new LinkedHashSet<>();
    for (String covariate : covariates) {
      names.add(rows.column(covariate).name());
      Messages.requireFinite(rows.column(covariate).numbers(), covariate, List.of(), rows);
    }
    return new BoundCurve(
        Quantity.column(response),
        new BoundCurve.Right(List.copyOf(names), List.copyOf(names), this::at, Map::of),
        new CurveParameters(parameters.stream().map(Slot::free).toList(), bounds, rows),
        rows);
  }

  @Override
  public Model within(Bounds limits) {
    return new LambdaModel(response, covariates, parameters, function, limits);
  }

  private MeanFunction at(Table rows) {
    List<double[]> columns = new ArrayList<>();
    for (String covariate : covariates) {
      columns.add(rows.column(covariate).numbers());
    }
    return new LambdaMean(function, parameters, columns, rows.rows());
  }
}
