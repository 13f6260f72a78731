package org.splinecheck.engine.contract;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * What one rule found.
 *
 * @param isKept whether the plugin keeps it; empty if that could not be tried
 */
public record Ruling(String rule, Optional<Boolean> isKept, String detail) {
  /** Applies a rule, which returns what it measured, or throws a {@link Breach}. */
  static Ruling of(String name, Supplier<String> rule) {
    try {
      return new Ruling(name, Optional.of(true), rule.get());
    } catch (Breach breach) {
      return new Ruling(name, Optional.of(false), String.valueOf(breach.getMessage()));
    } catch (RuntimeException | LinkageError e) {
      return threw(name, e);
    }
  }

  static Ruling threw(String name, Throwable thrown) {
    return new Ruling(name, Optional.of(false), "it threw " + thrown);
  }

  static Ruling skipped(String name, String reason) {
    return new Ruling(name, Optional.empty(), reason);
  }
}
