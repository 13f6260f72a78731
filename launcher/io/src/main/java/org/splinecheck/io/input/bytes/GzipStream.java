package org.splinecheck.io.input.bytes;

import org.splinecheck.io.input.rows.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip, within the limits on size. */
public final class GzipStream extends GZIPInputStream {
  private final HashingStream raw;
  private long unpacked;

  public GzipStream(InputStream in, HashingStream raw) throws IOException {
    super(in, 1 << 16);
    this.raw = raw;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    int count = super.read(into, from, length);
    unpacked += Math.max(count, 0);
    Limits.checkUnpacked(unpacked, raw.count());
    return count;
  }

  /** Frees the inflater, but leaves the source open: the rest of it is still to be hashed. */
  @Override
  public void close() {
    inf.end();
  }
}
