package org.splinecheck.engine.expression;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Splits text into numbers, names and symbols. */
final class Lexer {
  enum Kind {
    NUMBER,
    NAME,
    QUOTED,
    TEXT,
    SYMBOL,
    END
  }

  record Token(Kind kind, String text, int at) {
    boolean is(String symbol) {
      return kind == Kind.SYMBOL && text.equals(symbol);
    }
  }

  private static final List<String> COMPOUNDS =
      List.of("**", "<=", ">=", "==", "!=", "&&", "||", "%%", "%in%");
  private static final String SINGLES = "+-*/^:<>=(),~&|![]";
  private static final int MINUS_SIGN = 0x2212;

  private final Source source;
  private final String text;
  private int at;

  private Lexer(Source source) {
    this.source = source;
    this.text = source.text();
  }

  static List<Token> tokens(Source source) {
    Lexer lexer = new Lexer(source);
    List<Token> tokens = new ArrayList<>();
    Token token;
    do {
      token = lexer.next();
      tokens.add(token);
    } while (token.kind() != Kind.END);
    return tokens;
  }

  /** Returns whether text would be read as one name without backticks. */
  static boolean isPlainName(String name) {
    Lexer lexer = new Lexer(new Source(name));
    if (name.isEmpty() || !lexer.atName()) {
      return false;
    }
    lexer.name();
    return lexer.at == name.length();
  }

  private Token next() {
    while (Character.isWhitespace(peek(0)) || Character.isSpaceChar(peek(0))) {
      at++;
    }
    int start = at;
    if (at == text.length()) {
      return new Token(Kind.END, "", start);
    } else if (atName()) {
      return new Token(Kind.NAME, composed(name()), start);
    } else if (isDigit(peek(0)) || peek(0) == '.') {
      return new Token(Kind.NUMBER, number(), start);
    } else if (peek(0) == '`') {
      return new Token(Kind.QUOTED, composed(quoted()), start);
    } else if (peek(0) == '"' || peek(0) == '\'') {
      return new Token(Kind.TEXT, composed(quoted()), start);
    }
    return new Token(Kind.SYMBOL, symbol(), start);
  }

  private boolean atName() {
    int first = peek(0);
    return Character.isLetter(first) || first == '_' || (first == '.' && !isDigit(peek(1)));
  }

  private String name() {
    int start = at;
    while (continuesName(peek(0))) {
      at += Character.charCount(peek(0));
    }
    return text.substring(start, at);
  }

  private static boolean continuesName(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '.'
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  private String number() {
    int start = at;
    digits();
    if (peek(0) == '.') {
      at++;
      digits();
    }
    int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
      at += 1 + sign;
      digits();
    }
    return text.substring(start, at);
  }

  private void digits() {
    while (isDigit(peek(0))) {
      at++;
    }
  }

  private String quoted() {
    int mark = peek(0);
    int start = at++;
    StringBuilder name = new StringBuilder();
    while (peek(0) != mark) {
      if (at == text.length()) {
        throw mark == '`'
            ? source.error(start, "This backtick is never closed", "Add ` after the name.")
            : source.error(
                start,
                "This quote is never closed",
                "Add another after the text, or write a name that holds it in backticks.");
      }
      if (peek(0) == '\\' && (peek(1) == mark || peek(1) == '\\')) {
        at++;
      }
      name.append(text.charAt(at++));
    }
    at++;
    return name.toString();
  }

  private String symbol() {
    for (String symbol : COMPOUNDS) {
      if (text.startsWith(symbol, at)) {
        at += symbol.length();
        return symbol.equals("**") ? "^" : symbol;
      }
    }
    int c = peek(0) == MINUS_SIGN ? '-' : peek(0);
    if (SINGLES.indexOf(c) < 0) {
      boolean hidden = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
      throw source.error(
          at,
          (hidden ? "An invisible character" : "The character '" + Character.toString(c) + "'")
              + " has no meaning here",
          Habits.character(c));
    }
    at++;
    return Character.toString(c);
  }

  private int peek(int ahead) {
    return at + ahead < text.length() ? text.codePointAt(at + ahead) : 0;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
