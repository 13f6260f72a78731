package org.splinecheck.engine.expression;

/** What a name in an expression stands for. */
public sealed interface Binding {
  /** A value for each row. */
  record Values(double[] values) implements Binding {}

  /** One value for all rows. */
  record Constant(double value) implements Binding {}

  /** The entry of θ at a position. */
  record Parameter(int position) implements Binding {}

  /** One of a run of entries of θ, which each row chooses by its level. */
  record PerLevel(int first, int count, short[] levels) implements Binding {}
}
