package org.splinecheck.engine.formula;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.spi.NamedCurve;

/** A named curve. Its formula sees only its argument, so a column never hides a parameter. */
record NamedCurveModel(
    String text,
    Quantity response,
    Quantity argument,
    Definition definition,
    List<Slot> slots,
    Bounds bounds)
    implements Model {

  /** A curve with its expressions compiled, and its equation in the user's names. */
  record Definition(
      NamedCurve curve,
      String equation,
      Expression formula,
      Map<String, Expression> changes,
      List<Expression> derived) {
    static Definition of(CurveCall call) {
      NamedCurve curve = call.curve;
      Map<String, Expression> changes = new HashMap<>();
      curve.rescaling().forEach((symbol, change) -> changes.put(symbol, Expression.parse(change)));
      return new Definition(
          curve,
          call.spelt().text(),
          Expression.parse(curve.formula()),
          changes,
          curve.derived().stream().map(each -> Expression.parse(each.formula())).toList());
    }
  }

  @Override
  public Model within(Bounds limits) {
    return new NamedCurveModel(text, response, argument, definition, slots, limits);
  }

  @Override
  public List<String> columns(Table table) {
    Set<String> columns = new LinkedHashSet<>(response.columns(table));
    for (String column : CurveParameters.withGroups(argument.columns(table), slots, table)) {
      if (response.is(column, table)) {
        throw Messages.onBothSides(column);
      }
      columns.add(column);
    }
    return List.copyOf(columns);
  }

  @Override
  public BoundModel bind(Table rows) {
    return BoundNamedCurve.of(this, rows);
  }
}
