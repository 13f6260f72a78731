package org.splinecheck.io.input;

/** How a file separates its cells, as far as that bears on what they mean. */
enum Source {
  COMMAS,
  SEMICOLONS,
  /** Runs of blanks, which cannot show an empty cell. */
  BLANKS,
  OTHER_TEXT,
  WORKBOOK;

  static Source of(char delimiter) {
    return switch (delimiter) {
      case ',' -> COMMAS;
      case ';' -> SEMICOLONS;
      case ' ' -> BLANKS;
      default -> OTHER_TEXT;
    };
  }
}
