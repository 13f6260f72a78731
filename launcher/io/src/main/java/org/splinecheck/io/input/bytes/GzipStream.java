package org.splinecheck.io.input.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.splinecheck.io.input.rows.Limits;

/**
 * Unpacks gzip, within the limits on size. The JDK takes a later member that is cut in its header,
 * or text that was appended, for the end of the data; so only padding may follow the last member.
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
    if (count < 0 && !packed.endsAt(filledTo - inf.getRemaining() + TRAILER)) {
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

    /** The count at the last byte that is no zero and no line ending. */
    private long unpadded;

    Counted(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      count += next < 0 ? 0 : 1;
      unpadded = next < 0 || isPadding(next) ? unpadded : count;
      return next;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      int taken = in.read(into, from, length);
      int kept = taken;
      while (kept > 0 && isPadding(into[from + kept - 1])) {
        kept--;
      }
      unpadded = kept > 0 ? count + kept : unpadded;
      count += Math.max(taken, 0);
      return taken;
    }

    /** Returns whether there are so many bytes, and then nothing but padding. */
    boolean endsAt(long end) throws IOException {
      while (unpadded <= end && read() >= 0) {}
      return unpadded <= end && end <= count;
    }

    private static boolean isPadding(int value) {
      return value == 0 || value == '\n' || value == '\r';
    }

    /** Gzip takes 0 for the end, and would drop later members from a slow pipe. */
    @Override
    public int available() {
      return 1;
    }
  }
}
