package org.splinecheck.engine.study;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/**
 * A step that repeats a design in clusters, and numbers them from 1 in a new column.
 *
 * @param name the column
 * @param number an expression of the varied names
 * @param ofEachRow whether each row becomes a cluster of that many rows, rather than that many
 *     clusters each having all the rows
 */
public record Clusters(String name, String number, boolean ofEachRow) implements Serializable {
  Table apply(Table design, Map<String, Double> vary) {
    if (design.find(name).isPresent()) {
      throw new InputException(
          "The design already has the column "
              + name
              + ". To use its values as the clusters, give no count or size.");
    }
    String what = "The " + (ofEachRow ? "size" : "count") + " of " + name;
    double times = new Scope(design, vary).value(what, number, Scope.Range.COUNT);
    if (times * design.rows() > Blueprint.MOST_ROWS) {
      throw new InputException(
          "The design has more than " + Blueprint.MOST_ROWS + " rows. Use fewer.");
    }
    int size = ofEachRow ? (int) times : design.rows();
    int[] rows = IntStream.range(0, (int) (times * design.rows())).toArray();
    int[] sources = IntStream.of(rows).map(row -> ofEachRow ? row / size : row % size).toArray();
    return Table.of(List.copyOf(design.select(sources).columns()))
        .with(name, IntStream.of(rows).map(row -> row / size + 1).asDoubleStream().toArray());
  }
}
