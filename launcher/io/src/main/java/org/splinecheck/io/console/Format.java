package org.splinecheck.io.console;

import java.util.Locale;
import org.splinecheck.api.InputException;

/** The forms of output. */
public enum Format {
  TEXT,
  JSON,
  CSV;

  /** Returns whichever of these is in this format. */
  public Content choose(Content text, Content json, Content csv) {
    return switch (this) {
      case TEXT -> text;
      case JSON -> json;
      case CSV -> csv;
    };
  }

  /**
   * Returns the format of this name.
   *
   * @throws InputException if there is none
   */
  public static Format of(String name) {
    try {
      return valueOf(name.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new InputException("format must be text, json or csv, not '" + name + "'.", e);
    }
  }
}
