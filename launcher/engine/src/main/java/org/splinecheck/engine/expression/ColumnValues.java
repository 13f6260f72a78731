package org.splinecheck.engine.expression;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;

/** Reads a column as an expression refers to it. A missing cell gives NaN. */
final class ColumnValues {
  private ColumnValues() {}

  static double[] of(Reference reference, Column column) {
    if (reference instanceof Reference.Comparison comparison) {
      return compared(column, comparison.operator(), comparison.text());
    } else if (reference instanceof Reference.Missing) {
      return each(column, row -> column.isMissing(row) ? 1 : 0);
    }
    return column.isText() ? numbersOfText(column) : column.numbers();
  }

  /** Finds a column. A name that is instead a cell of a column beside it has lost its quotes. */
  static Column column(String name, List<String> beside, Table table) {
    try {
      return table.column(name);
    } catch (InputException absent) {
      for (Column other : table.columns()) {
        if (other.isText()
            && beside.contains(other.name())
            && IntStream.range(0, other.size()).anyMatch(row -> other.label(row).equals(name))) {
          throw new InputException(
              "There is no column '"
                  + name
                  + "'. Put text in quotes, as in "
                  + Expression.quote(other.name())
                  + " == \""
                  + name
                  + "\", and the whole in the other kind of quotes for the shell.");
        }
      }
      throw absent;
    }
  }

  /** Returns whether a column holds numbers, all of which could be read. */
  static boolean isNumeric(Column column) {
    try {
      return !column.isText() && column.numbers().length == column.size();
    } catch (InputException strayText) {
      return false;
    }
  }

  /** Text may hold truths, or numbers that were kept as written because they name groups. */
  private static double[] numbersOfText(Column column) {
    double[] values = each(column, row -> number(column.label(row)));
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row]) && !column.isMissing(row)) {
        // This refuses the text, in the words that every other use of the column would.
        return column.numbers();
      }
    }
    return values;
  }

  private static double[] compared(Column column, Operation operator, String text) {
    boolean equality = operator == Operation.EQUAL || operator == Operation.UNEQUAL;
    double number = column.isDate() ? days(text) : number(text);
    if (!equality || (isNumeric(column) && (column.isDate() || !Double.isNaN(number)))) {
      double[] cells = column.numbers();
      if (Double.isNaN(number)) {
        throw new InputException(
            "Column '"
                + column.name()
                + "' cannot be compared with \""
                + text
                + (column.isDate() ? "\". Write a date as \"2024-01-31\"." : "\". Give a number."));
      }
      return each(column, row -> operator.value(cells[row], number));
    }
    double[] same =
        each(column, row -> column.isMissing(row) ? Double.NaN : same(column.label(row), text));
    for (int row = Arrays.stream(same).anyMatch(each -> each == 1) ? same.length : 0;
        row < same.length;
        row++) {
      if (!column.isMissing(row) && column.label(row).strip().equalsIgnoreCase(text.strip())) {
        throw new InputException(
            "No cell of '"
                + column.name()
                + "' is \""
                + text
                + "\". Write \""
                + column.label(row)
                + "\", as it is in the data.");
      }
    }
    return each(column, row -> operator.value(same[row], 1));
  }

  private static double same(String label, String text) {
    return Normalizer.normalize(label, Normalizer.Form.NFC).equals(text)
            || truth(label) == truth(text)
        ? 1
        : 0;
  }

  private static double truth(String text) {
    return text.equalsIgnoreCase("true") ? 1 : text.equalsIgnoreCase("false") ? 0 : Double.NaN;
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException notANumber) {
      return truth(text);
    }
  }

  private static double days(String text) {
    try {
      return text.contains(":")
          ? LocalDateTime.parse(text.replace(' ', 'T')).toInstant(ZoneOffset.UTC).toEpochMilli()
              / 86_400_000.0
          : (double) LocalDate.parse(text).toEpochDay();
    } catch (DateTimeParseException notADate) {
      return Double.NaN;
    }
  }

  private static double[] each(Column column, IntToDoubleFunction value) {
    double[] values = new double[column.size()];
    Arrays.setAll(values, value);
    return values;
  }
}
