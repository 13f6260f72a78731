package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splinecheck.engine.expression.Arguments;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.expression.Parser;
import org.splinecheck.engine.expression.Source;
import org.splinecheck.spi.NamedCurve;

/**
 * A call of a named curve. After the covariate come either all of the parameters, in order as in
 * R's {@code SSlogis(x, Asym, xmid, scal)}, or some by name: {@code logistic4(x, bottom = 0,
 * ec50[drug])}.
 */
final class CurveCall {
  final NamedCurve curve;
  final Node covariate;

  private final Source source;
  private final Arguments arguments;

  CurveCall(Node.Call call, NamedCurve curve, Source source) {
    this.curve = curve;
    this.source = source;
    List<String> names = new ArrayList<>(curve.parameters());
    names.add(0, "x");
    String example = curve.name() + "(x) or " + curve.name() + "(" + String.join(", ", names) + ")";
    List<Node.Argument> named = new ArrayList<>();
    for (Node.Argument argument : call.arguments()) {
      String name = argument.name().equals("input") ? "x" : argument.name();
      if (name.isEmpty() && !named.isEmpty() && call.arguments().size() < names.size()) {
        name = stem(argument.value());
        if (!curve.parameters().contains(name)) {
          throw source.error(
              argument.value().at(),
              "It is not clear which parameter of " + curve.name() + " this is",
              "Give all of "
                  + String.join(", ", curve.parameters())
                  + " in order, or name it, as in "
                  + names.get(1)
                  + " = 0. Starting values go in --start.");
        }
      }
      named.add(new Node.Argument(name, argument.value()));
    }
    arguments =
        new Arguments(new Node.Call(call.function(), named, call.at()), source, names, example);
    covariate = arguments.get("x");
  }

  private static String stem(Node node) {
    return node instanceof Node.Indexed indexed
        ? indexed.parameter().name()
        : node instanceof Node.Name name ? name.name() : "";
  }

  /** Returns the slots, unless one holds a calculation or two share a name. */
  Optional<List<Slot>> slots() {
    List<Slot> slots = new ArrayList<>();
    for (String symbol : curve.parameters()) {
      Node node = value(symbol).bare();
      if (!stem(node).isEmpty()) {
        slots.add(
            new Slot(
                symbol,
                stem(node),
                node instanceof Node.Indexed indexed ? indexed.group().name() : null,
                Double.NaN));
      } else if (Expression.of(node, source, List.of()).names().isEmpty()) {
        double constant = arguments.numbers(symbol)[0];
        if (!Double.isFinite(constant)) {
          throw arguments.error(node, symbol + " must be a finite number");
        }
        slots.add(new Slot(symbol, symbol, null, constant));
      }
    }
    return slots.stream().map(Slot::name).distinct().count() == curve.parameters().size()
        ? Optional.of(slots)
        : Optional.empty();
  }

  private Node value(String symbol) {
    return arguments.find(symbol).orElse(new Node.Name(symbol, false, covariate.at()));
  }

  /** Returns the curve's formula with the arguments in their places. */
  Node spelt() {
    return Parser.expression(new Source(curve.formula()))
        .rewritten(
            node ->
                node instanceof Node.Name name
                    ? enclosed(name.is("x") ? covariate : value(name.name()))
                    : node);
  }

  private static Node enclosed(Node node) {
    return node instanceof Node.Chain || node instanceof Node.Signed || node instanceof Node.Not
        ? new Node.Group(node, node.at())
        : node;
  }

  /**
   * Spells out the named curves in an expression.
   *
   * @param onlyWhole whether to leave those that do not give all their parameters
   */
  static Node expand(
      Node expression, Source source, Map<String, NamedCurve> curves, boolean onlyWhole) {
    return expression.rewritten(
        node -> {
          if (node instanceof Node.Call call) {
            NamedCurve curve = curves.get(call.function());
            if (curve != null
                && (!onlyWhole || call.arguments().size() > curve.parameters().size())) {
              return new Node.Group(new CurveCall(call, curve, source).spelt(), call.at());
            }
          }
          return node;
        });
  }
}
