package org.splinecheck.io.console;

import java.io.IOException;
import java.io.Writer;

/** Text that can be written to standard output or to a file. */
@FunctionalInterface
public interface Content {
  /** Writes the text, and leaves the writer open. */
  void writeTo(Writer out) throws IOException;
}
