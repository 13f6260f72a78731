package org.splinecheck.io.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splinecheck.api.Column;
import org.splinecheck.io.input.cells.Cells;

/** A column's cells as written: each distinct text once, and a code for each row. */
final class Labels {
  private final List<char[]> levels = new ArrayList<>();
  private int[] firstLines = new int[8];
  private int[] counts = new int[8];
  private int[] slots = new int[16];
  private int[] codes = new int[16];
  private int rows;

  // A multiplier that no file can know keeps look-ups quick for every set of labels.
  private final long multiplier = (System.nanoTime() * 0x9E3779B97F4A7C15L) | 1;

  void addMissing() {
    append(-1);
  }

  /** Adds a cell, and returns whether its text is new. */
  boolean add(char[] text, int from, int to, int line) {
    int slot = slot(text, from, to);
    int code = slots[slot] - 1;
    boolean isNew = code < 0;
    if (isNew) {
      code = levels.size();
      insert(slot, Arrays.copyOfRange(text, from, to), line);
    }
    append(code);
    counts[code]++;
    return isNew;
  }

  private void insert(int slot, char[] level, int line) {
    firstLines[levels.size()] = line;
    levels.add(level);
    slots[slot] = levels.size();
    if (levels.size() == firstLines.length) {
      firstLines = Arrays.copyOf(firstLines, 2 * levels.size());
      counts = Arrays.copyOf(counts, firstLines.length);
      slots = new int[2 * firstLines.length];
      for (int code = 0; code < levels.size(); code++) {
        slots[slot(level(code), 0, level(code).length)] = code + 1;
      }
    }
  }

  /** Open addressing on the characters themselves, so that a known label costs no String. */
  private int slot(char[] text, int from, int to) {
    long hash = 0;
    for (int at = from; at < to; at++) {
      hash = (hash + text[at]) * multiplier;
    }
    // Without this mixing, numbered labels such as c1, c2, ... crowd into neighbouring slots.
    hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
    while (slots[slot] != 0) {
      char[] level = level(slots[slot] - 1);
      if (Arrays.equals(level, 0, level.length, text, from, to)) {
        break;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void append(int code) {
    if (rows == codes.length) {
      codes = Arrays.copyOf(codes, rows + rows / 2);
    }
    codes[rows++] = code;
  }

  int rows() {
    return rows;
  }

  /** Returns a row's level, or -1 if its cell is missing. */
  int code(int row) {
    return codes[row];
  }

  int levelCount() {
    return levels.size();
  }

  /** Returns how many rows have a level. */
  int count(int code) {
    return counts[code];
  }

  char[] level(int code) {
    return levels.get(code);
  }

  /** Passes a level, or a missing cell, to a reading. */
  void feed(int code, Reading reading) {
    if (code < 0) {
      reading.addMissing();
    } else {
      reading.add(level(code), 0, level(code).length, firstLines[code]);
    }
  }

  /** Returns the column, in which the Unicode spellings of a label are one level. */
  Column toText(String name) {
    Map<String, Integer> texts = new LinkedHashMap<>();
    int[] merged = new int[levels.size()];
    for (int code = 0; code < merged.length; code++) {
      Integer earlier = texts.putIfAbsent(text(code), texts.size());
      merged[code] = earlier == null ? texts.size() - 1 : earlier;
    }
    int[] own = Arrays.copyOf(codes, rows);
    for (int row = 0; texts.size() < merged.length && row < rows; row++) {
      own[row] = own[row] < 0 ? -1 : merged[own[row]];
    }
    return Column.ofText(name, own, List.copyOf(texts.keySet()));
  }

  private String text(int code) {
    return Cells.composed(new String(level(code)));
  }

  /** Returns the first cell with each label. */
  List<Reading.Witness> witnesses() {
    Map<String, Reading.Witness> first = new LinkedHashMap<>();
    for (int code = 0; code < levels.size(); code++) {
      String text = text(code);
      first.putIfAbsent(text, new Reading.Witness(text, firstLines[code]));
    }
    return List.copyOf(first.values());
  }

  /** Returns whether each label stands once, over empty cells, as merged cells do once saved. */
  boolean headRuns() {
    int once = 0;
    while (once < levels.size() && counts[once] == 1) {
      once++;
    }
    return once == levels.size() && once > 1 && rows >= 2L * once && codes[0] >= 0;
  }

  /** Returns the column whose rows take their values from a column with one for each level. */
  Column expand(Column byLevel) {
    double[] known = byLevel.numbers();
    double[] values = new double[rows];
    for (int row = 0; row < rows; row++) {
      values[row] = codes[row] < 0 ? Double.NaN : known[codes[row]];
    }
    return byLevel.isDate()
        ? Column.ofDays(byLevel.name(), values)
        : Column.ofNumbers(byLevel.name(), values);
  }
}
