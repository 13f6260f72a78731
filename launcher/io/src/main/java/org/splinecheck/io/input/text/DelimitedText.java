package org.splinecheck.io.input.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.splinecheck.io.input.bytes.Decoder;
import org.splinecheck.io.input.layout.FirstRows;
import org.splinecheck.io.input.options.LineRange;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Row;
import org.splinecheck.io.input.table.FileTables;
import org.splinecheck.io.input.table.FoundTable;

/** Reads CSV, TSV and whitespace-separated text. Its first lines show how it is split. */
public final class DelimitedText {
  private final Decoder decoder;
  private final Head head;
  private final Dialect dialect;
  private final boolean padded;
  private final ReadOptions options;

  public DelimitedText(Decoder decoder, ReadOptions options) throws IOException {
    this.decoder = decoder;
    head = new Head(decoder, options.lineRange());
    this.options = options;
    String text = head.text();
    char delimiter = options.separator();
    int declaration = declarationLength(text);
    if (declaration > 0) {
      delimiter = delimiter == 0 ? text.charAt(text.indexOf('=') + 1) : delimiter;
      text = text.substring(declaration);
    }
    dialect = delimiter == 0 ? Dialect.detect(text) : Dialect.of(text, delimiter);
    padded = Splitter.padsQuotes(text, dialect.delimiter());
  }

  /** Returns the length of Excel's {@code sep=;} at the start, quoted or not, or 0. */
  private static int declarationLength(String text) {
    int quotes = text.startsWith("\"") ? 1 : 0;
    int length = 5 + 2 * quotes;
    return text.length() > length
            && text.regionMatches(true, quotes, "sep=", 0, 4)
            && ReadOptions.canSeparate(text.charAt(quotes + 4))
        ? length
        : 0;
  }

  public char delimiter() {
    return dialect.delimiter();
  }

  /** Reads all the text, and returns its tables. */
  public List<FoundTable> read() throws IOException {
    FileTables tables = new FileTables(options, CellSeparator.of(delimiter()));
    PlainLines plain = new PlainLines(head, delimiter(), readTitles(tables::add), tables);
    try {
      if (!plain.readWhilePlain()) {
        BooleanSupplier step = steps(head, decoder, plain.line(), tables::add);
        while (step.getAsBoolean()) {}
      }
    } catch (CharacterCodingException e) {
      throw decoder.invalidAt(plain.line());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return tables.end();
  }

  /** Passes on the rows of so many lines, and returns whether that was all the text. */
  public boolean readStart(int lines, Consumer<Row> sink) throws IOException {
    BooleanSupplier step = steps(head, decoder, readTitles(sink), sink);
    try {
      for (int line = 0; line < lines; line++) {
        if (!step.getAsBoolean()) {
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Passes on the rows above the data as they were first split, which forgives a title its quotes.
   * Returns the line at which the text then stands.
   */
  private int readTitles(Consumer<Row> sink) {
    FirstRows rows = dialect.sample();
    int titles = rows.valued().isEmpty() ? 0 : rows.firstTypical();
    int linesBefore = options.lineRange().first() - 1;
    int next = 1;
    for (int index = 0; index <= titles && index < rows.size(); index++) {
      Row row = rows.row(index);
      if (row.line() > next) {
        sink.accept(new Row());
      }
      next = row.line() + (index < titles ? 1 : 0);
      if (index < titles) {
        sink.accept(row.movedDown(linesBefore));
      }
    }
    head.startAt(linesBefore + next);
    return linesBefore + next;
  }

  /**
   * Splits some lines of a piece of this text, a row at a time. The step returns false at the end.
   *
   * @param start the number of the piece's first line
   */
  public BooleanSupplier steps(Decoder piece, int start, LineRange lines, Consumer<Row> sink) {
    return steps(new LineWindow(piece, start, lines), piece, Math.max(start, lines.first()), sink);
  }

  private BooleanSupplier steps(Reader text, Decoder source, int line, Consumer<Row> sink) {
    return new Splitter(delimiter(), padded, line).steps(text, source, sink);
  }
}
