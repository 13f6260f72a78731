package org.splinecheck.io.input.text;

import org.splinecheck.api.InputException;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.layout.FirstRows;
import org.splinecheck.io.input.layout.HeaderSearch;
import org.splinecheck.io.input.rows.Row;

/**
 * A delimiter, and the start of a file as it splits it.
 *
 * @param delimiter the delimiter; a space stands for any run of blanks
 * @param sample the first rows
 * @param header the place of the header among them, or -1
 * @param width the usual number of cells in a row of data
 */
record Dialect(char delimiter, FirstRows sample, int header, int width) {
  static Dialect of(String head, char delimiter) {
    FirstRows sample = new FirstRows(Splitter.sample(head, delimiter));
    int header = sample.size() == 0 ? -1 : new HeaderSearch(sample).header();
    return new Dialect(delimiter, sample, header, sample.width(true));
  }

  /**
   * Picks the delimiter that leaves the most text in numbers and dates. Counting cells would not
   * do: commas split 1,5;2,5 as evenly as semicolons do.
   */
  static Dialect detect(String head) {
    Dialect best = null;
    double most = -1;
    InputException refusal = null;
    for (char delimiter : new char[] {'\t', ';', '|', ',', ' '}) {
      if (head.indexOf(delimiter) < 0 && (delimiter != ' ' || head.indexOf('\t') < 0)) {
        continue;
      }
      try {
        Dialect next = of(head, delimiter);
        double score = next.score();
        if (delimiter == ' ' && best != null && most >= 1) {
          score = next.scoreAgainst(best, score);
        }
        if (score > most) {
          best = next;
          most = score;
        }
      } catch (InputException pastLimit) {
        refusal = pastLimit;
      }
    }
    if (refusal != null && most < 1) {
      throw refusal;
    }
    return best == null || most == 0 ? of(head, ',') : best;
  }

  /** Returns the score of blanks where another delimiter has found values too. */
  private double scoreAgainst(Dialect other, double score) {
    if (other.delimiter == '\t' && score >= 1) {
      // Blanks split whatever tabs do. They win only where tabs are there to align the columns.
      boolean aligned = evenRows() > other.evenRows() || (!other.splitsHeader() && labelsHeader());
      return aligned ? Double.MAX_VALUE : 0;
    }
    // Blanks would find more numbers in cells such as "5 mg", but the header shows the way.
    return other.splitsHeader() ? 0 : score;
  }

  private double score() {

    int covered = 0;
    for (int index = 0; width > 1 && index < sample.size(); index++) {
      Row row = sample.row(index);
      for (int cell = 0; !row.isComment() && row.size() > 1 && cell < row.size(); cell++) {
        // Commas would make 1,5 234,5 three numbers, of which one is 5 234.
        boolean spaced =
            delimiter == ',' && row.kind(cell) == Cells.Kind.NUMBER && row.text(cell).contains(" ");
        covered += row.kind(cell).isValue() && !spaced ? row.to(cell) - row.from(cell) : 0;
      }
    }
    if (covered == 0) {
      return delimiter == ' ' ? 0 : splitRows() / (sample.size() + 1.0);
    }

    boolean named = header >= 0 && sample.row(header).filled() <= width;
    // Blanks also stand inside labels, so they need a clear lead.
    return 1 + covered * (named ? 2 : 1) * (delimiter == ' ' ? 0.7 : 1);
  }

  private boolean splitsHeader() {

    return header >= 0
        && header + 1 < sample.size()
        && sample.row(header).size() > 1
        && sample.row(header + 1).size() > 1;
  }

  /** Returns whether the header is a label and a name for each column, as in "Data: y x". */
  private boolean labelsHeader() {

    return header >= 0
        && sample.row(header).size() == width + 1
        && sample.row(header).text(0).endsWith(":");
  }

  private int splitRows() {
    int count = 0;
    for (int index = 0; index < sample.size(); index++) {
      count += sample.row(index).size() > 1 ? 1 : 0;
    }
    return count;
  }

  /** Returns how many rows, from the header on, have the usual number of cells. */
  private int evenRows() {

    int count = 0;
    for (int index = Math.max(0, header); index < sample.size(); index++) {
      count += sample.row(index).size() == width ? 1 : 0;
    }
    return count;
  }
}
