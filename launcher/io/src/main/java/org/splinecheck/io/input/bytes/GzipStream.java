package org.splinecheck.io.input.bytes;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.splinecheck.io.input.rows.Limits;

/**
 * Unpacks gzip, within the limits on size. The JDK's own stream will not do: it takes a later
 * member that is cut short, or text that was appended, for the end of the data.
 */
public final class GzipStream extends InputStream {
  private final GzipCompressorInputStream members;
  private long unpacked;

  /** Closing the stream leaves its source open. */
  public GzipStream(InputStream in) throws IOException {
    members =
        GzipCompressorInputStream.builder()
            .setInputStream(
                new BufferedInputStream(in, 1 << 16) {
                  @Override
                  public void close() {}
                })
            .setDecompressConcatenated(true)
            .get();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    int count;
    try {
      count = members.read(into, from, length);
    } catch (IOException e) {
      if (e instanceof EOFException) {
        throw e;
      }
      ZipException damage =
          new ZipException("it is damaged, or has something appended to its gzip data");
      damage.initCause(e);
      throw damage;
    }
    unpacked += Math.max(count, 0);
    Limits.checkUnpacked(unpacked, members.getCompressedCount());
    return count;
  }

  @Override
  public void close() throws IOException {
    members.close();
  }
}
