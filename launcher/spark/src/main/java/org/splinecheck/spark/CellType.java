package org.splinecheck.spark;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DatetimeType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.pieces.RawRows;

/** How the values of a Spark type become the cells that they would be in a CSV file. */
enum CellType {
  NUMBER,
  /** A moment, which is written in UTC whatever the session's time zone. */
  INSTANT,
  /** A date or a time with no zone, whose ISO text sorts as it does. */
  CALENDAR,
  TEXT;

  /** What a cell is wanted for. */
  enum Use {
    LABEL,
    ORDER,
    VALUE
  }

  /** Returns the type of a column, or refuses it. */
  static CellType require(String name, DataType type) {
    if (type instanceof NumericType || type instanceof NullType) {
      return NUMBER;
    }
    if (type instanceof DatetimeType) {
      return type instanceof TimestampType ? INSTANT : CALENDAR;
    }
    if (type instanceof StringType || type instanceof BooleanType) {
      return TEXT;
    }
    throw new InputException(
        "Column '"
            + name
            + "' has the type "
            + type.simpleString()
            + ". Convert it to numbers, text, dates or times.");
  }

  /** Returns whether the cells are text that must be surveyed before it is used. */
  boolean givesText(Use use) {
    return use == Use.ORDER ? this == TEXT : use == Use.LABEL || this != NUMBER;
  }

  /** Returns the column in the form that {@link #cell} takes. */
  Column select(Column column) {
    return switch (this) {
      case NUMBER -> column;
      case INSTANT -> functions.unix_micros(column);
      case CALENDAR, TEXT -> column.cast(DataTypes.StringType);
    };
  }

  /** Returns the cell of a value, or null if it is missing. */
  @Nullable Object cell(Object value, Use use) {
    if (this == TEXT || this == CALENDAR) {
      return RawRows.cell((String) value);
    }
    if ((value instanceof Double || value instanceof Float)
        && Double.isNaN(((Number) value).doubleValue())) {
      return null;
    }
    if (use == Use.ORDER) {
      return value;
    }
    if (this == INSTANT) {
      Instant moment = Instant.EPOCH.plus((Long) value, ChronoUnit.MICROS);
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
          LocalDateTime.ofInstant(moment, ZoneOffset.UTC));
    }
    if (use == Use.LABEL) {
      return digits(value);
    }
    // The float 0.1 is written as 0.1, not as 0.10000000149.
    return value instanceof Double ? value : Double.valueOf(digits(value));
  }

  /** Java's own shortest digits differ between its versions. */
  private static String digits(Object number) {
    if (number instanceof Double value) {
      return NumberOutput.toString(value.doubleValue(), true);
    }
    if (number instanceof Float value) {
      return NumberOutput.toString(value.floatValue(), true);
    }
    return number instanceof BigDecimal value ? value.toPlainString() : number.toString();
  }
}
