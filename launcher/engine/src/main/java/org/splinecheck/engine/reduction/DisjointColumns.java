package org.splinecheck.engine.reduction;

import java.util.Optional;

/**
 * Consecutive columns of which each row has at most one that is not zero, as a factor gives.
 *
 * @param first the position of the first among all the columns
 * @param count their number
 * @param columnOfRow which of them each row is in, from 0; {@code count} for a row in none
 * @param values each row's entry there
 */
public record DisjointColumns(int first, int count, int[] columnOfRow, double[] values) {
  /** A mean that can point out such columns in its Jacobian. */
  public interface Source {
    /**
     * Returns the longest run of them, in new arrays, if it is long enough to be worth absorbing.
     */
    Optional<DisjointColumns> disjointColumns();
  }
}
