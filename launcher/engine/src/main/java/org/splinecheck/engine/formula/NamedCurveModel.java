package org.splinecheck.engine.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.expression.Source;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.NamedCurve;

/** A named curve. Its formula sees only its argument, so a column never hides a parameter. */
record NamedCurveModel(
    String text, Quantity response, Quantity argument, NamedCurve curve, Expression formula)
    implements Model {

  static Model of(Source source, Quantity response, Node.Call call, NamedCurve curve) {
    if (call.arguments().size() != 1 || !call.arguments().get(0).name().isEmpty()) {
      throw source.error(
          call.at(),
          curve.name() + " takes one argument, the covariate",
          "Write " + curve.name() + "(x), and give any starting values with --start.");
    }
    return new NamedCurveModel(
        source.text(),
        response,
        Quantity.of(call.arguments().get(0).value(), source),
        curve,
        Expression.parse(curve.formula()));
  }

  @Override
  public List<String> columns(Table table) {
    Set<String> columns = new LinkedHashSet<>(response.columns(table));
    for (String column : argument.columns(table)) {
      if (response.is(column, table)) {
        throw Messages.onBothSides(column);
      }
      columns.add(column);
    }
    return List.copyOf(columns);
  }

  @Override
  public BoundModel bind(Table rows) {
    double[] x = argument.finiteValues(rows);
    List<String> covariates = List.copyOf(new LinkedHashSet<>(argument.columns(rows)));
    return new BoundCurve(
        response, covariates, rows, table -> at(table == rows ? x : argument.values(table))) {
      @Override
      public List<double[]> guesses(double[] weights) {
        return curve.guesses(x, response(), weights);
      }

      @Override
      public boolean admits(double[] theta) {
        return curve.admits(theta);
      }
    };
  }

  private MeanFunction at(double[] x) {
    return formula.function(curve.parameters(), Map.of("x", x), x.length);
  }
}
