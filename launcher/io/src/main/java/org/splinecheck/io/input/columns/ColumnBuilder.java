package org.splinecheck.io.input.columns;

import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.Limits;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.ReadOptions;
import org.splinecheck.io.input.rows.Separation;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;

/**
 * Gathers one column. It keeps the cells as written while they have few distinct values, since they
 * may turn out to be labels. Past that, numbers and dates are converted as they come.
 */
public final class ColumnBuilder {
  /** As many levels as a factor in a formula may have. */
  public static final int LABELS_KEPT = 1_000;

  private final String name;
  private final boolean keepsText;
  private final ReadOptions options;
  private final Separation separation;
  private @Nullable Labels labels = new Labels();
  private @Nullable Reading reading;

  public ColumnBuilder(String name, boolean keepsText, ReadOptions options, Separation separation) {
    this.name = name;
    this.keepsText = keepsText;
    this.options = options;
    this.separation = separation;
  }

  public void add(char[] text, int from, int to, int line) {
    boolean missing = Cells.isMissing(text, from, to);
    if (reading != null) {
      if (missing) {
        reading.addMissing();
      } else {
        reading.add(text, from, to, line);
      }
    } else if (labels != null) {
      if (missing) {
        labels.addMissing();
      } else if (labels.add(text, from, to, line)) {
        outgrow(labels, line);
      }
    }
  }

  /** Adds a workbook's own number. A fourth decimal shows that its 1.234 is no thousand. */
  public void addStored(String number, int line) {
    int mark = number.indexOf('.');
    char[] text =
        (!keepsText && mark > 0 && mark == number.length() - 4 ? number + "0" : number)
            .toCharArray();
    add(text, 0, text.length, line);
  }

  private void outgrow(Labels kept, int line) {
    if (keepsText) {
      if (kept.levelCount() > Limits.GROUPS) {
        throw new InputException(
            "By line "
                + line
                + ", column '"
                + name
                + "' has more than the limit of "
                + Limits.GROUPS
                + " groups. Check --by, or split the file.");
      }
    } else if (kept.levelCount() > Limits.LEVELS) {
      labels = null;
    } else if (kept.levelCount() == LABELS_KEPT + 1) {
      reading = readingFor(kept);
      if (reading != null) {
        for (int row = 0; row < kept.rows(); row++) {
          kept.feed(kept.code(row), reading);
        }
        labels = null;
      }
    }
  }

  /**
   * Returns how to read the cells, or null if they are meant as text. They are meant as values when
   * over a third of the distinct cells, or half of all the cells, look like values.
   */
  private @Nullable Reading readingFor(Labels kept) {
    boolean[] word = new boolean[kept.levelCount()];
    int words = 0;
    int datesOverNumbers = 0;
    for (int code = 0; code < word.length; code++) {
      Cells.Kind kind = Cells.kind(new String(kept.level(code)));
      word[code] = kind == Cells.Kind.WORD;
      words += word[code] ? 1 : 0;
      datesOverNumbers += kind == Cells.Kind.DATE ? 1 : kind == Cells.Kind.NUMBER ? -1 : 0;
    }
    if (mostlyWords(words, word.length)) {
      int wordsOverValues = 0;
      for (int row = 0; row < kept.rows(); row++) {
        wordsOverValues += kept.code(row) < 0 ? 0 : word[kept.code(row)] ? 1 : -1;
      }
      if (wordsOverValues > 0) {
        return null;
      }
    }
    return datesOverNumbers > 0
        ? new DateReading(options.order())
        : new NumberReading(options.decimalMark(), separation);
  }

  public static boolean mostlyWords(int words, int distinctCells) {
    return words > 0 && 3 * words >= 2 * distinctCells;
  }

  /** Returns the reading that now takes the cells, if it is one of numbers. */
  public @Nullable NumberReading numbers() {
    return reading instanceof NumberReading numbers ? numbers : null;
  }

  public boolean isEmpty() {
    return labels != null && labels.levelCount() == 0 && !keepsText;
  }

  /** Ends the cells, and returns the decimal mark that they prove, or 0. */
  public char close() {
    if (labels != null && !keepsText) {
      reading = readingFor(labels);
      for (int code = 0; reading != null && code < labels.levelCount(); code++) {
        labels.feed(code, reading);
      }
    }
    return reading == null ? 0 : reading.provenMark();
  }

  /** Returns the column, once it is closed. */
  public Column build(int rows, char fileMark, Notes notes) {
    if (reading == null) {
      return labels != null
          ? labels.toText(name)
          : unusable(
              rows,
              "Column '"
                  + name
                  + "' holds text with more than the limit of "
                  + Limits.LEVELS
                  + " levels. Leave it out of the model.");
    }
    try {
      Column column = reading.finish(name, fileMark, notes);
      return labels == null ? column : labels.expand(column);
    } catch (Reading.Fault fault) {
      String message = String.valueOf(fault.getMessage());
      return labels == null ? unusable(rows, message) : labels.toText(name).withFault(message);
    }
  }

  /** With the labels gone, each row is its own level, so that no factor can merge unlike cells. */
  private Column unusable(int rows, String message) {
    double[] distinct = new double[rows];
    for (int row = 0; row < rows; row++) {
      distinct[row] = row;
    }
    return Column.ofNumbers(name, distinct).withFault(message);
  }
}
