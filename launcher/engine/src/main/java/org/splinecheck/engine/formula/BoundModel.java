package org.splinecheck.engine.formula;

import java.util.List;
import java.util.Optional;
import org.splinecheck.api.Table;
import org.splinecheck.spi.MeanFunction;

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

  /** Returns parameter vectors to start from, given each row's weight. */
  default List<double[]> guesses(double[] weights) {
    return List.of();
  }

  /** Returns whether a parameter vector is allowed. */
  default boolean admits(double[] theta) {
    return true;
  }
}
