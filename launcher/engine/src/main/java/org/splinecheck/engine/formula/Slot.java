package org.splinecheck.engine.formula;

import org.jspecify.annotations.Nullable;

/**
 * A parameter's place in a curve, and what the user put there.
 *
 * @param symbol its name in the curve's formula
 * @param name its name in the results
 * @param group the column that has a value of it for each level, if any
 * @param constant the number that stands in its place, or NaN if it is estimated
 */
record Slot(String symbol, String name, @Nullable String group, double constant) {
  static Slot free(String name) {
    return new Slot(name, name, null, Double.NaN);
  }

  boolean isFixed() {
    return !Double.isNaN(constant);
  }
}
