package org.splinecheck.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.splinecheck.io.console.ExitStatus;

/** One row of results. */
final class Finding implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Its place among the analysis's rows: the group's first appearance, its labels, the test. */
  final Key place;

  /** The test and its options, over which p-values are adjusted; empty if the group failed. */
  final String family;

  /** The logarithm of the p-value. */
  final double log;

  /** The status that the group's failure calls for, if it failed. */
  final ExitStatus status;

  final @Nullable Object[] cells;

  Finding(Key place, String family, double log, ExitStatus status, @Nullable Object[] cells) {
    this.place = place;
    this.family = family;
    this.log = log;
    this.status = status;
    this.cells = cells;
  }

  boolean isTested() {
    return !family.isEmpty();
  }

  Finding with(int column, Object value) {
    @Nullable Object[] changed = cells.clone();
    changed[column] = value;
    return new Finding(place, family, log, status, changed);
  }
}
