package org.splinecheck.io.input.rows;

/** How a file separates its cells, as far as that bears on what they mean. */
public enum CellSeparator {
  COMMAS,
  SEMICOLONS,
  /** Runs of blanks, which cannot show an empty cell. */
  BLANKS,
  OTHER_TEXT,
  WORKBOOK;

  public static CellSeparator of(char delimiter) {
    return switch (delimiter) {
      case ',' -> COMMAS;
      case ';' -> SEMICOLONS;
      case ' ' -> BLANKS;
      default -> OTHER_TEXT;
    };
  }
}
