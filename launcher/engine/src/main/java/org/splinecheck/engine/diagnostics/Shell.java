package org.splinecheck.engine.diagnostics;

/** Arguments as a user would type them. */
final class Shell {
  private Shell() {}

  /** Returns an argument, in quotes unless a shell would leave it alone. */
  static String quote(String argument) {
    return argument.matches("[\\p{L}\\p{N}_.,-]+")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
