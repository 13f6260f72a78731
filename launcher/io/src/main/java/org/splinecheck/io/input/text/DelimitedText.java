package org.splinecheck.io.input.text;

import org.splinecheck.io.input.bytes.Decoder;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.ReadOptions;
import org.splinecheck.io.input.rows.Separation;
import org.splinecheck.io.input.table.TableBuilder;
import org.splinecheck.io.input.layout.TableFrame;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import org.splinecheck.api.Table;

/** Reads CSV, TSV and whitespace-separated text. */
public final class DelimitedText {
  private DelimitedText() {}

  public static Table read(Decoder decoder, ReadOptions options, Notes notes) throws IOException {
    Head head = new Head(decoder);
    String text = head.text();
    Dialect dialect = dialect(text, options);
    char delimiter = dialect.delimiter();
    Separation separation = Separation.of(delimiter);
    TableFrame frame = TableFrame.of(dialect.sample(), options, separation, notes);
    TableBuilder table = new TableBuilder(frame, options, separation, notes);
    head.startAt(frame.firstLine());
    PlainLines plain = new PlainLines(head, delimiter, frame.firstLine(), table);
    try {
      if (!plain.readWhilePlain()) {
        Splitter.split(
            plain, decoder, delimiter, Splitter.padsQuotes(text, delimiter), plain.line(), table);
      }
    } catch (CharacterCodingException e) {
      throw decoder.invalidAt(plain.line());
    }
    return table.build();
  }

  /** Returns the dialect of a file that starts with this text. */
  public static Dialect dialect(String text, ReadOptions options) {
    char delimiter = options.separator();
    int declaration = declarationLength(text);
    if (declaration > 0) {
      delimiter = delimiter == 0 ? text.charAt(text.indexOf('=') + 1) : delimiter;
      text = text.substring(declaration);
    }
    return delimiter == 0 ? Dialect.detect(text) : Dialect.of(text, delimiter);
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
}
