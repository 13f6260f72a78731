package org.splinecheck.engine.formula;

import java.util.List;
import java.util.Map;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.expression.Source;

/**
 * An expression in which every name is a column.
 *
 * @param label the column's name if it is a bare one, and else the expression as text
 * @param isColumn whether it is a bare column
 */
record Quantity(Expression expression, String label, boolean isColumn) {
  static Quantity of(Node node, Source source) {
    Expression expression = Expression.of(node.bare(), source, List.of());
    return node.bare() instanceof Node.Name name
        ? new Quantity(expression, name.name(), true)
        : new Quantity(expression, expression.toString(), false);
  }

  static Quantity column(String name) {
    return of(new Node.Name(name, true, 0), new Source(""));
  }

  List<String> columns(Table table) {
    return expression.columns(table);
  }

  /** Returns those of its columns that it uses as numbers. */
  List<String> numericColumns(Table table) {
    return expression.names(table).stream()
        .filter(name -> expression.readsNumber(name) || table.column(name).isDate())
        .map(table::column)
        .filter(column -> !column.isText())
        .map(Column::name)
        .toList();
  }

  /** Returns it with any means and standard deviations taken from these rows, for use on others. */
  Quantity fixedOn(Table rows) {
    return new Quantity(expression.fixedOn(rows), label, isColumn);
  }

  boolean isWrittenAs(Quantity other) {
    return label.equals(other.label);
  }

  /** Returns whether it is this column of the table, untransformed. */
  boolean is(String column, Table table) {
    return isColumn && columns(table).contains(column);
  }

  double[] values(Table rows) {
    return expression.evaluate(rows, Map.of());
  }

  double[] finiteValues(Table rows) {
    return Messages.requireFinite(values(rows), label, columns(rows), rows);
  }
}
