package org.splinecheck.io.input.columns;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.io.input.cells.DateText;
import org.splinecheck.io.input.cells.NumberScanner;
import org.splinecheck.io.input.cells.NumberScanner.Form;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Notes;

/** Reads a column of numbers, and settles at the end whether 1,234 is a thousand or about one. */
@SuppressWarnings("EnumOrdinal") // Arrays by form: an EnumMap would box a count for every cell.
public final class NumberReading implements Reading {
  private static final int FORMS = Form.values().length;

  private final char givenMark;
  private final CellSeparator separation;
  private final NumberScanner scanner = new NumberScanner();
  private final DoubleList values = new DoubleList();
  private final @Nullable Witness[] first = new Witness[FORMS];
  private final int[] counts = new int[FORMS];
  private final BitSet maybePoint = new BitSet();
  private final BitSet maybeComma = new BitSet();
  private boolean grouped;
  private boolean padded;
  private double largestWhole;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private boolean scaled;
  private char unit;
  private @Nullable Witness firstUnit;
  private @Nullable Witness otherUnit;

  public NumberReading(char givenMark, CellSeparator separation) {
    this.givenMark = givenMark;
    this.separation = separation;
  }

  @Override
  public void add(char[] text, int from, int to, int line) {
    take(scanner.scan(text, from, to), text, from, to, line);
  }

  /** Returns the end of the plain number that starts here, or -1, without yet taking it. */
  public int peek(char[] text, int from, int to, char delimiter) {
    return scanner.prefix(text, from, to, delimiter);
  }

  /** Takes the number that {@link #peek} found. */
  public void addPeeked(char[] text, int from, int to, int line) {
    take(scanner.form(), text, from, to, line);
  }

  private void take(Form form, char[] text, int from, int to, int line) {
    double value = scanner.value();

    if (counts[form.ordinal()]++ == 0) {
      first[form.ordinal()] = Witness.of(text, from, to, line);
    }
    if (form == Form.WHOLE) {
      largestWhole = Math.max(largestWhole, Math.abs(value));
    } else if (form == Form.MAYBE_POINT) {
      maybePoint.set(values.size());
      padded |= text[to - 1] == '0';
    } else if (form == Form.MAYBE_COMMA) {
      maybeComma.set(values.size());
    }
    if (value < least || value > most) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    grouped |= scanner.grouped();
    if ((firstUnit == null || scanner.unit() != unit) && value != 0 && form != Form.NONE) {
      noteUnit(text, from, to, line);
    }
    values.add(value);
  }

  private void noteUnit(char[] text, int from, int to, int line) {
    if (firstUnit == null) {
      firstUnit = Witness.of(text, from, to, line);
      unit = scanner.unit();
    } else if (otherUnit == null) {
      otherUnit = Witness.of(text, from, to, line);
    }
  }

  @Override
  public void addMissing() {
    values.add(Double.NaN);
  }

  @Override
  public boolean mayHaveCodes() {
    return scaled || Suspects.looksLikeCode(least) || Suspects.looksLikeCode(most);
  }

  @Override
  public char provenMark() {
    return has(Form.NONE) || has(Form.POINT) == has(Form.COMMA) ? 0 : has(Form.POINT) ? '.' : ',';
  }

  @Override
  public Column finish(String name, char fileMark, Notes notes) throws Fault {
    if (has(Form.NONE)) {
      throw Fault.stray(name, first(Form.NONE), "which is not a finite number. ");
    }
    if (otherUnit != null) {
      throw new Fault(
          name,
          otherUnit,
          "but " + firstUnit + ". Write all its cells in one unit, with the same sign or none.");
    }
    boolean point = mark(name, fileMark, notes) == '.';
    Form wrong = point ? Form.COMMA : Form.POINT;
    if (has(wrong)) {
      throw new Fault(
          name,
          first(wrong),
          "but its decimal mark is the "
              + (point ? "point" : "comma")
              + ". "
              + (givenMark == 0 ? "" : "Check --decimal. ")
              + Fault.correctIt(name));
    }
    double[] numbers = values.drain();
    BitSet thousands = point ? maybeComma : maybePoint;
    scaled = !thousands.isEmpty();
    for (int row = thousands.nextSetBit(0); row >= 0; row = thousands.nextSetBit(row + 1)) {
      numbers[row] = Math.rint(1000 * numbers[row]);
    }
    if (largestWhole > 1e7 && DateText.unpack(numbers)) {
      notes.assumed(
          "Column '"
              + name
              + "' was read as dates, since every cell is one, like "
              + first(Form.WHOLE)
              + ".");
      return Column.ofDays(name, numbers);
    }
    return Column.ofNumbers(name, numbers);
  }

  private char mark(String name, char fileMark, Notes notes) throws Fault {
    if (givenMark != 0) {
      return givenMark;
    }
    if (has(Form.POINT) || has(Form.COMMA)) {
      boolean point = counts[Form.POINT.ordinal()] >= counts[Form.COMMA.ordinal()];
      Form other = point ? Form.MAYBE_COMMA : Form.MAYBE_POINT;
      // Among 0.95 and 1.1, a lone 1,234 is as likely a slip as a thousand.
      if (has(other) && !grouped) {
        throw ambiguous(name, other);
      }
      return point ? '.' : ',';
    }
    if (!has(Form.MAYBE_POINT) && !has(Form.MAYBE_COMMA)) {
      return '.';
    }
    Form form = has(Form.MAYBE_COMMA) ? Form.MAYBE_COMMA : Form.MAYBE_POINT;
    char shown = form == Form.MAYBE_COMMA ? ',' : '.';
    if (has(Form.MAYBE_POINT) && has(Form.MAYBE_COMMA)) {
      throw ambiguous(name, form);
    }
    if (fileMark == shown || (fileMark == 0 && shown == '.' && pointIsUsual())) {
      return shown;
    }
    if (fileMark == 0 || largestWhole >= 1000) {
      throw ambiguous(name, form);
    }
    notes.assumed(
        "In column '"
            + name
            + "', "
            + first(form)
            + " was read as thousands, since other columns have the decimal mark '"
            + fileMark
            + "'.");
    return fileMark;
  }

  /** Semicolons hint at decimal commas, and 980 beside 1.210 at thousands. */
  private boolean pointIsUsual() {
    return separation == CellSeparator.COMMAS
        || (separation != CellSeparator.SEMICOLONS
            && !(padded && largestWhole >= 100 && largestWhole < 1000));
  }

  private Fault ambiguous(String name, Form form) {
    return new Fault(
        name,
        first(form),
        "which is ambiguous: the "
            + (form == Form.MAYBE_POINT ? "point" : "comma")
            + " may mark decimals or thousands. Name the decimal mark with --decimal point or --decimal comma.");
  }

  private boolean has(Form form) {
    return counts[form.ordinal()] > 0;
  }

  private Witness first(Form form) {
    return Objects.requireNonNull(first[form.ordinal()]);
  }
}
