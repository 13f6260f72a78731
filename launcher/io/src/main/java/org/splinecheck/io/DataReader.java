package org.splinecheck.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.TableReader;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.job.DataKeys;

/**
 * Reads a table from CSV, TSV, whitespace-separated text or xlsx, gzipped or not, as the command
 * line does. Whatever no option says is detected.
 *
 * <pre>{@code
 * DataFile data = DataReader.create().option("decimal", "comma").read(Path.of("assay.csv"));
 * }</pre>
 *
 * <p>An instance is immutable and thread-safe. A bad option or file raises {@link InputException}.
 */
public final class DataReader {
  private final Map<String, String> options;
  private final List<String> textColumns;
  private final ReadOptions checked;

  private DataReader(Map<String, String> options, List<String> textColumns) {
    this.options = options;
    this.textColumns = textColumns;
    this.checked = DataKeys.read(options, textColumns);
  }

  /** Returns a reader that detects everything. */
  public static DataReader create() {
    return new DataReader(Map.of(), List.of());
  }

  /** Returns the names that {@link #option} takes: those of the command line's long options. */
  public static List<String> optionNames() {
    return DataKeys.READER;
  }

  /** Sets an option by its name, from text; with no value it goes back to being detected. */
  public DataReader option(String name, String... values) {
    if (!optionNames().contains(name)) {
      throw DataKeys.unknown(name, optionNames());
    }
    Map<String, String> more = new LinkedHashMap<>(options);
    more.remove(name);
    if (values.length > 0) {
      more.put(name, String.join(",", values));
    }
    return new DataReader(more, textColumns);
  }

  /** Sets more spellings of a missing cell, such as {@code -999} and {@code .}. */
  public DataReader missing(String... spellings) {
    return option("missing", quoted(spellings));
  }

  /** Reads only these lines of a file or rows of a sheet, counted from 1, header included. */
  public DataReader lines(int first, int last) {
    return option("lines", first + ":" + (last == Integer.MAX_VALUE ? "" : last));
  }

  /**
   * Puts columns under each other, as {@code value}, with their names in {@code series}. A name
   * takes in the unnamed columns to its right, and {@code A1:H12} is a range.
   */
  public DataReader stack(String... columns) {
    return option("stack", quoted(columns));
  }

  private static String[] quoted(String[] items) {
    return items.length == 0 ? items : new String[] {DataKeys.listOf(List.of(items))};
  }

  /** Sets the columns that are kept as written, so that the groups 007 and 7 stay apart. */
  public DataReader textColumns(String... names) {
    return new DataReader(options, List.of(names));
  }

  /** Reads a file. Its content tells its kind, whatever its name. */
  public DataFile read(Path file) {
    return new DataFile(TableReader.read(file, checked));
  }

  /** Reads a stream to its end, and leaves it open. */
  public DataFile read(InputStream in) {
    return new DataFile(TableReader.read(in, checked));
  }
}
