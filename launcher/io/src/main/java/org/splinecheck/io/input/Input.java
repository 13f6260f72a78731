package org.splinecheck.io.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.io.input.table.FoundTable;
import org.splinecheck.io.input.table.TableChoice;

/** A file, read. It may hold several tables. */
public final class Input {
  private final List<FoundTable> tables;
  private final String sha256;
  private final List<Warning> ofFile;
  private final @Nullable Function<Table, ? extends Collection<String>> reads;

  Input(
      List<FoundTable> tables,
      String sha256,
      List<Warning> ofFile,
      @Nullable Function<Table, ? extends Collection<String>> reads) {
    this.tables = tables;
    this.sha256 = sha256;
    this.ofFile = ofFile;
    this.reads = reads;
  }

  /**
   * Returns the file as one analysis sees it: the table that has its columns, and no warning about
   * the columns that it does not read.
   *
   * @param columns gives the names of those that it reads in a table, or refuses the table
   */
  public Input readBy(Function<Table, ? extends Collection<String>> columns) {
    return new Input(tables, sha256, ofFile, columns);
  }

  /**
   * Returns the data.
   *
   * @throws InputException if no table has the analysis's columns, or that table cannot be read
   */
  public Table table() {
    return TableChoice.of(tables, reads).chosen().table();
  }

  /** Returns the SHA-256 of the file's raw bytes, in hexadecimal. */
  public String sha256() {
    return sha256;
  }

  /** Returns what was skipped or assumed, and what looks wrong. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(ofFile);
    try {
      warnings.addAll(TableChoice.of(tables, reads).warnings());
    } catch (InputException noTable) {
      // The refusal comes from table().
    }
    return List.copyOf(warnings);
  }
}
