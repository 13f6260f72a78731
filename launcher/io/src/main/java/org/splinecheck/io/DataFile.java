package org.splinecheck.io;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.RequiredColumns;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.io.input.Input;

/** What a {@link DataReader} found in a file. */
public final class DataFile {
  private final Input input;

  DataFile(Input input) {
    this.input = input;
  }

  /**
   * Returns the file as an analysis sees it: of several tables, the one that has its columns, and
   * no warning about the columns that it does not read.
   *
   * @param by the grouping columns, if any
   */
  public DataFile forAnalysis(SplineCheck check, String... by) {
    return new DataFile(inputFor(check, List.of(by)));
  }

  Input inputFor(SplineCheck check, List<String> by) {
    return input.readBy(
        table -> {
          RequiredColumns required = check.requiredColumns(table, by.toArray(new String[0]));
          Set<String> names = new HashSet<>(required.columns());
          names.addAll(required.by());
          return names;
        });
  }

  /**
   * Returns the data. Of several tables it is the first, unless another is over twice as long.
   *
   * @throws InputException if that table cannot be read, or none has the analysis's columns
   */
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
