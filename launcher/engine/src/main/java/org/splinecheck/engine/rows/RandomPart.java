package org.splinecheck.engine.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.formula.RandomClause;
import org.splinecheck.engine.formula.RandomClause.Effect;
import org.splinecheck.engine.reduction.Grouping;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.spi.RandomTerm;

/**
 * The random effects of an analysis.
 *
 * @param clauses those of the formula, and then the intercepts of {@code cluster} that it lacks
 */
record RandomPart(List<RandomClause> clauses) {
  /** From here on, neighbouring whole numbers are read as one. */
  private static final double EXACT_BELOW = 0x1p53;

  static RandomPart of(Specification specification, Table table) {
    specification.model().ifPresent(RandomClause::refuseInCurve);
    List<RandomClause> clauses =
        new ArrayList<>(specification.model().map(model -> model.random()).orElse(List.of()));
    for (String item : specification.find(OptionKey.CLUSTER).orElse(List.of())) {
      for (RandomClause clause : RandomClause.intercepts(levels(item, table))) {
        Set<String> columns = Set.copyOf(clause.groupColumns(table));
        if (clauses.stream()
            .noneMatch(
                other ->
                    other.hasIntercept()
                        && Set.copyOf(other.groupColumns(table)).equals(columns))) {
          clauses.add(clause);
        }
      }
    }
    return new RandomPart(clauses);
  }

  /** Returns the columns of an item such as {@code block/plot}, unless that is a column's name. */
  private static List<String> levels(String item, Table table) {
    try {
      return List.of(table.column(item).name());
    } catch (InputException absent) {
      List<String> parts = List.of(item.split("/", -1));
      if (parts.size() == 1 || parts.contains("")) {
        throw absent;
      }
      return parts.stream().map(part -> table.column(part.strip()).name()).toList();
    }
  }

  /** Returns the columns that it reads. */
  List<String> columns(Table table) {
    return clauses.stream().flatMap(clause -> clause.columns(table).stream()).distinct().toList();
  }

  /** Returns the terms on some rows. */
  List<RandomTerm> on(Table rows) {
    List<RandomTerm> terms = new ArrayList<>();
    for (RandomClause clause : clauses) {
      Grouping clusters =
          Grouping.of(
              clause.groupColumns(rows).stream().map(rows::column).map(RandomPart::keys).toList());
      for (List<Effect> effects : clause.effects(rows)) {
        terms.add(
            new RandomTerm(
                clause.group(),
                clusters.ids(),
                clusters.count(),
                effects.stream().map(Effect::name).toList(),
                effects.stream().map(Effect::values).toList()));
      }
    }
    return List.copyOf(terms);
  }

  private static double[] keys(Column column) {
    double[] keys = Grouping.keys(column);
    if (Arrays.stream(keys).anyMatch(key -> Math.abs(key) >= EXACT_BELOW)) {
      throw new InputException(
          "The numbers of "
              + column.name()
              + " have too many digits to tell its clusters apart. Make them text, by putting a letter before each.");
    }
    return keys;
  }
}
