package org.splinecheck.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A table, built a column at a time over a list of rows. */
final class HtmlTable<T> {
  private static final int LONGEST_CELL = 400;

  private record Field<T>(String heading, boolean isNumber, Function<T, String> cell) {}

  private final List<T> rows;
  private final List<Field<T>> fields = new ArrayList<>();

  HtmlTable(List<T> rows) {
    this.rows = rows;
  }

  /** Adds a column of text. A column whose cells are all empty is left out. */
  HtmlTable<T> text(String heading, Function<T, String> cell) {
    return add(new Field<>(heading, false, cell));
  }

  HtmlTable<T> number(String heading, Function<T, String> cell) {
    return add(new Field<>(heading, true, cell));
  }

  private HtmlTable<T> add(Field<T> field) {
    if (rows.stream().map(field.cell()).anyMatch(cell -> !cell.isEmpty())) {
      fields.add(field);
    }
    return this;
  }

  Markup markup() {
    return markup(Integer.MAX_VALUE, "");
  }

  /**
   * Returns as many rows as fit in some bytes, and then says how many are left and where to look.
   */
  Markup markup(int bytes, String remedy) {
    Markup table = new Markup().open("div", "class", "table").open("table");
    table.open("thead").open("tr");
    fields.forEach(field -> cell(table, "th", field, field.heading()));
    table.close().close().open("tbody");
    int shown = 0;
    for (int used = 0; shown < rows.size() && used < bytes; shown++) {
      Markup line = new Markup().open("tr");
      for (Field<T> field : fields) {
        cell(line, "td", field, field.cell().apply(rows.get(shown)));
      }
      used += line.close().bytes();
      table.add(line);
    }
    table.close().close().close();
    if (shown < rows.size()) {
      table.add(
          Words.aside(
              "Not listed: " + Words.count(rows.size() - shown, "more row") + ". " + remedy));
    }
    return table;
  }

  private void cell(Markup line, String tag, Field<T> field, String text) {
    Object[] attributes = field.isNumber() ? new Object[] {"class", "n"} : new Object[0];
    line.element(tag, Markup.clip(text, LONGEST_CELL), attributes);
  }

  /** Returns a table of names and values. */
  static Markup facts(Map<String, String> facts) {
    Markup table = new Markup().open("table", "class", "facts").open("tbody");
    facts.forEach(
        (name, value) ->
            table.open("tr").element("th", name, "scope", "row").element("td", value).close());
    return table.close().close();
  }
}
