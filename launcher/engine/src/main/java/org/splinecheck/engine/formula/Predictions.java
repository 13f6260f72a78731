package org.splinecheck.engine.formula;

import java.util.List;
import java.util.stream.Stream;
import org.splinecheck.api.Table;
import org.splinecheck.engine.expression.Parser;
import org.splinecheck.engine.expression.Source;
import org.splinecheck.spi.MeanFunction;

/** Given predictions, as a model with nothing to fit. */
public final class Predictions implements Model {
  private final String text;
  private final Quantity response;
  private final Quantity predicted;

  /** Reads a formula such as {@code y ~ p}. */
  public Predictions(String formula) {
    Source source = new Source(formula.strip());
    Parser.Sides sides = Parser.formula(source);
    text = source.text();
    response = Outcomes.response(sides.left(), source);
    predicted = Quantity.of(sides.right(), source);
    if (predicted.expression().names().isEmpty()) {
      throw source.error(
          sides.right().at(),
          "The predictions name no column",
          "Write the outcome and then its prediction, as in 'y ~ p'.");
    }
  }

  /** Returns the right of the formula. */
  public String label() {
    return predicted.expression().toString();
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public List<String> columns(Table table) {
    for (String column : predicted.columns(table)) {
      if (response.is(column, table)) {
        throw Messages.onBothSides(column);
      }
    }
    return Stream.concat(response.columns(table).stream(), predicted.columns(table).stream())
        .distinct()
        .toList();
  }

  @Override
  public BoundModel bind(Table rows) {
    return new Bound(
        response.label(),
        response.finiteValues(rows),
        predicted.columns(rows).stream().distinct().toList(),
        known(predicted.finiteValues(rows)),
        predicted);
  }

  private static MeanFunction known(double[] values) {
    return new LinearMean(
        List.of(),
        new double[0][],
        new double[0],
        new short[0][],
        new double[][] {values},
        values.length);
  }

  private record Bound(
      String responseName,
      double[] response,
      List<String> covariates,
      MeanFunction mean,
      Quantity predicted)
      implements BoundModel {
    @Override
    public List<String> numericCovariates() {
      return covariates;
    }

    @Override
    public MeanFunction meanAt(Table rows) {
      return known(predicted.values(rows));
    }
  }
}
