package org.splinecheck.engine.rows;

import java.util.BitSet;
import java.util.Optional;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;

/**
 * The rows that were left out.
 *
 * @param count how many
 * @param reasons a sentence for each cause
 */
public record Omissions(int count, String reasons) {
  static final Omissions NONE = new Omissions(0, "");

  /** Returns these and some rows of a table, which have a fault such as "a missing value". */
  Omissions and(Table table, BitSet rows, String fault) {
    int more = rows.cardinality();
    return more == 0
        ? this
        : and(
            more,
            (more == 1
                    ? "1 row with " + fault + " was left out ("
                    : more + " rows with " + fault + " were left out (the first is ")
                + table.where(rows.nextSetBit(0))
                + ").");
  }

  Omissions and(int more, String reason) {
    return new Omissions(count + more, (reasons + " " + reason).strip());
  }

  /** Returns the warning that they call for. */
  public Optional<Warning> warning() {
    return count == 0 ? Optional.empty() : Optional.of(new Warning("rows-dropped", reasons));
  }
}
