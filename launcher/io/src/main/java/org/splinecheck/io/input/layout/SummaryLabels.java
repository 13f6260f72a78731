package org.splinecheck.io.input.layout;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.Row;

/** Judges a row's label: by the words that summaries have, and by the labels that came before. */
final class SummaryLabels {
  private static final int MOST_KEPT = 2_000;

  private static final Set<String> SURE =
      Set.of(
          ("total totals grandtotal subtotal sum summe gesamt somme suma totale totaal mean average"
                  + " avg mittelwert moyenne median stdev stddev standarddeviation")
              .split(" "));

  /** These are also people, states and points of the compass. */
  private static final Set<String> POSSIBLE =
      Set.of("sd std se sem cv rsd var variance min minimum max maximum range count n".split(" "));

  private static final BitSet STARTS = new BitSet();

  static {
    for (Set<String> words : List.of(SURE, POSSIBLE)) {
      for (String word : words) {
        STARTS.set(start(word.charAt(0), word.charAt(Math.min(1, word.length() - 1))));
      }
    }
  }

  private final Set<String> stems = new HashSet<>();
  private final Set<String> harmless = new HashSet<>();
  private final int reach;
  private int rows;
  private int labelCell = -1;

  /** Takes how many cells to look at: a "Mean" further right is a note beside the table. */
  SummaryLabels(int reach) {
    this.reach = reach;
  }

  /** Returns a row's label: a summary's word, or else its cell in the first column of words. */
  String of(Row row) {
    int first = row.firstFilled();
    for (int cell = first; cell < reach; cell++) {
      if (row.kind(cell) == Cells.Kind.WORD && weight(row.text(cell)) > (cell == first ? 0 : 1)) {
        return row.text(cell);
      }
    }
    if (labelCell >= 0 && row.kind(labelCell) != Cells.Kind.MISSING) {
      return row.text(labelCell);
    }
    return row.kind(first) == Cells.Kind.WORD ? row.text(first) : "";
  }

  /** Returns whether the rows have a column of words. */
  boolean exist() {
    return labelCell >= 0;
  }

  /** Returns 2 for a word that only a summary has, 1 for one that it may have, and else 0. */
  static int weight(String label) {
    int bracket = label.indexOf('(');
    String head = bracket > 0 ? label.substring(0, bracket) : label;
    String stem = stem(head);
    if (stem.endsWith("#")) {
      return 0;
    }
    int blank = head.indexOf(' ');
    return SURE.contains(stem)
        ? 2
        : POSSIBLE.contains(stem) || (blank > 0 && SURE.contains(stem(head.substring(0, blank))))
            ? 1
            : 0;
  }

  /** Returns whether a row starts with no summary's word. It is asked of millions of rows. */
  boolean startsHarmlessly(Row row) {
    char[] text = row.chars();
    if (text[0] < 'A') {
      return true;
    }
    int first = row.firstFilled();
    int end = row.to(first);
    if ((end > 1 && !STARTS.get(start(text[0], text[1]))) || Character.isDigit(text[end - 1])) {
      return true;
    }
    String label = row.text(first);
    if (harmless.contains(label)) {
      return true;
    }
    boolean plain = weight(label) == 0;
    if (plain && harmless.size() < MOST_KEPT) {
      harmless.add(label);
    }
    return plain;
  }

  /** Returns whether a label came before, but for its digits: Std9 after Std1. */
  boolean isFamiliar(String label) {
    return stems.contains(stem(label));
  }

  /** Returns whether the labels so far are few, or numbered, so that a new one stands out. */
  boolean followPattern() {
    return exist() && rows >= 4 && 2 * stems.size() <= rows && stems.size() < MOST_KEPT;
  }

  /** Takes a row of data, and returns its label. */
  String add(Row row) {
    for (int cell = reach - 1; rows == 0 && cell >= 0; cell--) {
      labelCell = row.kind(cell) == Cells.Kind.WORD ? cell : labelCell;
    }
    rows++;
    String label = of(row);
    if (!label.isEmpty() && stems.size() < MOST_KEPT) {
      stems.add(stem(label));
    }
    return label;
  }

  private static int start(char first, char second) {
    return 32 * (first & 31) + (second & 31);
  }

  /** Returns a label's letters, in lower case, and a # if it has digits too. */
  static String stem(String label) {
    StringBuilder letters = new StringBuilder();
    boolean numbered = false;
    for (int i = 0; i < label.length(); i++) {
      numbered |= Character.isDigit(label.charAt(i));
      if (Character.isLetter(label.charAt(i))) {
        letters.append(Character.toLowerCase(label.charAt(i)));
      }
    }
    return letters.isEmpty() ? label : letters + (numbered ? "#" : "");
  }
}
