package org.splinecheck.io.input;

import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.bytes.Decoder;
import org.splinecheck.io.input.text.DelimitedText;
import org.splinecheck.io.input.text.Dialect;
import org.splinecheck.io.input.bytes.FileKind;
import org.splinecheck.io.input.text.Head;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.rows.Row;
import org.splinecheck.io.input.rows.Separation;
import org.splinecheck.io.input.text.Splitter;
import org.splinecheck.io.input.table.TableBuilder;
import org.splinecheck.io.input.layout.TableFrame;
import com.google.common.collect.AbstractIterator;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Warning;

/**
 * Reads a text file piece by piece, for data that no one process holds. The layout is judged as by
 * {@link TableReader}; the cells stay text until a {@link ColumnSurvey} has seen all the pieces.
 */
public final class RawRows {
  /**
   * A row of data.
   *
   * @param number the line on which it starts
   * @param cells one for each column; null where it is missing
   */
  public record Line(int number, @Nullable String[] cells) {}

  private final ReadOptions options;
  private final Notes notes;
  private final TableFrame frame;
  private final char delimiter;
  private final boolean padded;
  private final TableBuilder table;
  private final int firstCell;
  private final Queue<Line> ready = new ArrayDeque<>();

  private RawRows(InputStream file, ReadOptions options) throws IOException {
    this.options = options;
    notes = new Notes();
    String head = new Head(decoder(file, options, notes)).text();
    Dialect dialect = DelimitedText.dialect(head, options);
    delimiter = dialect.delimiter();
    padded = Splitter.padsQuotes(head, delimiter);
    frame = TableFrame.of(dialect.sample(), options, Separation.of(delimiter), notes);
    table = new TableBuilder(frame, options, Separation.of(delimiter), notes);
    firstCell = table.divert(this::take);
  }

  /** Judges a file by its first lines. Returns nothing if it has only a header. */
  public static Optional<RawRows> of(InputStream file, ReadOptions options) throws IOException {
    options.validate();
    try {
      return Optional.of(new RawRows(file, options));
    } catch (InputException e) {
      if (String.valueOf(e.getMessage()).equals(TableFrame.noData().getMessage())) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private static Decoder decoder(InputStream file, ReadOptions options, Notes notes)
      throws IOException {
    InputStream in = new BufferedInputStream(file);
    if (FileKind.of(in) == FileKind.GZIP) {
      in = new BufferedInputStream(new GZIPInputStream(in, 1 << 16));
    }
    if (FileKind.of(in) != FileKind.TEXT || options.sheet() != null) {
      throw new InputException(
          "Workbooks and archives are not read in pieces. Save the table as CSV or Parquet, and name no sheet.");
    }
    return new Decoder(in, options.charset(), notes);
  }

  /** Returns the columns. */
  public Heading heading() {
    return new Heading(
        List.copyOf(frame.names().subList(firstCell, frame.names().size())),
        firstCell,
        delimiter);
  }

  /**
   * Returns the rows of one piece of the file. Call it once.
   *
   * @param piece the whole file, or whole lines of it
   * @param firstLine the number of the piece's first line
   * @param isLast whether it ends the file, and so may end in totals or notes
   */
  public Iterator<Line> read(InputStream piece, int firstLine, boolean isLast) throws IOException {
    Decoder decoder =
        firstLine == 1
            ? decoder(piece, options, notes)
            : new Decoder(new BufferedInputStream(piece), options.charset(), notes);
    BufferedReader text = new BufferedReader(decoder);
    int line = firstLine;
    while (line < frame.firstLine() && text.readLine() != null) {
      line++;
    }
    BooleanSupplier step = Splitter.steps(text, decoder, delimiter, padded, line, table);
    return new AbstractIterator<>() {
      private boolean ended;

      @Override
      protected @Nullable Line computeNext() {
        while (ready.isEmpty() && !ended) {
          ended = !step.getAsBoolean();
          if (ended) {
            if (!isLast) {
              table.releaseHeld();
            }
            table.report();
          }
        }
        return ready.isEmpty() ? endOfData() : ready.remove();
      }
    };
  }

  private void take(Row row) {
    @Nullable String[] cells = new String[frame.names().size() - firstCell];
    for (int i = 0; i < cells.length; i++) {
      int cell = firstCell + i;
      cells[i] = Cells.isMissing(row.chars(), row.from(cell), row.to(cell)) ? null : row.text(cell);
    }
    ready.add(new Line(row.line(), cells));
  }

  /** Returns what was skipped or assumed, once the rows have been read. */
  public List<Warning> warnings() {
    return notes.warnings();
  }

  /** Returns text from elsewhere as a file's cell would be: trimmed, and null if it is missing. */
  public static @Nullable String cell(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && Cells.isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && Cells.isBlank(text.charAt(to - 1))) {
      to--;
    }
    return Cells.isMissing(text.toCharArray(), from, to) ? null : text.substring(from, to);
  }
}
