package org.splinecheck.io.input.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.bytes.Decoder;
import org.splinecheck.io.input.layout.FirstRows;
import org.splinecheck.io.input.options.LineRange;
import org.splinecheck.io.input.rows.Limits;

/** The text of a file, whose first lines can be looked at before it is read from any of them. */
final class Head extends Reader {
  private static final int MOST_CHARS = 4 * Limits.LINE_LENGTH;

  private final Reader rest;
  private final Decoder decoder;
  private final int linesBefore;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
  private char[] chars = new char[1 << 14];
  private int length;
  private int position;
  private final String text;

  Head(Decoder decoder, LineRange lines) throws IOException {
    this.decoder = decoder;
    rest = lines.isAll() ? decoder : new LineWindow(decoder, 1, lines);
    linesBefore = lines.first() - 1;
    int dataLines = 0;
    int digits = 0;
    int controls = 0;
    int start = 0;
    int at = 0;
    while (dataLines < FirstRows.DATA_ROWS
        && lineStarts.size() <= FirstRows.MOST_ROWS
        && start < MOST_CHARS
        && has(at)) {
      char c = chars[at++];
      digits += c >= '0' && c <= '9' ? 1 : 0;
      controls += c < '\t' || (c > '\r' && c < 0x1a) ? 1 : 0;
      if (c == '\n' || (c == '\r' && !(has(at) && chars[at] == '\n'))) {
        // A line of settings has digits too, but few.
        dataLines += chars[start] != '#' && 4 * digits >= at - start ? 1 : 0;
        digits = 0;
        start = at;
        lineStarts.add(start);
      } else if (at - start > Limits.LINE_LENGTH + 1) {
        refuseBinary(controls, at);
        throw Limits.longLine(linesBefore + lineStarts.size());
      }
    }
    refuseBinary(controls, at);
    text = new String(chars, 0, at);
  }

  private static void refuseBinary(int controls, int length) {
    if (controls > 1 && controls > length / 50) {
      throw new InputException(
          "The file is binary, not text or xlsx. Export the table as CSV or xlsx; if it is text, give --encoding.");
    }
  }

  private boolean has(int at) throws IOException {
    if (at == length) {
      if (length == chars.length) {
        chars = Arrays.copyOf(chars, 2 * length);
      }
      try {
        length += Math.max(0, rest.read(chars, length, chars.length - length));
      } catch (CharacterCodingException e) {
        throw decoder.invalidAt(linesBefore + lineStarts.size());
      }
    }
    return at < length;
  }

  /** Returns the first lines, whole. */
  String text() {
    return text;
  }

  /** Makes reading start on one of those lines, by its number in the file. */
  void startAt(int line) {
    position = lineStarts.get(line - linesBefore - 1);
  }

  /** Puts back some of the text that was read last. */
  void putBack(char[] read, int from, int to) {
    chars =
        CharBuffer.allocate(to - from + length - position)
            .put(read, from, to - from)
            .put(chars, position, length - position)
            .array();
    position = 0;
    length = chars.length;
  }

  @Override
  public int read(char[] into, int from, int count) throws IOException {
    if (position == length) {
      return rest.read(into, from, count);
    }
    int taken = Math.min(count, length - position);
    System.arraycopy(chars, position, into, from, taken);
    position += taken;
    return taken;
  }

  @Override
  public void close() {}
}
