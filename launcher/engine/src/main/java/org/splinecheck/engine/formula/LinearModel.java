package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.expression.Parser;
import org.splinecheck.engine.expression.Source;

/** A linear formula. Its terms are multiplied out once, unless a dot makes them need a table. */
final class LinearModel implements Model {
  private final Source source;
  private final Quantity response;
  private final Node right;
  private final Terms withoutDot;
  private final boolean hasDot;

  LinearModel(Source source) {
    Parser.Sides sides = Parser.formula(source);
    NoTable noTable = new NoTable();
    this.source = source;
    this.response = Outcomes.response(sides.left(), source);
    this.right = sides.right();
    this.withoutDot = TermAlgebra.expand(right, source, noTable);
    this.hasDot = noTable.askedForDot;
  }

  Quantity response() {
    return response;
  }

  @Override
  public String text() {
    return source.text();
  }

  @Override
  public List<String> columns(Table table) {
    return columns(table, List.of());
  }

  @Override
  public List<String> columns(Table table, List<String> by) {
    Terms terms = terms(table, by);
    BitSet used = terms.used();
    Set<String> columns = new LinkedHashSet<>(response.columns(table));
    for (int v = 0; v < terms.variables().size(); v++) {
      // A removed term is looked up too, so that a misspelt one does not pass unseen.
      Quantity quantity = terms.variables().get(v).quantity();
      List<String> read = quantity.columns(table);
      if (used.get(v)) {
        columns.addAll(read);
        if (quantity.isColumn() && response.is(read.get(0), table)) {
          throw Messages.onBothSides(read.get(0));
        }
      }
    }
    for (Quantity offset : terms.offsets()) {
      for (String column : offset.columns(table)) {
        if (response.is(column, table)) {
          throw Messages.onBothSides(column);
        }
        columns.add(column);
      }
    }
    for (RandomClause clause : random()) {
      for (String column : clause.columns(table)) {
        if (response.is(column, table)) {
          throw Messages.onBothSides(column);
        }
        columns.add(column);
      }
    }
    return List.copyOf(columns);
  }

  @Override
  public BoundModel bind(Table rows) {
    return new BoundLinearModel(response, terms(rows), rows);
  }

  @Override
  public List<RandomClause> random() {
    return withoutDot.random();
  }

  Terms terms(Table table) {
    return terms(table, List.of());
  }

  private Terms terms(Table table, List<String> by) {
    return hasDot
        ? TermAlgebra.expand(right, source, new InTable(table, response, random(), by))
        : withoutDot;
  }

  private static final class NoTable implements TermAlgebra.Columns {
    boolean askedForDot;

    @Override
    public List<String> dot() {
      askedForDot = true;
      return List.of();
    }

    @Override
    public String spelling(String name) {
      return name;
    }
  }

  private record InTable(Table table, Quantity response, List<RandomClause> random, List<String> by)
      implements TermAlgebra.Columns {
    @Override
    public List<String> dot() {
      List<String> names = new ArrayList<>();
      for (Column column : table.columns()) {
        names.add(column.name());
      }
      names.removeAll(response.columns(table));
      names.removeAll(by);
      random.forEach(clause -> names.removeAll(clause.groupColumns(table)));
      return names;
    }

    @Override
    public String spelling(String name) {
      try {
        return table.column(name).name();
      } catch (InputException absent) {
        // The rows that are bound need not hold a column that the formula removes.
        return name;
      }
    }
  }
}
