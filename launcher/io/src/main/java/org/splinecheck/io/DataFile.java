package org.splinecheck.io;

import java.util.List;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.io.input.Input;

/** What a {@link DataReader} found in a file. */
public final class DataFile {
  private final Input input;

  DataFile(Input input) {
    this.input = input;
  }

  /** Returns the data. */
  public Table table() {
    return input.table();
  }

  /** Returns what was skipped or assumed. Show these: a wrong guess changes the answer. */
  public List<Warning> warnings() {
    return input.warnings();
  }

  /** Returns the SHA-256 of the file's bytes, in hexadecimal. */
  public String sha256() {
    return input.sha256();
  }
}
