package org.splinecheck.engine.formula;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.ModelMatrix;
import org.splinecheck.spi.MeanFunction;

/**
 * A linear model whose columns are given. Its formula supplies the response and the random effects,
 * and the fixed terms too if they have the same span.
 */
final class TabulatedModel implements Model {
  private final LinearModel formula;
  private final List<ModelMatrix.Term> terms;
  private final List<String> covariates;
  private final Supplier<List<TabulatedTerm>> tables;
  private final Match match;

  /** How the formula's own columns compare with those given. */
  private enum Match {
    SAME_COLUMNS,
    SAME_SPAN,
    NONE
  }

  TabulatedModel(LinearModel formula, ModelMatrix matrix) {
    this.formula = formula;
    Table data = matrix.data();
    terms = matrix.terms();
    Set<String> read = new HashSet<>();
    for (ModelMatrix.Term term : terms) {
      term.covariates().forEach(name -> read.add(data.column(name).name()));
      if (term.columns().rows() != data.rows()) {
        throw new InputException(
            "The term " + term.variables() + " has other rows than the data. Give it the same.");
      }
    }
    covariates = data.columns().stream().map(Column::name).filter(read::contains).toList();
    String response = formula.response().expression().toString();
    tables =
        Suppliers.memoize(
            () -> terms.stream().map(term -> new TabulatedTerm(term, data, response)).toList());
    match = match(data);
  }

  private Match match(Table data) {
    BoundModel model;
    try {
      model = formula.bind(data);
    } catch (InputException cannotBeSaid) {
      return Match.NONE;
    }
    double[] zero = new double[model.mean().parameters().size()];
    double[][] offsets = numbers(columns(true));
    double[] ones = Arrays.stream(offsets).mapToDouble(each -> 1).toArray();
    if (!covariates.containsAll(model.covariates())
        || !Combinations.agree(
            model.mean().values(zero), Combinations.sum(offsets, ones, data.rows()))) {
      return Match.NONE;
    }
    double[][] ours = model.mean().jacobian(zero);
    double[][] given = numbers(columns(false));
    // This spares the usual case two decompositions, and raw powers of years their rounding.
    if (model.mean().parameters().equals(columns(false).stream().map(Column::name).toList())
        && areRaw(given, ours, model.reporting().orElse(null))) {
      return Match.SAME_COLUMNS;
    }
    return Combinations.of(given, ours).isPresent() && Combinations.of(ours, given).isPresent()
        ? Match.SAME_SPAN
        : Match.NONE;
  }

  /** Returns whether the given columns, once centred as ours are, equal ours. */
  private static boolean areRaw(double[][] given, double[][] ours, double @Nullable [][] toRaw) {
    for (int j = 0; j < ours.length; j++) {
      double[] rest = ours[j].clone();
      for (int k = 0; toRaw != null && k < given.length; k++) {
        for (int row = 0; k != j && toRaw[k][j] != 0 && row < rest.length; row++) {
          rest[row] -= toRaw[k][j] * given[k][row];
        }
      }
      if (!Combinations.agree(given[j], rest)) {
        return false;
      }
    }
    return true;
  }

  private static double[][] numbers(List<Column> columns) {
    return columns.stream().map(Column::numbers).toArray(double[][]::new);
  }

  private List<Column> columns(boolean offsets) {
    return terms.stream()
        .filter(term -> term.isOffset() == offsets)
        .flatMap(term -> term.columns().columns().stream())
        .toList();
  }

  @Override
  public String text() {
    return formula.text();
  }

  @Override
  public List<String> columns(Table table) {
    return Stream.of(formula.response().columns(table), covariates)
        .flatMap(List::stream)
        .map(name -> table.column(name).name())
        .distinct()
        .toList();
  }

  @Override
  public List<RandomClause> random() {
    return formula.random();
  }

  @Override
  public BoundModel bind(Table rows) {
    Quantity response = formula.response();
    if (match == Match.SAME_COLUMNS) {
      return formula.bind(rows);
    } else if (match == Match.SAME_SPAN) {
      return new RecodedModel(response, formula.terms(rows), rows, () -> meanAt(rows));
    }
    return new Bound(
        this, response.label(), response.finiteValues(rows), meanAt(rows), numeric(rows));
  }

  /** As in a formula, a departure is looked for along an offset only if there is nothing else. */
  private List<String> numeric(Table rows) {
    List<String> numbers = covariates.stream().filter(x -> !rows.column(x).isText()).toList();
    List<String> fitted =
        numbers.stream()
            .filter(
                x ->
                    terms.stream()
                        .anyMatch(term -> !term.isOffset() && term.covariates().contains(x)))
            .toList();
    return fitted.isEmpty() ? numbers : fitted;
  }

  private MeanFunction meanAt(Table rows) {
    List<double[]> bases = new ArrayList<>();
    List<double[]> offsets = new ArrayList<>();
    for (TabulatedTerm term : tables.get()) {
      (term.term().isOffset() ? offsets : bases).addAll(List.of(term.at(rows)));
    }
    List<ModelColumn> columns = new ArrayList<>();
    for (Column column : columns(false)) {
      columns.add(new ModelColumn(column.name(), Map.of(columns.size(), 1), Map.of()));
    }
    return new LinearMean(
        columns,
        bases.toArray(double[][]::new),
        new double[bases.size()],
        new short[0][],
        offsets.toArray(double[][]::new),
        rows.rows());
  }

  private record Bound(
      TabulatedModel model,
      String responseName,
      double[] response,
      MeanFunction mean,
      List<String> numericCovariates)
      implements BoundModel {
    @Override
    public List<String> covariates() {
      return model.covariates;
    }

    @Override
    public MeanFunction meanAt(Table rows) {
      return model.meanAt(rows);
    }

    @Override
    public boolean isThroughOrigin() {
      return model.terms.stream().noneMatch(each -> each.variables().isEmpty());
    }
  }
}
