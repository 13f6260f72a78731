package org.splinecheck.engine.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.ParameterSpace;

/** A model on the rows that it will be fitted to, with its factor levels fixed. Immutable. */
public interface BoundModel {
  /** Returns the left of the formula, as text. */
  String responseName();

  /** Returns the left of the formula at each row. It may be the table's own array. */
  double[] response();

  /** Returns the table's names of the columns on the right, factors included. */
  List<String> covariates();

  /** Returns those of the covariates that are used as numbers, in order of appearance. */
  List<String> numericCovariates();

  /**
   * Returns the mean on the bound rows. That of a linear formula is linear in every parameter, is
   * its offset at θ = 0, and makes each column only when it is asked for.
   */
  MeanFunction mean();

  /** Returns the same mean on other rows, which need hold only the covariates. */
  MeanFunction meanAt(Table rows);

  /**
   * Returns the square matrix that takes the mean's parameters to the coefficients that the user
   * asked for, if they differ: powers are centred for the fit, and reported raw.
   */
  default Optional<double[][]> reporting() {
    return Optional.empty();
  }

  /** Returns the same matrix for a fit that kept only these columns, the others being aliased. */
  default Optional<double[][]> reporting(List<Integer> kept) {
    return reporting().map(matrix -> Aliasing.corrected(matrix, mean(), kept));
  }

  /** Returns coefficient j as the user asked for it, at a fit that kept these columns. */
  default IntFunction<Estimand> coefficients(double[] theta, List<Integer> kept) {
    double[][] matrix = reporting(kept).orElse(null);
    List<String> names = mean().parameters();
    return j -> {
      double[] gradient =
          matrix != null
              ? matrix[j]
              : IntStream.range(0, theta.length).mapToDouble(i -> i == j ? 1 : 0).toArray();
      return new Estimand(names.get(j), Vectors.dot(gradient, theta), gradient, false);
    };
  }

  /** Returns those of the null fit's table, where coefficient j need not belong to column j. */
  default IntFunction<Estimand> reported(double[] theta, List<Integer> kept) {
    return coefficients(theta, kept);
  }

  /** Returns whether it is a linear formula without an intercept. */
  default boolean isThroughOrigin() {
    return false;
  }

  /** Returns the other quantities that are reported of a fit. */
  default List<Estimand> derived(double[] theta) {
    return List.of();
  }

  /** Returns the right side spelt out, if it is a named curve. */
  default Optional<String> equation() {
    return Optional.empty();
  }

  /** Returns what the reader should know of a fit's parameters. */
  default List<Warning> warnings(double[] theta) {
    return List.of();
  }

  /** Returns the limits on the mean's parameters, and hints for a search. */
  default ParameterSpace space() {
    return ParameterSpace.FREE;
  }

  /** Returns whether a parameter is on one of its limits. */
  default boolean isHeld(double[] theta, int j) {
    return theta[j] == space().low(j) || theta[j] == space().high(j);
  }

  /**
   * Returns starting values for the mean's parameters, given the user's.
   *
   * @throws InputException if one names no parameter
   */
  default Map<String, Double> start(Map<String, Double> given) {
    return given;
  }

  /** Returns parameter vectors to start from, given each row's weight. */
  default List<double[]> guesses(double[] weights) {
    return List.of();
  }

  /** Returns whether a parameter vector is allowed. */
  default boolean admits(double[] theta) {
    return true;
  }
}
