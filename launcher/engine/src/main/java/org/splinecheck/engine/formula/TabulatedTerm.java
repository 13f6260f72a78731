package org.splinecheck.engine.formula;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.ModelMatrix;
import org.splinecheck.spi.MeanFunction;

/**
 * A given term as a function of its covariates. At the data it is what was given, and no test sees
 * more. Between them, as a picture needs, it is the combination of a formula's columns that equals
 * it on the data; or, if there is none, it is interpolated.
 */
final class TabulatedTerm {
  private final ModelMatrix.Term term;
  private final Table data;
  private final double[][] columns;
  private final Map<List<Object>, Integer> firstRows = new HashMap<>();
  private final Supplier<Optional<Combination>> combination;
  private final Supplier<Neighbours> neighbours;

  private record Combination(BoundModel formula, double[][] coefficients) {}

  TabulatedTerm(ModelMatrix.Term term, Table data, String response) {
    this.term = term;
    this.data = data;
    columns = term.columns().columns().stream().map(Column::numbers).toArray(double[][]::new);
    List<Column> covariates = covariates(data);
    int[] first = new int[data.rows()];
    for (int row = 0; row < first.length; row++) {
      Integer earlier = firstRows.putIfAbsent(key(covariates, row), row);
      first[row] = earlier == null ? row : earlier;
    }
    for (Column column : term.columns().columns()) {
      double[] values = Messages.requireFinite(column.numbers(), column.name(), List.of(), data);
      if (!Combinations.agree(
          values, Arrays.stream(first).mapToDouble(row -> values[row]).toArray())) {
        throw new InputException(
            "The column "
                + column.name()
                + " differs between rows that agree in its covariates, "
                + term.covariates()
                + ". Put its values in the data, and use them as a covariate.");
      }
    }
    combination = Suppliers.memoize(() -> combine(response));
    neighbours = Suppliers.memoize(() -> new Neighbours(covariates, firstRows.values()));
  }

  ModelMatrix.Term term() {
    return term;
  }

  /** Returns the columns at some rows. */
  double[][] at(Table rows) {
    List<Column> covariates = covariates(rows);
    int[] found = new int[rows.rows()];
    Arrays.setAll(found, row -> firstRows.getOrDefault(key(covariates, row), -1));
    int[] between = IntStream.range(0, found.length).filter(row -> found[row] < 0).toArray();
    double[][] others = between.length == 0 ? new double[0][] : between(rows.select(between));
    double[][] values = new double[columns.length][found.length];
    for (int j = 0; j < values.length; j++) {
      for (int row = 0, other = 0; row < found.length; row++) {
        values[j][row] = found[row] < 0 ? others[j][other++] : columns[j][found[row]];
      }
    }
    return values;
  }

  private double[][] between(Table rows) {
    Combination exact = combination.get().orElse(null);
    return exact == null
        ? neighbours.get().interpolate(columns, covariates(rows))
        : values(exact.formula().meanAt(rows), exact.coefficients());
  }

  private Optional<Combination> combine(String response) {
    BoundModel formula;
    try {
      formula = Models.linear(response + " ~ " + String.join("*", term.variables())).bind(data);
    } catch (InputException cannotBeSaid) {
      return Optional.empty();
    }
    double[] zero = new double[formula.mean().parameters().size()];
    return term.covariates().containsAll(formula.covariates())
        ? Combinations.of(columns, formula.mean().jacobian(zero))
            .map(coefficients -> new Combination(formula, coefficients))
        : Optional.empty();
  }

  private static double[][] values(MeanFunction mean, double[][] coefficients) {
    return Arrays.stream(coefficients).map(mean::values).toArray(double[][]::new);
  }

  private List<Column> covariates(Table rows) {
    return term.covariates().stream().map(rows::column).toList();
  }

  private static List<Object> key(List<Column> covariates, int row) {
    List<Object> key = new ArrayList<>(covariates.size());
    for (Column column : covariates) {
      key.add(column.isText() ? column.label(row) : (Object) (column.numbers()[row] + 0.0));
    }
    return key;
  }
}
