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
 */
public record Dialect(char delimiter, FirstRows sample) {
  public static Dialect of(String head, char delimiter) {
    return new Dialect(delimiter, new FirstRows(Splitter.sample(head, delimiter)));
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
        if (best != null && best.delimiter == '\t' && delimiter == ' ' && most >= 1 && score >= 1) {
          // Blanks split whatever tabs do. They win only where tabs are there to align the columns.
          score =
              next.evenRows() > best.evenRows() || (!best.splitsHeader() && next.labelsHeader())
                  ? Double.MAX_VALUE
                  : 0;
        } else if (best != null && delimiter == ' ' && most >= 1 && best.splitsHeader()) {
          // Blanks would find more numbers in cells such as "5 mg", but the header shows the way.
          score = 0;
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

  private double score() {
    int width = sample.width(true);
    int covered = 0;
    for (int index = 0; width > 1 && index < sample.size(); index++) {
      Row row = sample.row(index);
      for (int cell = 0; !row.isComment() && row.size() > 1 && cell < row.size(); cell++) {
        // Commas would make 1,5 234,5 three numbers, of which one is 5 234.
        boolean spaced =
            delimiter == ','
                && sample.row(index).kind(cell) == Cells.Kind.NUMBER
                && row.text(cell).contains(" ");
        covered +=
            sample.row(index).kind(cell).isValue() && !spaced ? row.to(cell) - row.from(cell) : 0;
      }
    }
    if (covered == 0) {
      return delimiter == ' ' ? 0 : splitRows() / (sample.size() + 1.0);
    }
    int header = new HeaderSearch(sample).header();
    boolean named = header >= 0 && sample.row(header).filled() <= width;
    // Blanks also stand inside labels, so they need a clear lead.
    return 1 + covered * (named ? 2 : 1) * (delimiter == ' ' ? 0.7 : 1);
  }

  private boolean splitsHeader() {
    int header = new HeaderSearch(sample).header();
    return header >= 0
        && header + 1 < sample.size()
        && sample.row(header).size() > 1
        && sample.row(header + 1).size() > 1;
  }

  /** Returns whether the header is a label and a name for each column, as in "Data: y x". */
  private boolean labelsHeader() {
    int header = new HeaderSearch(sample).header();
    return header >= 0
        && sample.row(header).size() == sample.width(true) + 1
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
    int width = sample.width(true);
    int count = 0;
    for (int index = Math.max(0, new HeaderSearch(sample).header());
        index < sample.size();
        index++) {
      count += sample.row(index).size() == width ? 1 : 0;
    }
    return count;
  }
}
