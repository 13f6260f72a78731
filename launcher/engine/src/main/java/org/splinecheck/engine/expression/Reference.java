package org.splinecheck.engine.expression;

/** A use of a name in an expression, before it is known what the name stands for. */
sealed interface Reference {
  String name();

  /** The value of a column, a constant or a parameter. */
  record Value(String name) implements Reference {}

  /** Whether a column's cell is missing. */
  record Missing(String name) implements Reference {}

  /** A column's cell compared with quoted text. */
  record Comparison(String name, Operation operator, String text) implements Reference {}

  /** A parameter that has a value for each level of a column. */
  record PerLevel(String name, String group) implements Reference {}
}
