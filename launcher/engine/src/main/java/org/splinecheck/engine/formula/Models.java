package org.splinecheck.engine.formula;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.CurveFunction;
import org.splinecheck.engine.ModelMatrix;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.expression.Parser;
import org.splinecheck.engine.expression.Source;
import org.splinecheck.spi.NamedCurve;

/** Makes models. A malformed formula is refused here, before any data are seen. */
public final class Models {
  private Models() {}

  /** Returns a linear model, read as R's {@code lm} reads it. */
  public static Model linear(String formula) {
    return new LinearModel(new Source(formula.strip()));
  }

  /** Returns a linear model whose columns are given. */
  public static Model given(String formula, ModelMatrix matrix) {
    return new TabulatedModel(new LinearModel(new Source(formula.strip())), matrix);
  }

  /** Returns the straight line of a table's second column on its first. */
  public static Model firstTwoColumns(Table table) {
    List<Column> columns = table.columns();
    if (columns.size() != 2) {
      List<Column> numeric = columns.stream().filter(column -> !column.isText()).toList();
      throw new InputException(
          "With no model given the data must have two columns, x and then y, but they have "
              + columns.size()
              + (columns.isEmpty() ? "" : ": " + Messages.names(table))
              + ". Name the response and the covariates, as in --model "
              + (numeric.size() < 2 ? "'y ~ x'" : "'" + line(numeric) + "'")
              + ".");
    }
    for (Column column : columns) {
      // Refuses a duplicate name, and text, which a formula would take as a factor.
      table.column(column.name()).numbers();
    }
    return linear(line(columns));
  }

  private static String line(List<Column> columns) {
    return Expression.quote(columns.get(1).name())
        + " ~ "
        + Expression.quote(columns.get(0).name());
  }

  /** Returns a nonlinear model, read as R's {@code nls} reads it, or a named curve. */
  public static Model curve(String formula, Map<String, NamedCurve> namedCurves) {
    Source source = new Source(formula.strip());
    Parser.Sides sides = Parser.formula(source);
    Quantity response = Outcomes.response(sides.left(), source);
    Node right = CurveCall.expand(sides.right(), source, namedCurves, true);
    if (sides.right().bare() instanceof Node.Call node
        && namedCurves.containsKey(node.function())) {
      CurveCall call = new CurveCall(node, namedCurves.get(node.function()), source);
      List<Slot> slots = call.slots().orElse(null);
      if (slots != null && slots.stream().allMatch(Slot::isFixed)) {
        throw source.error(
            node.at(),
            "The curve has no parameter left to fit",
            "Numbers here are held fixed. Starting values go in --start.");
      } else if (slots != null) {
        return new NamedCurveModel(
            source.text(),
            response,
            Quantity.of(call.covariate, source),
            NamedCurveModel.Definition.of(call),
            slots,
            Bounds.NONE);
      }
      right = call.spelt();
    }
    return new CurveModel(
        source.text(), response, Expression.of(right, source, namedCurves.keySet()), Bounds.NONE);
  }

  /**
   * Returns an expression with its named curves spelt out. A parameter that is not given keeps its
   * name.
   */
  public static String spellOut(String expression, Map<String, NamedCurve> namedCurves) {
    Source source = new Source(expression);
    Node typed = Parser.expression(source);
    Node spelt = CurveCall.expand(typed, source, namedCurves, false);
    // Compiled here, so that a mistake is shown in the text that was typed.
    Objects.requireNonNull(Expression.of(spelt, source, namedCurves.keySet()));
    return spelt.equals(typed) ? expression : spelt.bare().text();
  }

  /** Returns a nonlinear model written in Java, whose derivatives are found numerically. */
  public static Model lambda(
      String response, List<String> covariates, List<String> parameters, CurveFunction f) {
    return new LambdaModel(
        response, List.copyOf(covariates), List.copyOf(parameters), f, Bounds.NONE);
  }
}
