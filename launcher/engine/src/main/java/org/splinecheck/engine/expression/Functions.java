package org.splinecheck.engine.expression;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.splinecheck.api.InputException;

/** Compiles calls. A function of several arguments is spelt out in simpler operations. */
final class Functions {
  private static final List<String> COMPOSED =
      List.of("ln", "dnorm", "ifelse", "is.na", "mean", "sd", "scale", "min", "median", "max");
  private static final List<String> TERMS =
      List.of("poly", "factor", "as.factor", "ns", "bs", "cut", "offset");

  private final Compiler compiler;
  private final Collection<String> curves;

  Functions(Compiler compiler, Collection<String> curves) {
    this.compiler = compiler;
    this.curves = curves;
  }

  int compile(Node.Call call) {
    return switch (call.function()) {
      case "I" -> only(call);
      case "ln" -> compiler.apply(Operation.LOG, only(call));
      case "log" -> logarithm(arguments(call, "x, 2", "x", "base"));
      case "ifelse" -> choice(arguments(call, "x < 1, a, b", "test", "yes", "no"));
      case "is.na" -> missing(arguments(call, "x", "x"));
      case "mean" -> compiler.apply(Operation.MEAN, only(call));
      case "sd" -> compiler.apply(Operation.SPREAD, centred(only(call)));
      case "min" -> end(call, 0);
      case "median" -> compiler.quantile(only(call), 0.5);
      case "max" -> end(call, 1);
      case "scale" -> scaled(arguments(call, "x, scale = FALSE", "x", "center", "scale"));
      case "pmin" -> extreme(call, Operation.PMIN);
      case "pmax" -> extreme(call, Operation.PMAX);
      case "dnorm" -> density(arguments(call, "x, mean, sd", "x", "mean", "sd"));
      case "pnorm" -> probability(call, Operation.PNORM, "mean", "sd");
      case "plogis" -> probability(call, Operation.PLOGIS, "location", "scale");
      case "qnorm" -> quantile(call, Operation.QNORM, "mean", "sd");
      case "qlogis" -> quantile(call, Operation.QLOGIS, "location", "scale");
      default -> {
        Operation operation = Operation.find(call.function());
        if (operation == null) {
          throw unknown(call);
        }
        yield compiler.apply(operation, only(call));
      }
    };
  }

  private Arguments arguments(Node.Call call, String example, String... names) {
    return new Arguments(
        call, compiler.source, List.of(names), call.function() + "(" + example + ")");
  }

  private int only(Node.Call call) {
    return compiler.compile(arguments(call, "x", "x").get("x"));
  }

  /** Applies an operation to a value and an argument, unless that is absent. */
  private int with(int value, Operation operation, Optional<Node> argument) {
    return argument.isEmpty()
        ? value
        : compiler.apply(operation, value, compiler.compile(argument.get()));
  }

  private int logarithm(Arguments arguments) {
    int x = compiler.compile(arguments.get("x"));
    Node base = arguments.find("base").orElse(null);
    if (base == null) {
      return compiler.apply(Operation.LOG, x);
    } else if (base.text().equals("2") || base.text().equals("10")) {
      return compiler.apply(base.text().equals("2") ? Operation.LOG2 : Operation.LOG10, x);
    }
    return compiler.apply(
        Operation.DIVIDE,
        compiler.apply(Operation.LOG, x),
        compiler.apply(Operation.LOG, compiler.compile(base)));
  }

  private int choice(Arguments arguments) {
    int test = compiler.compile(arguments.get("test"));
    int yes = compiler.apply(Operation.WHEN, test, compiler.compile(arguments.get("yes")));
    int otherwise = compiler.apply(Operation.NOT, test);
    int no = compiler.apply(Operation.WHEN, otherwise, compiler.compile(arguments.get("no")));
    return compiler.apply(Operation.ADD, yes, no);
  }

  private int centred(int x) {
    return compiler.apply(Operation.SUBTRACT, x, compiler.apply(Operation.MEAN, x));
  }

  private int scaled(Arguments arguments) {
    int x = compiler.compile(arguments.get("x"));
    Optional<Node> centre = arguments.find("center").filter(node -> !Arguments.isFlag(node));
    x =
        centre.isEmpty() && arguments.flag("center", true)
            ? centred(x)
            : with(x, Operation.SUBTRACT, centre);
    Optional<Node> width = arguments.find("scale").filter(node -> !Arguments.isFlag(node));
    return width.isEmpty() && arguments.flag("scale", true)
        ? compiler.apply(Operation.DIVIDE, x, compiler.apply(Operation.SPREAD, x))
        : with(x, Operation.DIVIDE, width);
  }

  private int missing(Arguments arguments) {
    if (arguments.get("x").bare() instanceof Node.Name name) {
      return compiler.input(new Reference.Missing(name.name()));
    }
    throw arguments.error(arguments.get("x"), "is.na takes the name of a column");
  }

  /** In R max(x, 0) is one number, and in a spreadsheet one for each row, so it is refused. */
  private int end(Node.Call call, double share) {
    if (call.arguments().size() > 1) {
      throw compiler.source.error(
          call.at(),
          call.function() + " takes one column, and gives one number",
          "Write p" + call.function() + "(x, 0) to compare row by row.");
    }
    return compiler.quantile(only(call), share);
  }

  private int extreme(Node.Call call, Operation operation) {
    List<Node.Argument> all = call.arguments();
    if (all.size() < 2 || all.stream().anyMatch(argument -> !argument.name().isEmpty())) {
      throw compiler.source.error(
          call.at(),
          call.function() + " takes two arguments or more, without names",
          "Write it as in " + call.function() + "(x, 0).");
    }
    int result = compiler.compile(all.get(0).value());
    for (Node.Argument argument : all.subList(1, all.size())) {
      result = compiler.apply(operation, result, compiler.compile(argument.value()));
    }
    return result;
  }

  private int standardized(Arguments arguments, String x, String centre, String width) {
    int shifted =
        with(compiler.compile(arguments.get(x)), Operation.SUBTRACT, arguments.find(centre));
    return with(shifted, Operation.DIVIDE, arguments.find(width));
  }

  private int density(Arguments arguments) {
    int height = compiler.apply(Operation.DENSITY, standardized(arguments, "x", "mean", "sd"));
    return with(height, Operation.DIVIDE, arguments.find("sd"));
  }

  private int probability(Node.Call call, Operation standard, String centre, String width) {
    Arguments arguments =
        arguments(call, "x, " + centre + ", " + width, "q", centre, width, "lower.tail");
    return compiler.apply(standard, tail(arguments, standardized(arguments, "q", centre, width)));
  }

  private int quantile(Node.Call call, Operation standard, String centre, String width) {
    Arguments arguments =
        arguments(call, "p, " + centre + ", " + width, "p", centre, width, "lower.tail");
    int z = tail(arguments, compiler.apply(standard, compiler.compile(arguments.get("p"))));
    return with(
        with(z, Operation.MULTIPLY, arguments.find(width)), Operation.ADD, arguments.find(centre));
  }

  private int tail(Arguments arguments, int z) {
    return arguments.flag("lower.tail", true) ? z : compiler.apply(Operation.NEGATE, z);
  }

  private InputException unknown(Node.Call call) {
    String name = call.function();
    if (curves.contains(name)) {
      return compiler.source.error(
          call.at(),
          "A named curve must be the whole right side, unless it names all its parameters",
          "Write 'y ~ " + name + "(x)', or give each parameter a name after x.");
    } else if (TERMS.contains(name)) {
      return compiler.source.error(
          call.at(),
          name + "() can only be a term of a linear model",
          "Use it with --model, outside any other function.");
    }
    List<String> functions =
        Stream.concat(Operation.functions().stream(), COMPOSED.stream()).toList();
    String all =
        "The functions are "
            + String.join(", ", functions)
            + (curves.isEmpty()
                ? ". A linear model also has I, poly, factor, ns, bs, cut and offset; a named curve needs --curve."
                : ". The named curves are " + String.join(", ", new TreeSet<>(curves)) + ".");
    String product =
        call.arguments().size() == 1 && call.arguments().get(0).value() instanceof Node.Chain
            ? "For a product write " + name + "*(...). "
            : "";
    List<String> known = Stream.of(functions, TERMS, curves).flatMap(Collection::stream).toList();
    return compiler.source.error(
        call.at(),
        "There is no function '" + name + "'",
        Habits.equivalent(name, known).orElse(product + all));
  }
}
