package org.splinecheck.io.input.rows;

import org.splinecheck.api.InputException;

/** The sizes past which a file is refused. docs/files.md states them. */
public final class Limits {
  public static final int LINE_LENGTH = 1_000_000;
  public static final int LINES = 2_000_000_000;
  public static final int COLUMNS = 16_384;
  public static final int LEVELS = 100_000;
  public static final int GROUPS = 1_000_000;
  static final long UNPACKED_BYTES = 4L << 30;

  /** Data pack about threefold, and a run of one byte a thousandfold. */
  private static final int PACKING_RATIO = 200;

  private static final long ANY_RATIO_BYTES = 32L << 20;

  private Limits() {}

  public static InputException longLine(long line) {
    return new InputException(
        "Line "
            + line
            + " is longer than the limit of "
            + LINE_LENGTH
            + " characters. Check that the file is a table with a row on each line, and that every quote is closed.");
  }

  public static InputException manyLines() {
    return new InputException("The file has more than the limit of " + LINES + " lines. Split it.");
  }

  static InputException manyColumns(long line) {
    return new InputException(
        "Line "
            + line
            + " has more than the limit of "
            + COLUMNS
            + " columns. Put each observation on a row, and leave out the columns that are not needed.");
  }

  /** Refuses packed data that have grown too large, or faster than real data do. */
  public static void checkUnpacked(long unpacked, long packed) {
    if (unpacked > UNPACKED_BYTES) {
      throw new InputException(
          "The file unpacks to more than the limit of "
              + (UNPACKED_BYTES >> 30)
              + " GiB. Give the data as a plain CSV file.");
    }
    if (unpacked > ANY_RATIO_BYTES && unpacked > PACKING_RATIO * packed) {
      throw new InputException(
          "The file unpacks to more than the limit of "
              + PACKING_RATIO
              + " times its size. If it really holds data, give them as a plain CSV file.");
    }
  }
}
