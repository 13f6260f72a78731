package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Arguments;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.expression.Source;

/**
 * What the operators of a linear formula join: a column, a transform, a polynomial, a spline or a
 * factor.
 *
 * @param label its part of a coefficient's name
 * @param quantity its values; for a polynomial, those of the first power
 * @param isDeclaredFactor whether it was written as {@code factor(g)}
 * @param products as numbers, its columns, each a product of powers
 * @param spline the basis that it is expanded in, if it was written as {@code ns(x)} or {@code
 *     bs(x)}
 * @param cut the intervals that make it a factor, if it was written as {@code cut(x)}
 */
record Variable(
    String label,
    Quantity quantity,
    boolean isDeclaredFactor,
    List<List<Power>> products,
    @Nullable RegressionSpline spline,
    @Nullable Cut cut) {
  static final int MAX_DEGREE = 30;

  Variable(String label, Quantity quantity, boolean isDeclaredFactor, List<List<Power>> products) {
    this(label, quantity, isDeclaredFactor, products, null, null);
  }

  /** A whole power, kept apart from its base so that the base can be centred. */
  record Power(Quantity base, int exponent) {}

  static Variable column(String name) {
    Quantity column = Quantity.column(name);
    return new Variable(
        Expression.quote(name), column, false, List.of(List.of(new Power(column, 1))));
  }

  static Variable of(Node node, Source source) {
    if (node instanceof Node.Call call) {
      if (call.function().equals("poly") && !call.arguments().isEmpty()) {
        return polynomial(call, source);
      } else if (call.function().equals("factor") || call.function().equals("as.factor")) {
        return factor(call, source);
      } else if (call.function().equals("ns") || call.function().equals("bs")) {
        boolean isNatural = call.function().equals("ns");
        Arguments arguments =
            new Arguments(
                call,
                source,
                RegressionSpline.argumentNames(isNatural),
                call.function() + "(x, df = 4) or " + call.function() + "(x, knots = c(2, 5))");
        return new Variable(
            call.text(),
            Quantity.of(arguments.get("x"), source),
            false,
            List.of(),
            RegressionSpline.of(arguments, isNatural),
            null);
      } else if (call.function().equals("cut")) {
        Arguments arguments =
            new Arguments(call, source, Cut.ARGUMENT_NAMES, "cut(x, 3) or cut(x, c(0, 10, Inf))");
        return new Variable(
            call.text(),
            Quantity.of(arguments.get("x"), source),
            true,
            List.of(),
            null,
            Cut.of(arguments));
      }
    }
    Quantity quantity = Quantity.of(node, source);
    return new Variable(node.text(), quantity, false, List.of(powers(node, 1, source)));
  }

  boolean isFactor(Table table) {
    if (isDeclaredFactor || products.size() != 1 || !quantity.isColumn()) {
      return isDeclaredFactor;
    }
    return !label.startsWith("poly(") && table.column(quantity.label()).isText();
  }

  private static Variable factor(Node.Call call, Source source) {
    if (call.arguments().size() != 1 || !call.arguments().get(0).name().isEmpty()) {
      throw source.error(call.at(), "factor takes one argument", "Write it as in factor(g).");
    }
    if (call.arguments().get(0).value() instanceof Node.Call inner
        && inner.function().equals("cut")) {
      return of(inner, source);
    }
    Quantity quantity = Quantity.of(call.arguments().get(0).value(), source);
    return new Variable(call.text(), quantity, true, List.of());
  }

  private static Variable polynomial(Node.Call call, Source source) {
    List<Node.Argument> arguments = call.arguments();
    int degree = 0;
    for (Node.Argument argument : arguments.subList(1, arguments.size())) {
      Node value = argument.value();
      if (argument.name().equals("raw")) {
        if (!List.of("TRUE", "T", "true").contains(value.text())) {
          throw source.error(
              value.at(),
              "poly always gives raw powers",
              "Leave out raw: orthogonal polynomials would give the same test.");
        }
      } else if (degree == 0
          && List.of("", "degree").contains(argument.name())
          && wholePower(value) > 0) {
        degree = wholePower(value);
      } else {
        throw source.error(
            value.at(),
            "poly takes one covariate, and one degree from 1 to " + MAX_DEGREE,
            "Write it as in poly(x, 2).");
      }
    }
    Node base = arguments.get(0).value();
    if (!List.of("", "x").contains(arguments.get(0).name())) {
      throw source.error(base.at(), "poly takes its covariate first", "Write it as in poly(x, 2).");
    }
    Quantity quantity = Quantity.of(base, source);
    List<List<Power>> products = new ArrayList<>();
    for (int k = 1; k <= Math.max(1, degree); k++) {
      products.add(powers(base, k, source));
    }
    return new Variable(call.text(), quantity, false, products);
  }

  /** Splits node^exponent into powers, so that I(x^2), I(x*x) and poly(x, 2) share the base x. */
  private static List<Power> powers(Node whole, int exponent, Source source) {
    Node node = whole.bare();
    if (node instanceof Node.Call call && call.function().equals("I")) {
      return powers(call.arguments().get(0).value(), exponent, source);
    }
    if (node instanceof Node.Chain chain) {
      Node.Link link = chain.links().get(0);
      int inner = link.operator().equals("^") ? wholePower(link.operand()) : 0;
      if (inner > 0 && inner * exponent <= MAX_DEGREE) {
        return powers(chain.first(), inner * exponent, source);
      } else if (isProductOfVariables(chain)) {
        List<Power> product = new ArrayList<>(powers(chain.first(), exponent, source));
        for (Node.Link factor : chain.links()) {
          product.addAll(powers(factor.operand(), exponent, source));
        }
        return product;
      }
    }
    return List.of(new Power(Quantity.of(node, source), exponent));
  }

  private static boolean isProductOfVariables(Node.Chain chain) {
    for (Node.Link link : chain.links()) {
      if (!link.operator().equals("*") || link.operand() instanceof Node.Literal) {
        return false;
      }
    }
    return !(chain.first() instanceof Node.Literal);
  }

  /** Returns a literal power from 1 to the greatest degree, or else 0. */
  static int wholePower(Node node) {
    return node.bare() instanceof Node.Literal literal
            && literal.value() <= MAX_DEGREE
            && literal.value() == Math.rint(literal.value())
        ? (int) literal.value()
        : 0;
  }
}
