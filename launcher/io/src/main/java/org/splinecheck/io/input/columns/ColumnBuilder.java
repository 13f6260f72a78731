package org.splinecheck.io.input.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Limits;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.rows.Row;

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
  private final CellSeparator separation;
  private @Nullable Labels labels = new Labels();
  private @Nullable Reading reading;
  private Reading.@Nullable Witness firstMerged;
  private Reading.@Nullable Witness firstDoubtfulZero;

  public ColumnBuilder(
      String name, boolean keepsText, ReadOptions options, CellSeparator separation) {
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

  /** Adds a cell of which a sheet knows more than its text. */
  public void addMarked(String cell, Row.Mark mark, int line) {
    if (mark == Row.Mark.MERGED && firstMerged == null) {
      firstMerged = new Reading.Witness(cell, line);
    } else if (mark == Row.Mark.DOUBTFUL_ZERO && firstDoubtfulZero == null) {
      firstDoubtfulZero = new Reading.Witness(cell, line);
    }
    // A fourth decimal shows that a sheet's own 1.234 is no thousand.
    int point = cell.indexOf('.');
    boolean pad =
        !keepsText
            && point > 0
            && point == cell.length() - 4
            && (mark == Row.Mark.STORED_NUMBER || Cells.kind(cell) == Cells.Kind.NUMBER);
    char[] text = (pad ? cell + "0" : cell).toCharArray();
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

  /** Returns how to read the cells, or null if they are meant as text. */
  private @Nullable Reading readingFor(Labels kept) {
    List<String> cells = new ArrayList<>();
    List<Cells.Kind> kinds = new ArrayList<>();
    long wordsOverValues = 0;
    for (int code = 0; code < kept.levelCount(); code++) {
      cells.add(new String(kept.level(code)));
      Cells.Kind kind = Cells.kind(cells.get(code));
      kinds.add(kind);
      wordsOverValues += kind == Cells.Kind.WORD ? kept.count(code) : -kept.count(code);
    }
    Cells.Kind kind = kindOf(cells, kinds, wordsOverValues);
    if (kind == Cells.Kind.WORD) {
      return null;
    }
    return kind == Cells.Kind.DATE
        ? new DateReading(options.order())
        : new NumberReading(options.decimalMark(), separation);
  }

  /**
   * Returns what a column is meant to hold: words, if they are two thirds of its distinct cells and
   * over half of all, or if it has class intervals and no value; else the commoner of dates and
   * numbers.
   *
   * @param cells its distinct cells
   * @param distinct the kind of each
   * @param wordsOverValues by how many its cells of words outnumber the others
   */
  public static Cells.Kind kindOf(
      List<String> cells, List<Cells.Kind> distinct, long wordsOverValues) {
    if (wordsOverValues > 0
        && 3 * Collections.frequency(distinct, Cells.Kind.WORD) >= 2 * distinct.size()) {
      return Cells.Kind.WORD;
    }
    if (distinct.stream().noneMatch(Cells.Kind::isValue) && ClassIntervals.describe(cells)) {
      return Cells.Kind.WORD;
    }
    return Collections.frequency(distinct, Cells.Kind.DATE)
            > Collections.frequency(distinct, Cells.Kind.NUMBER)
        ? Cells.Kind.DATE
        : Cells.Kind.NUMBER;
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

  /** Returns the decimal mark that some columns prove, if they prove only one; else 0. */
  public static char agreed(Set<Character> marks) {
    return marks.contains('.') == marks.contains(',') ? 0 : marks.contains('.') ? '.' : ',';
  }

  /** Returns the column, once it is closed. */
  public Column build(int rows, IntUnaryOperator lineOf, char fileMark, Notes all) {
    Notes notes = all.about(name);
    noteDoubts(notes);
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
      column = labels == null ? column : labels.expand(column);
      if (reading.mayHaveCodes() && !column.isDate()) {
        Suspects.noteCodes(name, column.numbers(), lineOf, notes);
      }
      return column;
    } catch (Reading.Fault fault) {
      String message = String.valueOf(fault.getMessage());
      return labels == null ? unusable(rows, message) : labels.toText(name).withFault(message);
    }
  }

  private void noteDoubts(Notes notes) {
    if (firstMerged != null) {
      notes.assumed(
          "In column '"
              + name
              + "', each merged cell was read on all its rows, as is "
              + firstMerged
              + ".");
    }
    if (firstDoubtfulZero != null) {
      notes.suspect(
          "Column '"
              + name
              + "' has "
              + firstDoubtfulZero
              + " from a formula that may never have been computed. "
              + Reading.Fault.COMPUTE_IT);
    }
    if (reading == null && labels != null && (keepsText || labels.levelCount() <= LABELS_KEPT)) {
      Suspects.noteSpellings(name, labels.witnesses(), notes);
      if (labels.headRuns()) {
        notes.suspect(
            "Column '"
                + name
                + "' has "
                + labels.witnesses().get(0)
                + " and each other label only once, over empty cells, which are missing. If they were merged, write the label on every row.");
      }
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
