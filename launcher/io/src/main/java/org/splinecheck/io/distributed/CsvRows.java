package org.splinecheck.io.distributed;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Power;
import org.splinecheck.io.output.Csv;
import org.splinecheck.io.output.CsvOutput;
import org.splinecheck.io.output.PowerData;
import org.splinecheck.io.output.ResultEntry;

/**
 * The command line's CSV, a row at a time, for results that no one process holds. A cell is text, a
 * {@code Long}, a {@code Double} or a {@code Boolean}, and null where the CSV's is empty.
 */
public final class CsvRows {
  private CsvRows() {}

  /** Returns the names of the columns of tests, given the grouping columns. */
  public static List<String> header(List<String> by) {
    return CsvOutput.of(by).header();
  }

  /** Returns a group's row for each test, or its one row if it could not be tested. */
  public static List<@Nullable Object[]> rows(
      @Nullable String analysis, List<String> by, GroupResult group, List<Warning> readerWarnings) {
    return CsvOutput.of(by)
        .rows(new ResultEntry(analysis, group, List.of(), readerWarnings))
        .stream()
        .map(CsvRows::plain)
        .toList();
  }

  /** Returns the names of the columns of a study. */
  public static List<String> studyHeader(List<Power> powers) {
    return PowerData.header(powers);
  }

  /** Returns a study's rows. */
  public static List<@Nullable Object[]> studyRows(List<Power> powers) {
    return powers.stream().map(PowerData::row).map(CsvRows::plain).toList();
  }

  private static @Nullable Object[] plain(List<@Nullable Object> row) {
    return row.stream().map(CsvRows::value).toArray();
  }

  private static @Nullable Object value(@Nullable Object cell) {
    if (cell instanceof Optional<?> optional) {
      return value(optional.orElse(null));
    }
    if (cell instanceof OptionalDouble number) {
      return value(number.orElse(Double.NaN));
    }
    if (cell instanceof Integer count) {
      return count.longValue();
    }
    return "".equals(cell) || (cell instanceof Double number && !Double.isFinite(number))
        ? null
        : cell;
  }

  /** Returns a row as a line, without its end. */
  public static String line(List<? extends @Nullable Object> cells) {
    StringWriter text = new StringWriter();
    try {
      new Csv(text).row(cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.getBuffer().substring(0, text.getBuffer().length() - 1);
  }
}
