package org.splinecheck.engine.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.expression.Lexer.Kind;
import org.splinecheck.engine.expression.Lexer.Token;

/** Reads expressions and formulas by recursive descent, with R's precedence. */
public final class Parser {
  /** The deepest that parentheses, calls, signs and powers may be nested. */
  public static final int MAX_NESTING = 50;

  /** The operators that bind to the left, the loosest first. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("|", "||"),
          List.of("&", "&&"),
          List.of("<", "<=", ">", ">=", "==", "!="),
          List.of("+", "-"),
          List.of("*", "/"),
          List.of("%in%", "%%"),
          List.of(":"));

  private static final int COMPARISONS = 2;

  /** The two sides of a {@code ~}. */
  public record Sides(Node left, Node right) {}

  private final Source source;
  private final List<Token> tokens;
  private int next;
  private int depth;

  private Parser(Source source) {
    this.source = source;
    this.tokens = Lexer.tokens(source);
  }

  /** Reads one expression. */
  public static Node expression(Source source) {
    return new Parser(source).rest();
  }

  /** Reads {@code left ~ right}. */
  public static Sides formula(Source source) {
    Parser parser = new Parser(source);
    if (parser.tokens.get(0).is("~") || !source.text().contains("~")) {
      throw source.error(
          0,
          "A formula needs a response, a ~ and a model",
          parser.tokens.size() > 1 && parser.tokens.get(1).is("=")
              ? "Write ~ in place of =, as in 'y ~ x'."
              : "Write it as in 'y ~ x'.");
    }
    Node left = parser.chain(0);
    if (!parser.accept("~")) {
      throw parser.unexpected();
    }
    return new Sides(left, parser.rest());
  }

  private Node rest() {
    Node node = chain(0);
    if (tokens.get(next).kind() != Kind.END) {
      throw unexpected();
    }
    return node;
  }

  private Node chain(int level) {
    if (level == LEVELS.size()) {
      return signed();
    }
    Node first = chain(level + 1);
    List<Node.Link> links = new ArrayList<>();
    while (tokens.get(next).kind() == Kind.SYMBOL
        && LEVELS.get(level).contains(tokens.get(next).text())) {
      Token operator = tokens.get(next++);
      if (level == COMPARISONS && !links.isEmpty()) {
        throw source.error(
            operator.at(), "Comparisons cannot be chained", "Write 1 < x & x < 2 for a range.");
      }
      links.add(new Node.Link(operator.text(), chain(level + 1), operator.at()));
    }
    return links.isEmpty() ? first : new Node.Chain(first, List.copyOf(links));
  }

  /** Every recursion passes through here, so this is where depth is counted. */
  private Node signed() {
    Token token = tokens.get(next);
    if (depth++ > MAX_NESTING) {
      throw source.error(
          token.at(),
          "This is nested too deeply: the limit is " + MAX_NESTING + " levels",
          "Use fewer parentheses, or compute a part as a column.");
    }
    Node node =
        accept("!")
            ? new Node.Not(chain(COMPARISONS), token.at())
            : accept("-") || accept("+")
                ? new Node.Signed(token.is("-"), signed(), token.at())
                : power();
    depth--;
    return node;
  }

  private Node power() {
    Node base = primary();
    int at = tokens.get(next).at();
    return accept("^") ? new Node.Chain(base, List.of(new Node.Link("^", signed(), at))) : base;
  }

  private Node primary() {
    // R's package, as in splines::ns, says nothing here.
    if (tokens.get(next).kind() == Kind.NAME
        && tokens.get(next + 1).is(":")
        && tokens.get(next + 2).is(":")) {
      next += 3;
    }
    Token token = tokens.get(next++);
    if (token.kind() == Kind.NUMBER) {
      double value = Double.parseDouble(token.text());
      if (Double.isInfinite(value)) {
        throw source.error(token.at(), "This number is too large", "Keep it below 1e308.");
      }
      return new Node.Literal(value, token.at());
    } else if (token.kind() == Kind.NAME && tokens.get(next).is("(")) {
      return call(token);
    } else if (token.kind() == Kind.NAME || token.kind() == Kind.QUOTED) {
      return tokens.get(next).is("[") ? indexed(name(token)) : name(token);
    } else if (token.kind() == Kind.TEXT) {
      return new Node.Text(token.text(), token.at());
    } else if (token.is("(")) {
      Node inner = chain(0);
      close(token);
      return new Node.Group(inner, token.at());
    }
    throw source.error(
        token.at(),
        token.kind() == Kind.END
            ? "The text ends too soon"
            : "'" + token.text() + "' is unexpected",
        token.is("[")
            ? "Write parentheses, or put an odd name in backticks, as in `[S]`."
            : "Put a name, a number or a parenthesis here.");
  }

  private static Node.Name name(Token token) {
    return new Node.Name(token.text(), token.kind() == Kind.QUOTED, token.at());
  }

  private Node indexed(Node.Name parameter) {
    Token open = tokens.get(next++);
    Token group = tokens.get(next++);
    if ((group.kind() != Kind.NAME && group.kind() != Kind.QUOTED) || !accept("]")) {
      throw source.error(
          open.at(),
          "Square brackets hold the name of one column",
          "Write top[drug] for a parameter that differs between drugs. An odd name goes in backticks, as in `dose[mg]`.");
    }
    return new Node.Indexed(parameter, name(group));
  }

  private Node call(Token function) {
    Token open = tokens.get(next++);
    List<Node.Argument> arguments = new ArrayList<>();
    while (arguments.isEmpty() ? !tokens.get(next).is(")") : accept(",")) {
      String name = "";
      if (tokens.get(next).kind() == Kind.NAME && tokens.get(next + 1).is("=")) {
        name = tokens.get(next).text();
        next += 2;
      }
      arguments.add(new Node.Argument(name, chain(0)));
    }
    close(open);
    return new Node.Call(function.text(), List.copyOf(arguments), function.at());
  }

  private void close(Token open) {
    if (tokens.get(next).kind() == Kind.END) {
      throw source.error(open.at(), "This parenthesis is never closed", "Add a ')'.");
    } else if (!accept(")")) {
      throw unexpected();
    }
  }

  private boolean accept(String symbol) {
    boolean found = tokens.get(next).is(symbol);
    if (found) {
      next++;
    }
    return found;
  }

  private InputException unexpected() {
    Token token = tokens.get(next);
    if (token.kind() == Kind.END) {
      return source.error(token.at(), "The ~ is missing", "Write a formula as in 'y ~ x'.");
    } else if (token.kind() == Kind.NAME
        && List.of("and", "or").contains(token.text().toLowerCase(Locale.ROOT))) {
      return source.error(
          token.at(), "'" + token.text() + "' is no operator", "Write & for and, and | for or.");
    } else if (token.kind() != Kind.SYMBOL || token.is("(")) {
      return source.error(
          token.at(),
          "An operator is missing",
          "Write a product as 2*x, and an odd name in backticks, as in `body mass`.");
    }
    String remedy =
        switch (token.text()) {
          case ")" -> "Remove it, or add the '(' that it closes.";
          case "=" -> "Write == to compare.";
          case "!" -> "Write != to compare, or put ! before a condition.";
          case "[", "]" -> "Square brackets follow a parameter, as in top[drug].";
          case "," -> "Write decimals with a point, and join terms with +.";
          default -> "A formula has one ~, outside any parentheses, and an expression has none.";
        };
    return source.error(token.at(), "'" + token.text() + "' is unexpected", remedy);
  }
}
