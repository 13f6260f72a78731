package org.splinecheck.engine.specification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;

/**
 * One item of {@code smooth}: a column if the table has one of that name, and else {@code fitted()}
 * or an expression.
 */
public record SmoothTerm(String text) {
  /** What the null model's fitted values are called. */
  public static final String FITTED = "fitted()";

  /** Splits items at commas, other than those inside backticks or parentheses. */
  static List<SmoothTerm> parse(List<String> texts) {
    List<String> items = new ArrayList<>();
    for (String text : texts) {
      int start = 0;
      int depth = 0;
      boolean quoted = false;
      for (int at = 0; at < text.length(); at++) {
        char next = text.charAt(at);
        quoted ^= next == '`';
        depth += quoted ? 0 : next == '(' && text.indexOf(')', at) > 0 ? 1 : next == ')' ? -1 : 0;
        if (next == ',' && !quoted && depth <= 0) {
          items.add(text.substring(start, at));
          start = at + 1;
        }
      }
      items.add(text.substring(start));
    }
    List<SmoothTerm> terms =
        items.stream()
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .map(SmoothTerm::new)
            .toList();
    if (terms.isEmpty()) {
      throw new InputException("smooth is empty. Name one column or more.");
    }
    return terms;
  }

  /** Returns whether it stands for the null model's fitted values. */
  public boolean isFitted() {
    return text.replace(" ", "").equals(FITTED);
  }

  /** Returns the table's own name of the column that it is, if it is no expression. */
  public Optional<String> column(Table table) {
    String name = OptionKey.unquoted(text);
    try {
      return Optional.of(table.column(name).name());
    } catch (InputException absent) {
      if (text.replaceAll("`[^`]*`", "").matches(".*[-+*/^(].*") && table.find(name).isEmpty()) {
        return Optional.empty();
      }
      throw absent;
    }
  }

  /** Returns the table's own names of the columns that it reads. */
  public List<String> columns(Table table) {
    return isFitted()
        ? List.of()
        : column(table).map(List::of).orElseGet(() -> Expression.parse(text).columns(table));
  }
}
