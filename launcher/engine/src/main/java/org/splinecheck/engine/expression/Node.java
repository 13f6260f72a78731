package org.splinecheck.engine.expression;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;

/** A piece of syntax. A run of operators is one node, so a tree is only as deep as it is nested. */
public sealed interface Node {
  /** Returns the offset in the source at which it starts. */
  int at();

  /** Returns it as text, spaced as R spaces the names of coefficients. */
  String text();

  /** Returns it without the parentheses around it. */
  default Node bare() {
    return this;
  }

  /** Returns the tree with a change made to each node, the innermost first. */
  default Node rewritten(UnaryOperator<Node> change) {
    Node node = this;
    if (this instanceof Group group) {
      node = new Group(group.inner.rewritten(change), at());
    } else if (this instanceof Signed signed) {
      node = new Signed(signed.negative, signed.operand.rewritten(change), at());
    } else if (this instanceof Not not) {
      node = new Not(not.operand.rewritten(change), at());
    } else if (this instanceof Chain chain) {
      node =
          new Chain(
              chain.first.rewritten(change),
              chain.links.stream()
                  .map(link -> new Link(link.operator, link.operand.rewritten(change), link.at))
                  .toList());
    } else if (this instanceof Call call) {
      node =
          new Call(
              call.function,
              call.arguments.stream()
                  .map(each -> new Argument(each.name, each.value.rewritten(change)))
                  .toList(),
              at());
    }
    return change.apply(node);
  }

  /** A number. */
  record Literal(double value, int at) implements Node {
    @Override
    public String text() {
      BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
      return Math.abs(digits.scale()) > 20 ? digits.toString() : digits.toPlainString();
    }
  }

  /** A column, a parameter or a constant. In backticks, even {@code pi} and a dot are plain. */
  record Name(String name, boolean quoted, int at) implements Node {
    /** Returns whether it is this word, without backticks. */
    public boolean is(String word) {
      return !quoted && name.equals(word);
    }

    @Override
    public String text() {
      return quoted ? Expression.quote(name) : name;
    }
  }

  /** Text in quotes. */
  record Text(String value, int at) implements Node {
    @Override
    public String text() {
      return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
  }

  /** A parameter with a value for each level of a column, as in {@code top[drug]}. */
  record Indexed(Name parameter, Name group) implements Node {
    @Override
    public int at() {
      return parameter.at();
    }

    @Override
    public String text() {
      return parameter.text() + "[" + group.text() + "]";
    }
  }

  /** Something after an exclamation mark. */
  record Not(Node operand, int at) implements Node {
    @Override
    public String text() {
      return "!" + operand.text();
    }
  }

  /** Something in parentheses. */
  record Group(Node inner, int at) implements Node {
    @Override
    public String text() {
      return "(" + inner.text() + ")";
    }

    @Override
    public Node bare() {
      return inner.bare();
    }
  }

  /** Something after a plus or a minus sign. */
  record Signed(boolean negative, Node operand, int at) implements Node {
    @Override
    public String text() {
      return (negative ? "-" : "+") + operand.text();
    }
  }

  /**
   * Operators of one precedence, applied from the left. The loosest are {@code |} and {@code ||},
   * which mean "or" in an expression, and a random effect among the terms of a linear model.
   */
  record Chain(Node first, List<Link> links) implements Node {
    @Override
    public int at() {
      return first.at();
    }

    @Override
    public String text() {
      StringBuilder text = new StringBuilder(first.text());
      for (Link link : links) {
        String space = "^/:".contains(link.operator()) ? "" : " ";
        text.append(space).append(link.operator()).append(space).append(link.operand().text());
      }
      return text.toString();
    }
  }

  /** A function and its arguments. */
  record Call(String function, List<Argument> arguments, int at) implements Node {
    @Override
    public String text() {
      StringBuilder text = new StringBuilder();
      for (Argument argument : arguments) {
        text.append(text.isEmpty() ? "" : ", ")
            .append(argument.name().isEmpty() ? "" : argument.name() + " = ")
            .append(argument.value().text());
      }
      return function + "(" + text + ")";
    }
  }

  /** An operator, its offset in the source, and what is on its right. */
  record Link(String operator, Node operand, int at) {}

  /** An argument, whose name is empty unless it was written as {@code name = value}. */
  record Argument(String name, Node value) {}
}
