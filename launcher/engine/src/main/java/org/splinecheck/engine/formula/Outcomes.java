package org.splinecheck.engine.formula;

import java.util.List;
import java.util.Optional;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.expression.Source;

/** A response written as {@code cbind(successes, failures)}. */
public final class Outcomes {
  private final Node.Call call;
  private final Source source;

  private Outcomes(Node.Call call, Source source) {
    if (call.arguments().size() != 2) {
      throw source.error(
          call.at(),
          "cbind takes the successes and the failures",
          "Write it as in cbind(died, n - died).");
    }
    this.call = call;
    this.source = source;
  }

  /** Returns the outcomes, if that is what the left of a formula is. */
  public static Optional<Outcomes> of(Node left, Source source) {
    return left.bare() instanceof Node.Call call && call.function().equals("cbind")
        ? Optional.of(new Outcomes(call, source))
        : Optional.empty();
  }

  /** Returns the left of a formula as a quantity; that of outcomes is the share of successes. */
  static Quantity response(Node left, Source source) {
    if (left.bare() instanceof Node.Call call
        && List.of("factor", "as.factor").contains(call.function())) {
      throw source.error(
          call.at(),
          "A response takes no " + call.function() + "()",
          "With --family binomial, name a column of 0 and 1 or of two words as it is, or else the"
              + " success, as in 'y == 2 ~ x'.");
    }
    return of(left, source)
        .map(outcomes -> new Quantity(outcomes.share(), left.bare().text(), false))
        .orElseGet(() -> Quantity.of(left, source));
  }

  /** Returns the share of successes. */
  public Expression share() {
    return Expression.of(joined(count(0), "/", joined(count(0), "+", count(1))), source, List.of());
  }

  private Node count(int argument) {
    return new Node.Group(call.arguments().get(argument).value(), call.at());
  }

  private Node joined(Node first, String operator, Node second) {
    return new Node.Group(
        new Node.Chain(first, List.of(new Node.Link(operator, second, call.at()))), call.at());
  }

  /** Returns the number of trials in each row. */
  public double[] trials(Table rows) {
    double[] trials = new double[rows.rows()];
    for (Node.Argument argument : call.arguments()) {
      Quantity count = Quantity.of(argument.value(), source);
      double[] values = count.finiteValues(rows);
      for (int row = 0; row < values.length; row++) {
        if (values[row] < 0) {
          throw new InputException(
              count.label()
                  + " is "
                  + Column.ofNumbers("", values).label(row)
                  + " on "
                  + rows.where(row)
                  + ", but a count cannot be negative. Correct that row, and check that the"
                  + " response is cbind(successes, failures).");
        }
        trials[row] += values[row];
      }
    }
    return trials;
  }
}
