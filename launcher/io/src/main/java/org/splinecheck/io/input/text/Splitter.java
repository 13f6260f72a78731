package org.splinecheck.io.input.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.bytes.Decoder;
import org.splinecheck.io.input.rows.Limits;
import org.splinecheck.io.input.rows.Row;

/** Splits text into rows with FastCSV, without a String for each cell. */
final class Splitter extends CsvCallbackHandler<Row> {
  private static final int FAULTY_LINES = 10;

  private final char delimiter;
  private final boolean padded;
  private final int firstLine;
  private final Row row = new Row();

  Splitter(char delimiter, boolean padded, int firstLine) {
    this.delimiter = delimiter;
    this.padded = padded;
    this.firstLine = firstLine;
  }

  /**
   * Splits the start of a file. A line with faulty quotes is split without them: it may be a title,
   * and if it is data the second pass reports it.
   */
  static List<Row> sample(String head, char delimiter) {
    List<Row> rows = new ArrayList<>();
    boolean padded = padsQuotes(head, delimiter);
    BitSet broken = new BitSet();
    for (int attempt = 0; attempt < FAULTY_LINES; attempt++) {
      rows.clear();
      Splitter splitter = new Splitter(delimiter, padded, 1);
      try {
        for (Row row : splitter.open(new StringReader(head))) {
          if (broken.get(row.line() - 1)) {
            row.setQuoting(Row.Quoting.BROKEN);
          }
          rows.add(row.copy());
        }
        break;
      } catch (CsvParseException e) {
        if (e.getCause() instanceof InputException limit) {
          throw limit;
        }
        List<String> lines = new ArrayList<>(head.lines().toList());
        int faulty = Math.min(splitter.row.line(), lines.size()) - 1;
        broken.set(faulty);
        lines.set(faulty, lines.get(faulty).replace("\"", ""));
        head = String.join("\n", lines);
      }
    }
    return rows;
  }

  /** Returns whether blanks stand outside quotes, which only FastCSV's slower parser allows. */
  static boolean padsQuotes(String head, char delimiter) {
    return delimiter != ' '
        && (head.contains(delimiter + " \"")
            || head.contains("  \"")
            || head.contains("\n \"")
            || head.contains("\" " + delimiter)
            || head.contains("\"  ")
            || head.contains("\" \n")
            || head.contains("\" \r"));
  }

  /** Splits text a row at a time. The step returns false at its end. */
  BooleanSupplier steps(Reader text, Decoder decoder, Consumer<Row> sink) {
    Iterator<Row> rows = open(text).iterator();
    return () -> {
      try {
        if (!rows.hasNext()) {
          return false;
        }
        sink.accept(rows.next());
        return true;
      } catch (UncheckedIOException e) {
        if (e.getCause() instanceof CharacterCodingException) {
          throw decoder.invalidAt(Math.max(firstLine, row.line()));
        }
        throw e;
      } catch (CsvParseException e) {
        throw explain(e);
      }
    };
  }

  private InputException explain(CsvParseException failure) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    if (cause instanceof InputException refusal) {
      return refusal;
    }
    if (String.valueOf(cause.getMessage()).contains("buffer size")) {
      return Limits.longLine(row.line());
    }
    return Row.brokenQuote(row.line());
  }

  private CsvReader<Row> open(Reader text) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false)
        .trimWhitespacesAroundQuotes(padded)
        .maxBufferSize(2 * Limits.LINE_LENGTH)
        .build(this, delimiter == ' ' ? new TabsAsSpaces(text) : text);
  }

  @Override
  protected void beginRecord(long line) {
    row.begin(firstLine - 1 + line);
  }

  @Override
  protected void addField(char[] text, int from, int length, boolean quoted) {
    if (length > 0 || quoted || delimiter != ' ') {
      row.add(text, from, from + length, quoted);
    } else {
      row.addBlank();
    }
    if (quoted && holdsRow(text, from, from + length)) {
      row.setQuoting(Row.Quoting.SWALLOWING);
    }
  }

  /** Two stray quotes, such as ditto marks, make one cell of the rows between them. */
  private boolean holdsRow(char[] text, int from, int to) {
    boolean later = false;
    for (int at = from; at < to - 1; at++) {
      later |= text[at] == '\n' || text[at] == '\r';
      if (later && text[at] == delimiter && Character.isDigit(text[at + 1])) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void setComment(char[] text, int from, int length) {}

  @Override
  protected void setEmpty() {}

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return row.size();
  }

  @Override
  protected Row buildRecord() {
    return row;
  }

  private static final class TabsAsSpaces extends FilterReader {
    TabsAsSpaces(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] into, int from, int length) throws IOException {
      int count = in.read(into, from, length);
      for (int at = from; at < from + count; at++) {
        if (into[at] == '\t') {
          into[at] = ' ';
        }
      }
      return count;
    }
  }
}
