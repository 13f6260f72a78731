package org.splinecheck.spi;

import java.util.List;

/**
 * A term such as {@code (x | id)} on some rows: each cluster has its own coefficients for a few
 * columns, drawn from one normal distribution. Coefficients of one term are correlated, and those
 * of different terms are not, so {@code (x || id)} is two terms. The arrays must not be changed.
 *
 * @param group what the clusters are called, such as {@code id} or {@code plot:block}
 * @param clusters each row's cluster, numbered from 0 in order of first appearance
 * @param count the number of clusters
 * @param names the names of the columns, such as {@code (Intercept)} and {@code x}
 * @param columns the columns, an array for each
 */
public record RandomTerm(
    String group, int[] clusters, int count, List<String> names, List<double[]> columns) {
  /** The name of the column of ones. */
  public static final String INTERCEPT = "(Intercept)";
}
