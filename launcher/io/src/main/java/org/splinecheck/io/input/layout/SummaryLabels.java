package org.splinecheck.io.input.layout;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.Row;

/** Judges a row's label: by the words that summaries have, and by the labels that came before. */
final class SummaryLabels {
  private static final int MOST_KEPT = 2_000;

  private static final Set<String> SURE = new HashSet<>();
  private static final Map<String, Statistic> WORDS = new HashMap<>();

  /** The last 16 bits of those words' hash codes. */
  private static final BitSet HASHES = new BitSet();

  static {
    for (Statistic statistic : Statistic.values()) {
      SURE.addAll(statistic.sureWords());
      for (List<String> words : List.of(statistic.sureWords(), statistic.possibleWords())) {
        for (String word : words) {
          WORDS.put(word, statistic);
          HASHES.set((char) word.hashCode());
        }
      }
    }
  }

  private final Set<String> stems = new HashSet<>();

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
      int least = cell == first || !exist() ? 1 : 2;
      if (row.kind(cell) == Cells.Kind.WORD && weight(row.text(cell)) >= least) {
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
  int weight(String label) {
    int bracket = label.indexOf('(');
    String head = bracket > 0 ? label.substring(0, bracket).strip() : label;
    String stem = stem(head);
    if (SURE.contains(stem) || isSubtotal(head)) {
      return 2;
    }
    boolean startsSurely = SURE.contains(stem(head.substring(0, head.indexOf(' ') + 1)));
    return WORDS.containsKey(stem) || (startsSurely && !stem.endsWith("#")) ? 1 : 0;
  }

  /** Returns what a label calls its row's numbers, by its whole or else by one of its words. */
  static Statistic statistic(String label) {
    Statistic named = WORDS.get(stem(label));
    for (String word : label.split("[ (]", -1)) {
      named = named == null ? WORDS.get(stem(word)) : named;
    }
    return named == null ? Statistic.OTHER : named;
  }

  /** A spreadsheet labels the subtotal of the group North as "North Total". */
  private boolean isSubtotal(String label) {
    int blank = label.lastIndexOf(' ');
    return blank > 0
        && SURE.contains(stem(label.substring(blank)))
        && isFamiliar(label.substring(0, blank));
  }

  /** Returns whether a row's label may have a summary's word. It is asked of millions of rows. */
  boolean mayTell(Row row) {
    int first = row.firstFilled();
    return mayTell(row, first) || (labelCell > first && mayTell(row, labelCell));
  }

  /** Hashes the letters where they lie, so that nearly no label costs a String. */
  private boolean mayTell(Row row, int cell) {

    char[] text = row.chars();
    char hash = 0;
    for (int at = row.from(cell), end = row.to(cell); at < end; at++) {
      int lower = text[at] | 32;
      if (lower >= 'a' && lower <= 'z') {
        hash = (char) (31 * hash + lower);
      } else if (lower >= '0' && lower <= '9') {
        return false;
      } else if (HASHES.get(hash)) {
        break;
      }
    }
    return HASHES.get(hash) && weight(row.text(cell)) > 0;
  }

  /** Returns whether a label came before, but for its digits: Std9 after Std1. */
  boolean isFamiliar(String label) {
    return stems.contains(stem(label));
  }

  /** Returns whether the labels so far are few, or numbered, so that a new one stands out. */
  boolean followPattern() {
    return exist() && rows >= 4 && 2 * stems.size() <= rows && stems.size() < MOST_KEPT;
  }

  /** Returns whether they are all numbered, as Std1, Std2, ... are. */
  boolean areNumbered() {
    return stems.stream().allMatch(stem -> stem.endsWith("#"));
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
