package org.splinecheck.spark;

import java.io.Serializable;

/** One row of data. */
final class DataRow implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The text of each grouping column; null where it is missing. */
  final Key group;

  /** Where it stands in the data's order; empty if they have none. */
  final Key place;

  /** A number, text or null for each column that is read. */
  final Key cells;

  DataRow(Key group, Key place, Key cells) {
    this.group = group;
    this.place = place;
    this.cells = cells;
  }
}
