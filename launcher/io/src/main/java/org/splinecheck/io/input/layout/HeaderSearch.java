package org.splinecheck.io.input.layout;

import java.util.HashSet;
import java.util.Set;
import org.splinecheck.io.input.cells.Cells.Kind;
import org.splinecheck.io.input.rows.Row;

/** Finds the row of names, by walking up from the first typical row of data. */
public final class HeaderSearch {
  private final FirstRows sample;
  private final int anchor;
  private final int width;

  public HeaderSearch(FirstRows sample) {
    this.sample = sample;
    this.anchor = sample.firstTypical();
    this.width = sample.width(false);
  }

  /** Returns the header's place in the sample, or -1. */
  public int header() {
    if (anchor == sample.size()) {
      return widest();
    }
    int mixed = -1;
    int partial = -1;
    for (int index = anchor - 1; index >= 0; index--) {
      if (isComment(index) || sample.count(index, Kind.WORD) == 0) {
        continue;
      }
      int nearer = mixed >= 0 ? mixed : partial;
      if ((mixed >= 0 && !adjoinsNext(index)) || (nearer >= 0 && outranks(nearer, index))) {
        break;
      }
      if (spans(index) && values(index) > 0) {
        // Names such as "dose, 2020, 2021", unless a row of words stands above.
        mixed = index;
      } else if (spans(index)) {
        return belongsUnder(index) ? index - 1 : index;
      } else if ((partial < 0 || isUnits(partial)) && values(index) == 0 && words(index) >= 2) {
        partial = index;
      }
    }
    // Under "Dose, Control, , ", the row "0, ND, 1.2, 1.3" is data; names would start with a word.
    if (partial >= 0
        && partial < mixed
        && sample.row(mixed).kind(sample.valued().nextSetBit(0)).isValue()) {
      return partial;
    }
    return mixed >= 0 ? mixed : partial >= 0 ? partial : quantities();
  }

  /**
   * Returns whether a doubtful header is still better than a row of words further up: one wider
   * than the table is a line of settings, and so is one that a blank line parts from a header that
   * stands right over the data.
   */
  private boolean outranks(int nearer, int index) {
    return sample.row(index).filled() > Math.max(sample.row(nearer).filled(), width)
        || (nearer == anchor - 1 && adjoinsNext(nearer) && !adjoinsNext(index));
  }

  /**
   * Returns the place of names such as {@code <2 mm, >2 mm} or {@code 10 mg, 20 mg} atop the data,
   * or -1.
   */
  private int quantities() {
    int first = firstData();
    Set<String> distinct = new HashSet<>();
    for (int cell = 0; cell < width; cell++) {
      String text = sample.row(first).text(cell);
      if (sample.valued().get(cell)
          && !(sample.row(first).kind(cell) == Kind.DAMAGED
              && !text.startsWith("#")
              && text.chars().anyMatch(Character::isLetter)
              && distinct.add(text))) {
        return -1;
      }
    }
    return distinct.size() > 1 ? first : -1;
  }

  /** Returns the place of the first row of data in a file that has no header. */
  int firstData() {
    int first = anchor;
    for (int index = anchor - 1; index >= 0; index--) {
      if (!isComment(index)) {
        if (sample.count(index, Kind.WORD) > 0 && values(index) == 0) {
          break;
        }
        if (sample.row(index).size() >= width || values(index) > 0) {
          first = index;
        }
      }
    }
    return first;
  }

  /** Returns whether a row gives the units of the columns. */
  boolean isUnits(int index) {
    return index < anchor && values(index) == 0 && Units.fill(sample.row(index));
  }

  /** A row of units, or one such as "ND, ND", is no header if the row above it can be. */
  private boolean belongsUnder(int index) {
    if (index == 0
        || isComment(index - 1)
        || !adjoinsNext(index - 1)
        || outranks(index, index - 1)
        || !spans(index - 1)
        || values(index - 1) > 0) {
      return false;
    }
    Set<String> distinct = new HashSet<>();
    for (int cell = 0; cell < width; cell++) {
      if (sample.valued().get(cell)) {
        distinct.add(sample.row(index).text(cell));
      }
    }
    return isUnits(index) || (distinct.size() == 1 && sample.valued().cardinality() > 1);
  }

  /** Returns whether a row has a cell over each column of values, row labels apart. */
  private boolean spans(int index) {
    Row row = sample.row(index);
    int shift = row.size() == width - 1 && row.size() > 1 ? 1 : 0;
    for (int cell = 1; cell < width; cell++) {
      if (sample.valued().get(cell) && row.initial(cell - shift) == 0) {
        return false;
      }
    }
    return true;
  }

  private boolean adjoinsNext(int index) {
    return sample.row(index).line() + 1 == sample.row(index + 1).line();
  }

  private boolean isComment(int index) {
    return sample.row(index).startsWithHash();
  }

  private int values(int index) {
    return sample.count(index, Kind.NUMBER) + sample.count(index, Kind.DATE);
  }

  private int words(int index) {
    int words = 0;
    for (int cell = 0; cell < sample.row(index).size(); cell++) {
      words += sample.row(index).kind(cell) == Kind.WORD ? 1 : 0;
    }
    return words;
  }

  /** With no values to go by, the header is the first row of the commonest width, or wider. */
  private int widest() {
    int usual = sample.row(sample.size() / 2).filled();
    for (int index = 0; index < sample.size(); index++) {
      if (!isComment(index) && sample.row(index).filled() >= usual) {
        return index;
      }
    }
    return -1;
  }
}
