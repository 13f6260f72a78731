package org.splinecheck.engine.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splinecheck.api.InputException;

/** The arguments of a call, matched to a function's own as R does: by name, and then in order. */
public final class Arguments {
  private final Node.Call call;
  private final Source source;
  private final String example;
  private final Map<String, Node> given = new HashMap<>();

  /**
   * Matches the arguments.
   *
   * @param example a correct call, for messages
   * @throws InputException if there are too many, or one has an unknown name
   */
  public Arguments(Node.Call call, Source source, List<String> names, String example) {
    this.call = call;
    this.source = source;
    this.example = example;
    List<String> open = new ArrayList<>(names);
    for (Node.Argument argument : call.arguments()) {
      String name = argument.name();
      if (open.remove(name)) {
        given.put(name, argument.value());
      } else if (names.contains(name)) {
        throw error(argument.value(), name + " is given twice");
      } else if (!name.isEmpty()) {
        throw source.error(
            argument.value().at(),
            call.function() + " has no argument '" + name + "'",
            "Its arguments are " + String.join(", ", names) + ". Write == to compare.");
      }
    }
    for (Node.Argument argument : call.arguments()) {
      if (argument.name().isEmpty() && open.isEmpty()) {
        String most = names.size() == 1 ? "one argument" : "at most " + names.size() + " arguments";
        throw error(call, call.function() + " takes " + most);
      } else if (argument.name().isEmpty()) {
        given.put(open.remove(0), argument.value());
      }
    }
  }

  /** Returns an argument, if it was given. */
  public Optional<Node> find(String name) {
    return Optional.ofNullable(given.get(name));
  }

  /** Returns an argument that must be given. */
  public Node get(String name) {
    return find(name)
        .orElseThrow(() -> error(call, call.function() + " needs its argument " + name));
  }

  /** Returns an argument that is TRUE or FALSE. */
  public boolean flag(String name, boolean otherwise) {
    Node node = given.get(name);
    if (node != null && !isFlag(node)) {
      throw error(node, name + " must be TRUE or FALSE");
    }
    return node == null ? otherwise : node.text().regionMatches(true, 0, "T", 0, 1);
  }

  /** Returns whether a node is TRUE or FALSE, in R's or Python's spelling. */
  public static boolean isFlag(Node node) {
    return List.of("T", "F", "TRUE", "FALSE", "true", "false", "True", "False")
        .contains(node.text());
  }

  /** Returns an argument that is a number, or a list of them; none if it is absent. */
  public double[] numbers(String name) {
    return find(name).stream()
        .flatMap(node -> Lists.elements(node, source).stream())
        .mapToDouble(node -> number(name, node))
        .toArray();
  }

  private double number(String name, Node node) {
    Expression expression = Expression.of(node, source, List.of());
    if (!List.of("Inf").containsAll(expression.names())) {
      throw error(node, name + " must be given in numbers");
    }
    return expression.evaluate(Map.of("Inf", Double.POSITIVE_INFINITY));
  }

  /** Returns an argument that is a whole number within limits. */
  public int whole(String name, int least, int most, int otherwise) {
    double[] value = numbers(name);
    if (given.containsKey(name)
        && !(value.length == 1 && value[0] >= least && value[0] <= most && value[0] % 1 == 0)) {
      throw error(get(name), name + " must be a whole number from " + least + " to " + most);
    }
    return value.length == 0 ? otherwise : (int) value[0];
  }

  /** Returns an error at a node, with the example as the remedy. */
  public InputException error(Node node, String problem) {
    return source.error(node.at(), problem, "Write it as in " + example + ".");
  }
}
