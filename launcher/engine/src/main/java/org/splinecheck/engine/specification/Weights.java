package org.splinecheck.engine.specification;

import java.util.List;
import java.util.Map;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;

/** The inverse variances: a column, or an expression of columns. */
public final class Weights {
  private final String text;
  private final Expression expression;

  Weights(String text) {
    this.text = text;
    this.expression = Expression.parse(text);
  }

  /** Returns the columns that it reads. */
  public List<String> columns(Table table) {
    return expression.columns(table);
  }

  /** Returns the weights, which are finite and not negative. */
  public double[] evaluate(Table rows) {
    double[] weights = expression.evaluate(rows, Map.of());
    for (int row = 0; row < weights.length; row++) {
      double weight = weights[row];
      if (!(weight >= 0) || Double.isInfinite(weight)) {
        throw new InputException(
            "The weight "
                + text
                + " is "
                + (weight < 0 ? "negative" : weight > 0 ? "infinite" : "undefined")
                + " on "
                + rows.where(row)
                + ". Change the expression so that every weight is finite and not"
                + " negative, or remove that row.");
      }
    }
    return weights;
  }
}
