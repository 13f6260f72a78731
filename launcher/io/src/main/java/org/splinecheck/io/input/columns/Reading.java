package org.splinecheck.io.input.columns;

import org.splinecheck.api.Column;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.Notes;

/** Turns the cells of one column into numbers or days. */
public interface Reading {
  /** Takes the next cell, which is not missing. */
  void add(char[] text, int from, int to, int line);

  void addMissing();

  /** Returns the decimal mark that the cells prove, or 0. */
  default char provenMark() {
    return 0;
  }

  /**
   * Returns whether the values are worth a search for codes such as -999, once they are finished.
   */
  default boolean mayHaveCodes() {
    return false;
  }

  /**
   * Returns a column with one value for each cell taken.
   *
   * @param fileMark the decimal mark that the file's columns prove, or 0
   * @throws Fault if a cell cannot be read, or can be read in two ways
   */
  Column finish(String name, char fileMark, Notes notes) throws Fault;

  /** A cell that a message points to. Its line is 0 if it came from no file. */
  record Witness(String text, int line) {
    static Witness of(char[] text, int from, int to, int line) {
      return new Witness(new String(text, from, to - from), line);
    }

    @Override
    public String toString() {
      return Cells.quote(text) + (line == 0 ? "" : " on line " + line);
    }
  }

  /** Why a column cannot be used as numbers. It stops a run only if the column is so used. */
  final class Fault extends Exception {
    private static final long serialVersionUID = 1L;

    static final String COMPUTE_IT = "Open the workbook in a spreadsheet, and save it again.";

    Fault(String column, Witness cell, String causeAndRemedy) {
      super("Column '" + column + "' has " + cell + ", " + causeAndRemedy);
    }

    /** Returns the fault of a cell that is no value of the column's kind. */
    static Fault stray(String column, Witness cell, String cause) {
      return new Fault(
          column,
          cell,
          cell.text().startsWith("=")
              ? "a formula that was never computed. " + COMPUTE_IT
              : cause + correctIt(column));
    }

    /** Returns the remedy for a cell that is no value. */
    static String correctIt(String column) {
      boolean bare = Character.isLetter(column.charAt(0));
      for (int i = 0; i < column.length(); i++) {
        char c = column.charAt(i);
        bare &= Character.isLetterOrDigit(c) || c == '.' || c == '_';
      }
      return "Correct it, name it with --missing to drop the row, or leave its line out with --lines. If the column is meant as text, write factor("
          + (bare ? column : "`" + column + "`")
          + ") in the model.";
    }
  }
}
