package org.splinecheck.engine.formula;

import java.util.List;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/** A null model as the user wrote it, parsed but not yet tied to data. Immutable. */
public interface Model {
  /** Returns the model as it is shown. */
  String text();

  /**
   * Returns the table's own names of all the columns that the model reads.
   *
   * @throws InputException if one is absent
   */
  List<String> columns(Table table);

  /** Returns the same within groups, whose columns a dot in the formula does not stand for. */
  default List<String> columns(Table table, List<String> by) {
    return columns(table);
  }

  /**
   * Ties the model to rows in which no cell of those columns is missing.
   *
   * @throws InputException if a term is not finite, naming the term and the line
   */
  BoundModel bind(Table rows);

  /** Returns its random effects, which the bound model leaves out. */
  default List<RandomClause> random() {
    return List.of();
  }

  /** Returns the model with limits on its parameters. Only a curve can have them. */
  default Model within(Bounds bounds) {
    throw new UnsupportedOperationException(text() + " is no curve");
  }
}
