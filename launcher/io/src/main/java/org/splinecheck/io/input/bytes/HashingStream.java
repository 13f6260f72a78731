package org.splinecheck.io.input.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/**
 * Passes bytes on, while another thread takes their SHA-256. It does not close its source.
 *
 * <p>The JDK's {@code DigestInputStream} hashes on the reader's own thread. In a fresh JVM that is
 * 0.25 s of processor time for a million rows (36 MB), as much as parsing their numbers takes.
 */
public final class HashingStream extends InputStream {
  private static final int BLOCK = 1 << 16;
  private static final int BLOCKS = 128;

  private final InputStream source;
  private final BlockingQueue<byte[]> filled = new ArrayBlockingQueue<>(BLOCKS);
  private final BlockingQueue<byte[]> spare = new ArrayBlockingQueue<>(BLOCKS);
  private final Hasher hasher = new Hasher();
  private byte[] block = new byte[0];
  private int position;
  private int end;

  private boolean ended;

  public HashingStream(InputStream source) {
    this.source = source;
    hasher.setDaemon(true);
    hasher.start();
  }

  /** Reads what is left, and returns the hash of it all. */
  public String sha256() throws IOException {
    while (fill()) {
      position = end;
    }
    try {
      hasher.join();
    } catch (InterruptedException e) {
      throw interrupted();
    }
    return hasher.result;
  }

  @Override
  public int read() throws IOException {
    return fill() ? block[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int taken = Math.min(length, end - position);
    System.arraycopy(block, position, into, from, taken);
    position += taken;
    return taken;
  }

  @Override
  public void close() {
    hasher.interrupt();
  }

  private boolean fill() throws IOException {
    if (position == end && !ended) {
      byte[] reused = spare.poll();
      block = reused == null ? new byte[BLOCK] : reused;
      position = 0;
      end = source.readNBytes(block, 0, BLOCK);
      ended = end < BLOCK;

      try {
        filled.put(ended ? Arrays.copyOf(block, end) : block);
      } catch (InterruptedException e) {
        throw interrupted();
      }
    }
    return position < end;
  }

  private static IOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("reading was interrupted");
  }

  private final class Hasher extends Thread {
    private String result = "";

    @Override
    public void run() {
      try {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        byte[] next;
        do {
          next = filled.take();
          digest.update(next);
          spare.offer(next);
        } while (next.length == BLOCK);
        result = HexFormat.of().formatHex(digest.digest());
      } catch (InterruptedException abandoned) {
        interrupt();
      } catch (NoSuchAlgorithmException e) {
        throw new AssertionError("Every Java platform has SHA-256", e);
      }
    }
  }
}
