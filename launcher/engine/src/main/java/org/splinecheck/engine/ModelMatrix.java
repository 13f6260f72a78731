package org.splinecheck.engine;

import java.util.List;
import org.splinecheck.api.Table;

/**
 * The columns of a linear model as other software made them, for terms or contrasts that a formula
 * here cannot say. A departure is still looked for along the covariates, not along these columns.
 *
 * @param data the response and the covariates, with no cell of them missing
 * @param terms the columns on those rows, in the order of the coefficients
 */
public record ModelMatrix(Table data, List<Term> terms) {
  /** Copies the list. */
  public ModelMatrix {
    terms = List.copyOf(terms);
  }

  /**
   * Columns that are a function of some covariates: rows that agree in those agree in these.
   *
   * @param variables what the term multiplies, such as {@code log(x)} and {@code g}; none for the
   *     intercept. If a formula can say them, they give its value between the rows of the data
   * @param covariates the names of the columns of the data that it is made from
   * @param columns its columns, named as their coefficients
   * @param isOffset whether they are added to the mean with no coefficient
   */
  public record Term(
      List<String> variables, List<String> covariates, Table columns, boolean isOffset) {
    /** Copies the lists. */
    public Term {
      variables = List.copyOf(variables);
      covariates = List.copyOf(covariates);
    }
  }
}
