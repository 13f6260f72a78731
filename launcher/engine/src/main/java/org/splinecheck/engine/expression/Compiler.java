package org.splinecheck.engine.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Flattens a tree into steps, and refuses what is not arithmetic. */
final class Compiler {
  final List<Step> steps = new ArrayList<>();
  final List<Reference> references = new ArrayList<>();
  final Source source;
  boolean quotesPi;

  /** The places of a bare e: as the base of a power, and anywhere. */
  final List<Integer> powersOfE = new ArrayList<>();

  int usesOfE;

  private final List<Integer> inputSteps = new ArrayList<>();
  private final Functions functions;

  Compiler(Source source, Collection<String> curves) {
    this.source = source;
    this.functions = new Functions(this, curves);
  }

  /** Returns the step that gives a node's value. For the whole tree, that is the last one. */
  int compile(Node node) {
    if (node instanceof Node.Literal literal) {
      return literal(literal.value());
    } else if (node instanceof Node.Name name) {
      return name(name);
    } else if (node instanceof Node.Indexed indexed) {
      return input(new Reference.PerLevel(indexed.parameter().name(), indexed.group().name()));
    } else if (node instanceof Node.Text) {
      throw source.error(
          node.at(),
          "Quoted text can only be compared with a column",
          "Write it as in site == \"A\". An odd name goes in backticks, as in `body mass`.");
    } else if (node instanceof Node.Signed signed) {
      int operand = compile(signed.operand());
      return signed.negative() ? apply(Operation.NEGATE, operand) : operand;
    } else if (node instanceof Node.Not not) {
      return apply(Operation.NOT, compile(not.operand()));
    } else if (node instanceof Node.Chain chain) {
      return chain(chain);
    } else if (node instanceof Node.Call call) {
      return functions.compile(call);
    }
    return compile(node.bare());
  }

  int literal(double value) {
    return add(new Step(Operation.LITERAL, 0, 0, value));
  }

  int apply(Operation operation, int a) {
    return apply(operation, a, a);
  }

  int apply(Operation operation, int a, int b) {
    return add(new Step(operation, a, b, 0));
  }

  int quantile(int of, double share) {
    return add(new Step(Operation.QUANTILE, of, of, share));
  }

  int input(Reference reference) {
    int known = references.indexOf(reference);
    if (known >= 0) {
      return inputSteps.get(known);
    }
    inputSteps.add(steps.size());
    references.add(reference);
    return add(new Step(Operation.INPUT, references.size() - 1, 0, 0));
  }

  private int name(Node.Name name) {
    if (name.is(".")) {
      throw source.error(
          name.at(), "A dot can only be a term of a linear model", "Name a column here.");
    }
    quotesPi |= name.quoted() && name.name().equals(Expression.PI);
    usesOfE += name.is("e") ? 1 : 0;
    return input(new Reference.Value(name.name()));
  }

  private int chain(Node.Chain chain) {
    Node.Link first = chain.links().get(0);
    if (first.operator().equals("^") && chain.first() instanceof Node.Name base && base.is("e")) {
      powersOfE.add(base.at());
    } else if (first.operator().equals("%in%") && chain.links().size() == 1) {
      int result = literal(0);
      for (Node element : Lists.elements(first.operand(), source)) {
        result = apply(Operation.OR, result, comparison(chain.first(), Operation.EQUAL, element));
      }
      // As in R, a missing cell is in no list.
      return apply(Operation.IS_TRUE, result);
    }
    if (operation(first).compares()) {
      return comparison(chain.first(), operation(first), first.operand());
    }
    int result = compile(chain.first());
    for (Node.Link link : chain.links()) {
      result = apply(operation(link), result, compile(link.operand()));
    }
    return result;
  }

  private Operation operation(Node.Link link) {
    String symbol = link.operator();
    Operation operation = Operation.find(symbol.replace("||", "|").replace("&&", "&"));
    if (operation == null) {
      throw symbol.equals(":")
          ? source.error(
              link.at(), "':' can only join the terms of a linear model", "Write * for a product.")
          : source.error(link.at(), "%in% cannot be chained", "Add parentheses.");
    }
    return operation;
  }

  private int comparison(Node left, Operation operator, Node right) {
    String text = text(right);
    if (text != null && left.bare() instanceof Node.Name name) {
      return input(new Reference.Comparison(name.name(), operator, text));
    } else if (text(left) != null && right.bare() instanceof Node.Name) {
      return comparison(right, operator.mirrored(), left);
    }
    return apply(operator, compile(left), compile(right));
  }

  private static @Nullable String text(Node node) {
    if (node.bare() instanceof Node.Name name && (name.is("TRUE") || name.is("FALSE"))) {
      return name.name();
    }
    return node.bare() instanceof Node.Text text ? text.value() : null;
  }

  private int add(Step step) {
    steps.add(step);
    return steps.size() - 1;
  }
}
