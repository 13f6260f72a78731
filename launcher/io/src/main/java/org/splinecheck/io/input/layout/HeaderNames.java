package org.splinecheck.io.input.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.rows.Row;

/** Matches the cells of a header to the columns, where they are not simply one for each. */
final class HeaderNames {
  /** A name, and the characters of its line that it covers. */
  private record Name(String text, int from, int to) {}

  private final FirstRows sample;
  private final CellSeparator separation;
  private final int width;

  HeaderNames(FirstRows sample, CellSeparator separation) {
    this.sample = sample;
    this.separation = separation;
    this.width = sample.width(true);
  }

  /** Returns the names in a header, less a label before them such as {@code Data:}. */
  List<String> of(Row header) {
    List<Name> names = withoutLabel(cells(header));
    if (separation == CellSeparator.BLANKS && names.size() > width) {
      return texts(joined(names).size() == width ? joined(names) : names);
    }
    return texts(names);
  }

  /**
   * Returns the names in the last comment above the data, where NumPy and gnuplot write them, or
   * none if they do not fit the columns.
   */
  List<String> ofComment(int firstData, Notes notes) {
    int index = firstData - 1;
    while (index > 0 && sample.row(index - 1).startsWithHash() && isRule(sample.row(index))) {
      index--;
    }
    if (index < 0 || !sample.row(index).startsWithHash()) {
      return new ArrayList<>();
    }
    Row comment = sample.row(index);
    List<Name> names = withoutLabel(withoutHash(cells(comment)));
    // NumPy writes the header as it was given, which is often with commas over blanks or tabs.
    List<String> listed = List.of(String.join(" ", texts(names)).split(" ?, ?", -1));
    if ((separation == CellSeparator.BLANKS || names.size() == 1)
        && listed.size() == width
        && width > 1
        && listed.stream().allMatch(name -> name.matches("\\S+( [(\\[].*)?"))) {
      return new ArrayList<>(listed);
    }
    if (separation == CellSeparator.BLANKS) {
      List<Name> phrases = joined(names);
      if (phrases.size() == width) {
        return texts(phrases);
      }
      List<String> placed = byPosition(phrases);
      if (!placed.isEmpty()) {
        notes.assumed(
            "The header on "
                + comment.where()
                + " has too few names, so each was given to the column under it: "
                + String.join(", ", TableFrame.usable(placed))
                + ".");
        return placed;
      }
    }
    if (names.size() == width) {
      return texts(names);
    }
    notes.hint(
        "The comment on "
            + comment.where()
            + " is no header, since it does not have one name for each of the "
            + width
            + " columns.");
    return new ArrayList<>();
  }

  /** Returns whether a comment only underlines the one above, or gives its units in brackets. */
  private static boolean isRule(Row comment) {
    return comment.startsWithHash()
        && comment.toString().replaceAll("[(\\[][^)\\]]*[)\\]]|[-#=_ ]", "").isEmpty();
  }

  /** Only a delimiter can show that a # stands over a column, of row numbers say. */
  private List<Name> withoutHash(List<Name> names) {
    Name first = names.get(0);
    int hashes = 0;
    while (first.text().startsWith("#", hashes)) {
      hashes++;
    }
    String rest = first.text().substring(hashes).strip();
    if (!rest.isEmpty()) {
      names.set(0, new Name(rest, first.from() + hashes, first.to()));
    } else if (separation == CellSeparator.BLANKS || names.size() > width) {
      names.remove(0);
    }
    return names;
  }

  private List<Name> withoutLabel(List<Name> names) {
    int extra = names.size() - width;
    if (width > 1 && extra > 0 && !names.get(names.size() - 1).text().isEmpty()) {
      String label = names.get(extra - 1).text();
      if (label.matches(".*[:=]") || (extra == 1 && label.matches("[%;/!*]+"))) {
        return names.subList(extra, names.size());
      }
    }
    // Inside the first cell, only its words can tell a label from a name such as "Time: s".
    if (!names.isEmpty() && names.get(0).text().contains(":")) {
      Name first = names.get(0);
      String rest = first.text().replaceFirst("(?i)^(data|columns|fields|variables) ?: *", "");
      names.set(0, rest.isEmpty() ? first : new Name(rest, first.from(), first.to()));
    }
    return names;
  }

  /** Joins a word to the one before if a single blank parts them where others have several. */
  private static List<Name> joined(List<Name> words) {
    boolean spaced = false;
    for (int i = 1; i < words.size(); i++) {
      spaced |= words.get(i).from() > words.get(i - 1).to() + 1;
    }
    List<Name> phrases = new ArrayList<>();
    for (Name word : words) {
      Name last = phrases.isEmpty() ? null : phrases.get(phrases.size() - 1);
      boolean unit = word.text().startsWith("(") || word.text().startsWith("[");
      if (last != null && (unit || (spaced && word.from() == last.to() + 1))) {
        phrases.set(
            phrases.size() - 1, new Name(last.text() + " " + word.text(), last.from(), word.to()));
      } else {
        phrases.add(word);
      }
    }
    return phrases;
  }

  /** Returns the name over each column, or none unless they are laid out one to a column. */
  private List<String> byPosition(List<Name> names) {
    List<String> placed = new ArrayList<>(Collections.nCopies(width, ""));
    boolean laidOut = false;
    for (int i = 0; i < names.size(); i++) {
      BitSet under = columnsUnder(names.get(i));
      if (under.cardinality() != 1
          || !placed.set(under.length() - 1, names.get(i).text()).isEmpty()) {
        return List.of();
      }
      laidOut |= i > 0 && names.get(i).from() > names.get(i - 1).to() + 1;
    }
    return laidOut ? placed : List.of();
  }

  private BitSet columnsUnder(Name name) {
    BitSet under = new BitSet();
    for (int index = 0; index < sample.size(); index++) {
      Row row = sample.row(index);
      for (int cell = 0; sample.isTypical(index) && cell < Math.min(width, row.size()); cell++) {
        if (row.offset(cell) < name.to() && name.from() < end(row, cell)) {
          under.set(cell);
        }
      }
    }
    return under;
  }

  private static int end(Row row, int cell) {
    return row.offset(cell) + row.to(cell) - row.from(cell);
  }

  private static List<Name> cells(Row row) {
    List<Name> cells = new ArrayList<>();
    for (int cell = 0; cell < row.size(); cell++) {
      cells.add(new Name(Cells.tidy(row.text(cell)), row.offset(cell), end(row, cell)));
    }
    return cells;
  }

  private static List<String> texts(List<Name> names) {
    List<String> texts = new ArrayList<>();
    for (Name name : names) {
      texts.add(name.text());
    }
    return texts;
  }
}
