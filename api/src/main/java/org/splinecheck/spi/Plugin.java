package org.splinecheck.spi;

import java.util.List;

/** What every kind of plugin declares. */
public interface Plugin {
  /**
   * Returns the name that users type: lower case, digits, hyphens and underscores. A curve may have
   * capitals.
   */
  String name();

  /** Returns one line on what it does. */
  String description();

  /** Returns its options. Validation, help, YAML and provenance all come from this list. */
  default List<Option<?>> options() {
    return List.of();
  }
}
