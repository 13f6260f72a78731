package org.splinecheck.io.input.options;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splinecheck.io.input.cells.NumberScanner;
import org.splinecheck.io.input.rows.Row;

/** The user's own spellings of a missing cell. A number stands for its value: -999 is -999.0. */
public final class MissingCodes {
  private final Set<String> words = new HashSet<>();
  private final List<Double> numbers = new ArrayList<>();

  private final NumberScanner scanner = new NumberScanner();

  public MissingCodes(List<String> codes) {

    for (String code : codes) {
      if (isNumber(code.toCharArray(), 0, code.length())) {
        numbers.add(scanner.value());
      } else {
        words.add(code);
      }
    }
  }

  public boolean isEmpty() {
    return words.isEmpty() && numbers.isEmpty();
  }

  /**
   * Returns the row without the codes that are no numbers. They must go before the table is looked
   * for, or they would pass for names; the numbers must stay until then, since they may be names.
   */
  public Row withoutWords(Row row) {
    return words.isEmpty() ? row : without(row, false);
  }

  /** Returns the row without the codes that are numbers. */
  public Row withoutNumbers(Row row) {
    return numbers.isEmpty() ? row : without(row, true);
  }

  private Row without(Row row, boolean numeric) {
    BitSet codes = new BitSet(0);
    for (int cell = 0; cell < row.size(); cell++) {
      if (numeric
          ? isCodeNumber(row.chars(), row.from(cell), row.to(cell))
          : words.contains(row.text(cell))) {
        codes.set(cell);
      }
    }
    return codes.isEmpty() ? row : row.without(codes);
  }

  /** Returns whether a cell from elsewhere than a file is one of the codes. */
  public boolean contains(String cell) {
    return words.contains(cell) || isCodeNumber(cell.toCharArray(), 0, cell.length());
  }

  /** Returns whether a number from elsewhere than a file is one of the codes. */
  public boolean contains(double value) {
    for (double number : numbers) {
      if (number == value) {
        return true;
      }
    }
    return false;
  }

  private boolean isCodeNumber(char[] text, int from, int to) {
    return !numbers.isEmpty() && isNumber(text, from, to) && contains(scanner.value());
  }

  private boolean isNumber(char[] text, int from, int to) {
    return scanner.scan(text, from, to) != NumberScanner.Form.NONE;
  }
}
