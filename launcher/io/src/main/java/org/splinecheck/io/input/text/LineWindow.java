package org.splinecheck.io.input.text;

import java.io.IOException;
import java.io.Reader;
import org.splinecheck.io.input.options.LineRange;

/** The text of some lines. */
final class LineWindow extends Reader {
  private final Reader text;
  private final LineRange lines;
  private long line;
  private char previous;

  /** Takes text that starts on a line. */
  LineWindow(Reader text, int start, LineRange lines) {
    line = start;
    this.text = text;
    this.lines = lines;
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    int kept = 0;
    while (kept == 0) {
      int count = line > lines.last() ? -1 : text.read(into, from, length);
      if (count < 0) {
        return -1;
      }
      for (int at = from; at < from + count; at++) {
        char c = into[at];
        // The second half of a CRLF belongs to the line that the first half ended.
        long own = c == '\n' && previous == '\r' ? line - 1 : line;
        if (own >= lines.first() && own <= lines.last()) {
          into[from + kept++] = c;
        }
        line = c == '\n' || c == '\r' ? own + 1 : own;
        previous = c;
      }
    }
    return kept;
  }

  @Override
  public void close() {}
}
