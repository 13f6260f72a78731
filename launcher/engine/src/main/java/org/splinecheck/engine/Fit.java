package org.splinecheck.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/**
 * The model plus the spline, in the leading direction. The smoothing parameter is GML's estimate,
 * which may not come near interpolation, or GCV's when that is what rejects the model.
 */
public interface Fit {
  /** Returns the name of the direction, the first of {@link Result#directions}. */
  default String direction() {
    return String.join(", ", at().keySet());
  }

  /** Returns the effective degrees of freedom, p + Σ(1 - s). */
  double edf();

  /** Returns the error standard deviation at weight 1, the root of (Σsz² + R)/N. */
  double sigma();

  /** Returns the largest absolute gap between the spline fit and the null fit at the data. */
  double maxDeparture();

  /** Returns that gap with its sign: the spline less the model. */
  default double departure() {
    return Arrays.stream(departures()).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
  }

  /** Returns that gap as a percentage of the range of the response. */
  double maxDeparturePercent();

  /**
   * Returns the direction's columns of numbers at the row with that gap; empty if the fits
   * coincide.
   */
  Map<String, Double> at();

  /** Returns the direction's columns of text at that row. */
  default Map<String, String> atLevels() {
    return Map.of();
  }

  /**
   * Returns the coefficients of the model's terms that the spline does not hold itself, beside the
   * spline of {@link Result#kernel}.
   */
  List<PartialCoefficient> coefficients();

  /** Returns the rows that were used, with the columns that the analysis read. */
  Table data();

  /** Returns the response at those rows. */
  double[] response();

  /** Returns the known weights at those rows, which for a proportion are the trials. */
  default double[] weights() {
    double[] ones = new double[response().length];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Returns the response less the null fit at those rows, unweighted. */
  double[] residuals();

  /** Returns the spline fit less the null fit at those rows. */
  double[] departures();

  /**
   * Returns where some rows lie along the direction: a column for each of its coordinates, such as
   * {@code log(dose)} or {@code fitted()}. A factor's levels are numbered.
   */
  default Table coordinates(Table rows) {
    return rows.select(at().keySet());
  }

  /**
   * Returns a column for each grouping of the random effects, named as it is, which numbers the
   * cluster of each row that was used from 0.
   */
  default List<Column> clusters() {
    return List.of();
  }

  /**
   * Evaluates the fits at any rows, which must hold the covariates. A row costs about K² steps.
   *
   * @throws InputException if a covariate is absent or missing
   */
  Prediction predict(Table rows);

  /**
   * A coefficient with the spline in the model (Wahba 1990, section 6.2).
   *
   * @param name the term
   * @param estimate the partial-spline estimate, (6.2.3)
   * @param stdError its standard error, (6.2.5)
   * @param speckman the Denby-Speckman estimate
   */
  record PartialCoefficient(String name, double estimate, double stdError, double speckman) {}

  /**
   * The fits at some rows. Wahba's Bayesian 95% band is {@code spline ± 1.96 stdError}.
   *
   * @param model the null model
   * @param linearized its Taylor approximation, fitted as a linear model
   * @param spline the model plus the spline
   * @param stdError the posterior standard deviation of {@code spline}
   */
  record Prediction(double[] model, double[] linearized, double[] spline, double[] stdError) {}
}
