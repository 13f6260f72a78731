package org.splinecheck.api;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Columns of one length. A table read from a file remembers the line of each row. */
public final class Table {
  private static final int NAMES_LISTED = 30;

  private final List<Column> columns;
  private final String unit;
  private final IntUnaryOperator positions;

  private Table(List<Column> columns, String unit, IntUnaryOperator positions) {
    this.columns = List.copyOf(columns);
    this.unit = unit;
    this.positions = positions;
    for (Column column : columns) {
      if (column.size() != rows()) {
        throw new InputException(
            "Column '"
                + column.name()
                + "' has "
                + column.size()
                + " rows, but '"
                + columns.get(0).name()
                + "' has "
                + rows()
                + ". Give columns of one length.");
      }
    }
  }

  /** Returns a table of these columns. */
  public static Table of(List<Column> columns) {
    return new Table(columns, "row", row -> row + 1);
  }

  /** Returns a table of one column of numbers, which are copied. */
  public static Table of(String name, double[] values) {
    return of(List.of(Column.ofNumbers(name, values.clone())));
  }

  /** Returns a table of two columns of numbers, which are copied. */
  public static Table of(String first, double[] firstValues, String second, double[] secondValues) {
    return of(first, firstValues).with(second, secondValues);
  }

  /** Returns this table with one more column of numbers, which are copied. */
  public Table with(String name, double[] values) {
    return with(Column.ofNumbers(name, values.clone()));
  }

  /** Returns this table with one more column, which replaces any of the same name. */
  public Table with(Column column) {
    List<Column> all = new ArrayList<>(columns);
    all.replaceAll(old -> old.name().equals(column.name()) ? column : old);
    if (!all.contains(column)) {
      all.add(column);
    }
    return new Table(all, unit, positions);
  }

  /** Returns this table with the line of the file on which each row, counted from 0, stands. */
  public Table withLines(IntUnaryOperator lineOfRow) {
    return new Table(columns, "line", lineOfRow);
  }

  /** Returns the number of rows. */
  public int rows() {
    return columns.isEmpty() ? 0 : columns.get(0).size();
  }

  /** Returns the columns, in order. */
  public List<Column> columns() {
    return columns;
  }

  /** Returns where a row came from, for messages: {@code line 5} of a file, or {@code row 4}. */
  public String where(int row) {
    return unit + " " + positions.applyAsInt(row);
  }

  /** Returns these rows, counted from 0, in the order given. */
  public Table select(int[] rows) {
    IntUnaryOperator all = positions;
    return new Table(
        columns.stream().map(column -> column.select(rows)).toList(),
        unit,
        row -> all.applyAsInt(rows[row]));
  }

  /** Returns only these columns, found as by {@link #column}. */
  public Table select(Collection<String> names) {
    return new Table(names.stream().map(this::column).distinct().toList(), unit, positions);
  }

  /**
   * Returns the column with exactly this name.
   *
   * @throws InputException if several have it
   */
  public Optional<Column> find(String name) {
    return only(name, Table::composed);
  }

  /**
   * Returns the column with this name or, failing that, the only one whose name differs from it in
   * no more than case, accents, spaces, dots and underscores.
   *
   * @throws InputException if there is none, or several
   */
  public Column column(String name) {
    return find(name).or(() -> only(name, Table::loosely)).orElseThrow(() -> unknown(name));
  }

  private Optional<Column> only(String name, UnaryOperator<String> form) {
    String wanted = form.apply(name);
    Column found = null;
    for (Column column : columns) {
      if (form.apply(column.name()).equals(wanted)) {
        if (found != null) {
          throw new InputException(
              "The name '"
                  + name
                  + "' is ambiguous: it fits columns "
                  + (columns.indexOf(found) + 1)
                  + " ('"
                  + found.name()
                  + "') and "
                  + (columns.indexOf(column) + 1)
                  + " ('"
                  + column.name()
                  + "'). Rename the duplicate.");
        }
        found = column;
      }
    }
    return Optional.ofNullable(found);
  }

  /**
   * Returns text in Unicode's composed form. Most names are ASCII, and are looked up very often.
   */
  private static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  private static String loosely(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKD)
        .replaceAll("[\\p{M}\\s._]", "")
        .toLowerCase(Locale.ROOT);
  }

  private InputException unknown(String name) {
    String names =
        columns.stream().limit(NAMES_LISTED).map(Column::name).collect(Collectors.joining(", "));
    return new InputException(
        "There is no column '"
            + name
            + "'. Use one of: "
            + names
            + (columns.size() > NAMES_LISTED ? ", ..." : "."));
  }
}
