package org.splinecheck.engine.rows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.splinecheck.api.Column;
import org.splinecheck.api.Table;
import org.splinecheck.engine.formula.Model;
import org.splinecheck.engine.formula.Models;
import org.splinecheck.engine.reduction.Grouping;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;

/**
 * The columns that an analysis reads, by the table's own names. A caller that moves data needs to
 * move no others.
 *
 * @param model the null model, which is the line through two columns if none was set
 * @param by the grouping columns
 * @param columns those of the model, the smooth, the weights, the order, the subset and the
 *     clusters
 */
public record ColumnsInUse(Model model, List<String> by, List<String> columns) {
  private static final int MOST_LABELS = 20;

  /** Finds the columns in a table, which needs no rows, and refuses an analysis that lacks one. */
  public static ColumnsInUse of(Specification specification, Table table, List<String> by) {
    List<String> keys = by.stream().map(name -> table.column(name).name()).distinct().toList();
    Model model = specification.model().orElseGet(() -> line(specification, table, keys));
    return new ColumnsInUse(
        model,
        keys,
        Stream.of(
                analysed(specification, model.columns(table, keys), table),
                subset(specification, table))
            .flatMap(List::stream)
            .distinct()
            .toList());
  }

  /** Returns the columns in which a row must have a value, given those of the model. */
  static List<String> analysed(Specification specification, List<String> ofModel, Table table) {
    return Stream.of(
            ofModel,
            smooth(specification, table),
            weights(specification, table),
            order(specification, table),
            RandomPart.of(specification, table).columns(table))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  static List<String> subset(Specification specification, Table table) {
    return specification
        .find(OptionKey.SUBSET)
        .map(subset -> subset.columns(table))
        .orElse(List.of());
  }

  /** Returns the first few other columns that could name groups of rows: text, or whole numbers. */
  public List<Column> labels(Table table) {
    return table.columns().stream()
        .filter(column -> !columns.contains(column.name()) && !by.contains(column.name()))
        .filter(ColumnsInUse::couldLabel)
        .limit(MOST_LABELS)
        .toList();
  }

  private static boolean couldLabel(Column column) {
    return Arrays.stream(Grouping.keys(column))
        .limit(100)
        .allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
  }

  /** Returns those of the columns that are on the left of the model. */
  public List<String> responses(Specification specification, Table table) {
    List<String> left = specification.responseNames();
    return left.isEmpty()
        ? columns.subList(0, 1)
        : left.stream().map(name -> table.column(name).name()).toList();
  }

  /** Returns the line through a table's two free columns. */
  private static Model line(Specification specification, Table table, List<String> by) {
    Table free = without(table, by);
    for (List<String> spare :
        List.of(
            order(specification, table),
            weights(specification, table),
            subset(specification, table),
            RandomPart.of(specification, table).columns(table))) {
      Table fewer = without(free, spare);
      free = fewer.columns().size() >= 2 ? fewer : free;
    }
    return Models.firstTwoColumns(free);
  }

  private static Table without(Table table, List<String> names) {
    return Table.of(
        table.columns().stream().filter(column -> !names.contains(column.name())).toList());
  }

  private static List<String> order(Specification specification, Table table) {
    return specification.find(OptionKey.ORDER).stream()
        .map(name -> table.column(name).name())
        .toList();
  }

  private static List<String> weights(Specification specification, Table table) {
    return specification
        .find(OptionKey.WEIGHTS)
        .map(weights -> weights.columns(table))
        .orElse(List.of());
  }

  static List<String> smooth(Specification specification, Table table) {
    return specification.find(OptionKey.SMOOTH).orElse(List.of()).stream()
        .flatMap(term -> term.columns(table).stream())
        .distinct()
        .toList();
  }
}
