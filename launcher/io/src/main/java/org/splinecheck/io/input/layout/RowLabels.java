package org.splinecheck.io.input.layout;

import java.util.HashSet;
import java.util.Set;
import org.splinecheck.io.input.rows.Row;

/** Recognises R's row names and pandas' index in a first column that has no name. */
final class RowLabels {
  private RowLabels() {}

  /** Returns whether the first cells are distinct whole numbers or words, or a restarted count. */
  static boolean fill(FirstRows sample, int first) {
    Set<String> seen = new HashSet<>();
    boolean distinct = true;
    boolean counting = true;
    int previous = -1;
    for (int index = first; index < sample.size(); index++) {
      if (sample.isTypical(index)) {
        Row row = sample.row(index);
        String label = row.text(0);
        boolean whole = isCount(label);
        if (label.isEmpty() || (sample.valued().get(0) && !whole && !row.startsQuoted())) {
          return false;
        }
        distinct &= seen.add(label);
        int number = whole ? Integer.parseInt(label) : -1;
        counting &= whole && (number == previous + 1 || (number == 0 && previous > 0));
        previous = number;
      }
    }
    return distinct || counting;
  }

  /** Returns whether the labels are bare numbers that do not count the rows, as doses would be. */
  static boolean mayBeData(FirstRows sample, int first) {
    for (int index = first; index < sample.size(); index++) {
      Row row = sample.row(index);
      if (sample.isTypical(index)
          && sample.valued().get(0)
          && !row.startsQuoted()
          && !row.text(0).equals(Integer.toString(index - first + 1))) {
        return true;
      }
    }
    return false;
  }

  /** Under "x,y", the row 1,2,5 may be a label and two values, or x = 1 and y = 2.5. */
  static boolean mayBeSplitNumbers(FirstRows sample) {
    for (int index = 0; index < sample.size(); index++) {
      Row row = sample.row(index);
      if (sample.isTypical(index)
          && (row.startsQuoted() || !sample.valued().get(0) || row.toString().contains("."))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isCount(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < 10;
  }
}
