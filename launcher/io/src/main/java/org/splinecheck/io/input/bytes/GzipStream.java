package org.splinecheck.io.input.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.splinecheck.io.input.rows.Limits;

/**
 * Unpacks gzip, within the limits on size. The JDK takes a later member that is cut in its header,
 * or text that was appended, for the end of the data; so the last whole member must end the file.
 */
public final class GzipStream extends GZIPInputStream {
  private static final int TRAILER = 8;

  private final Counted packed;
  private long filledTo;
  private long unpacked;

  public GzipStream(InputStream in) throws IOException {
    this(new Counted(in));
  }

  private GzipStream(Counted packed) throws IOException {
    super(packed, 1 << 16);
    this.packed = packed;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    filledTo = packed.count;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    int count = super.read(into, from, length);
    if (count < 0
        && (packed.read() >= 0 || filledTo - inf.getRemaining() + TRAILER != packed.count)) {
      throw new ZipException("it is cut short, or has something appended to its gzip data");
    }
    unpacked += Math.max(count, 0);
    Limits.checkUnpacked(unpacked, packed.count);
    return count;
  }

  /** Frees the inflater, but leaves the source open. */
  @Override
  public void close() {
    inf.end();
  }

  private static final class Counted extends InputStream {
    private final InputStream in;
    long count;

    Counted(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      count += next < 0 ? 0 : 1;
      return next;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      int taken = in.read(into, from, length);
      count += Math.max(taken, 0);
      return taken;
    }

    /** Gzip takes 0 for the end, and would drop later members from a slow pipe. */
    @Override
    public int available() {
      return 1;
    }
  }
}
