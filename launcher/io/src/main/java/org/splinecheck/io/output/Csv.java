package org.splinecheck.io.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Writes rows of plain values as CSV. What is absent or not finite becomes an empty cell. */
public final class Csv {
  private final CsvWriter writer;

  /** Writes to {@code out}, which stays open. */
  public Csv(Writer out) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
  }

  /** Writes a row. Numbers keep every digit, and text cannot act as a formula. */
  public void row(List<? extends @Nullable Object> values) throws IOException {
    List<String> cells = new ArrayList<>(values.size());
    for (Object value : values) {
      cells.add(cell(value));
    }
    try {
      writer.writeRecord(cells);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return cell(optional.orElse(null));
    }
    if (value instanceof OptionalDouble number) {
      return cell(number.orElse(Double.NaN));
    }
    if (value instanceof Double number) {
      return Double.isFinite(number) ? NumberOutput.toString(number.doubleValue(), true) : "";
    }
    return value == null ? "" : Safe.cell(value.toString());
  }
}
