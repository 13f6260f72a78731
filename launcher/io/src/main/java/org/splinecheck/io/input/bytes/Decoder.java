package org.splinecheck.io.input.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.rows.Notes;

/**
 * Turns bytes into text. A byte-order mark decides the encoding, then the user's option. Otherwise
 * it is UTF-8, and a byte that is not valid there, however late it comes, is Windows-1252.
 */
public final class Decoder extends Reader {
  private static final int BLOCK = 1 << 16;
  private static final String[][] MARKS = {
    {"\357\273\277", "UTF-8"},
    {"\377\376\0\0", "UTF-32LE"},
    {"\0\0\376\377", "UTF-32BE"},
    {"\377\376", "UTF-16LE"},
    {"\376\377", "UTF-16BE"},
  };

  private final InputStream in;
  private final Notes notes;
  private final CharsetDecoder decoder;
  private final boolean guessed;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BLOCK).limit(0);
  private boolean ended;
  private String windows1252 = "";

  public Decoder(InputStream in, @Nullable Charset given, Notes notes) throws IOException {
    this.in = in;
    this.notes = notes;
    byte[] start = FileKind.peek(in, 512);
    Charset known = given == null ? unmarkedUtf16(start) : given;
    for (String[] mark : MARKS) {
      if (new String(start, StandardCharsets.ISO_8859_1).startsWith(mark[0])) {
        known = Charset.forName(mark[1]);
        in.skipNBytes(mark[0].length());
        break;
      }
    }
    guessed = known == null;
    decoder = (known == null ? StandardCharsets.UTF_8 : known).newDecoder();
  }

  /** In UTF-16, digits and delimiters have a zero byte, always on the same side. */
  private static @Nullable Charset unmarkedUtf16(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= start.length / 4) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Returns the refusal of a line on which {@link #read} met bytes that it could not decode. */
  public InputException invalidAt(long line) {
    return new InputException(
        "Line "
            + line
            + " is not valid "
            + decoder.charset()
            + ". Give the file's encoding with --encoding, or save it again as UTF-8.");
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    if (!chars.hasRemaining() && !decode()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, from, count);
    return count;
  }

  private boolean decode() throws IOException {
    chars.clear();
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isError() && guessed && chars.hasRemaining()) {
        chars.put(legacy(bytes.get()));
      } else if (chars.position() > 0 || (ended && !result.isError())) {
        // The text before a fault is handed over first, so that the fault's line is known.
        return chars.flip().hasRemaining();
      } else if (result.isError()) {
        chars.flip();
        result.throwException();
      } else {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
      }
    }
  }

  private char legacy(byte code) {
    if (windows1252.isEmpty()) {
      byte[] all = new byte[256];
      for (int i = 0; i < all.length; i++) {
        all[i] = (byte) i;
      }
      windows1252 = new String(all, Charset.forName("windows-1252"));
      notes.assumed(
          "The file is not UTF-8, and was read as Windows-1252. If names look wrong, give --encoding.");
    }
    return windows1252.charAt(code & 0xff);
  }

  @Override
  public void close() {}
}
