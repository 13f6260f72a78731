package org.splinecheck.engine.expression;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/** R's ways to write a list of values: {@code c(1, 5)}, {@code 1:5} and {@code seq(0, 9, 3)}. */
final class Lists {
  private static final int LONGEST = 1000;

  private Lists() {}

  /** Returns the elements of a list, or else the node itself. */
  static List<Node> elements(Node node, Source source) {
    if (node.bare() instanceof Node.Call call && call.function().equals("c")) {
      return call.arguments().stream()
          .flatMap(argument -> elements(argument.value(), source).stream())
          .toList();
    } else if (node.bare() instanceof Node.Call call && call.function().equals("seq")) {
      return sequence(call, source);
    } else if (node.bare() instanceof Node.Chain chain
        && chain.links().size() == 1
        && chain.links().get(0).operator().equals(":")) {
      List<Node.Argument> ends =
          List.of(
              new Node.Argument("", chain.first()),
              new Node.Argument("", chain.links().get(0).operand()));
      return sequence(new Node.Call("seq", ends, chain.at()), source);
    }
    return List.of(node);
  }

  /** It steps in decimals, so that seq(0, 1, 0.1) holds the 0.3 of a file. */
  private static List<Node> sequence(Node.Call call, Source source) {
    Arguments arguments =
        new Arguments(call, source, List.of("from", "to", "by"), "1:5 or seq(0, 10, 2)");
    BigDecimal from = number(arguments, "from");
    BigDecimal way = number(arguments, "to").subtract(from);
    BigDecimal by =
        arguments.find("by").isPresent()
            ? number(arguments, "by")
            : BigDecimal.valueOf(way.signum() < 0 ? -1 : 1);
    double steps = by.signum() == 0 ? -1 : way.divide(by, 0, RoundingMode.FLOOR).doubleValue();
    if (steps < 0 || steps >= LONGEST) {
      throw arguments.error(call, "A sequence must reach its end within " + LONGEST + " values");
    }
    return IntStream.rangeClosed(0, (int) steps)
        .mapToObj(k -> from.add(by.multiply(BigDecimal.valueOf(k))))
        .<Node>map(value -> new Node.Literal(value.doubleValue(), call.at()))
        .toList();
  }

  private static BigDecimal number(Arguments arguments, String name) {
    double[] value = arguments.numbers(name);
    if (value.length != 1 || !Double.isFinite(value[0])) {
      throw arguments.error(arguments.get(name), name + " must be one finite number");
    }
    return BigDecimal.valueOf(value[0]);
  }
}
