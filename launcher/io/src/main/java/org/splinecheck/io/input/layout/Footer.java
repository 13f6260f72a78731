package org.splinecheck.io.input.layout;

import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Holds back rows that look like totals or notes. If data follow, they were data too, and their
 * text is reported as stray; if the file ends, they were a footer.
 */
public final class Footer {
  private static final int MOST_ROWS = 200;
  private static final String[] SUMMARIES = {
    "total",
    "totals",
    "grand total",
    "sum",
    "summe",
    "gesamt",
    "somme",
    "suma",
    "totale",
    "totaal",
    "mean",
    "average",
    "avg",
    "mittelwert",
    "moyenne",
    "median",
    "sd",
    "stdev",
    "std dev",
    "min",
    "max",
    "count"
  };

  private final int[] valued;
  private final List<Row> held = new ArrayList<>();
  private final Set<String> groups = new HashSet<>();

  public Footer(TableFrame frame) {
    valued = new int[frame.valued().cardinality()];
    for (int i = 0, cell = -1; i < valued.length; i++) {
      cell = frame.valued().nextSetBit(cell + 1);
      valued[i] = cell;
    }
  }

  /** Keeps a row, which is not empty, if it may belong to a footer. */
  public boolean holds(Row row, boolean afterGap) {
    if (held.size() == MOST_ROWS
        || !(isSummary(row)
            || (!startsLikeValues(row) && isNote(row, afterGap || !held.isEmpty())))) {
      return false;
    }
    held.add(row.copy());
    return true;
  }

  public boolean isEmpty() {
    return held.isEmpty();
  }

  /** Returns the rows held, and forgets them. */
  public List<Row> release() {
    List<Row> rows = List.copyOf(held);
    held.clear();
    return rows;
  }

  private boolean startsLikeValues(Row row) {
    for (int cell : valued) {
      char initial = row.initial(cell);
      if (initial > '9' || initial < '+') {
        return false;
      }
    }
    return true;
  }

  private boolean isSummary(Row row) {
    // The first character of the row is that of its first cell that is not empty.
    if (row.chars()[0] < 'A') {
      return false;
    }
    int cell = 0;
    while (row.initial(cell) == 0) {
      cell++;
    }
    int length = row.to(cell) - (row.chars()[row.to(cell) - 1] == ':' ? 1 : 0);
    if (length == 0 || row.chars()[length - 1] < 'A') {
      return false;
    }
    for (String word : SUMMARIES) {
      if (word.length() == length
          && word.charAt(0) == (row.chars()[0] | 32)
          && word.equalsIgnoreCase(new String(row.chars(), 0, length))) {
        // A label that comes twice names a group.
        return groups.add(word);
      }
    }
    return false;
  }

  /** A note has words and no values; set apart from the data, it may be "Operator, 12". */
  private boolean isNote(Row row, boolean apart) {
    int words = 0;
    int values = 0;
    for (int cell : valued) {
      Cells.Kind kind = Cells.kind(row.text(cell));
      words += kind == Cells.Kind.WORD ? 1 : 0;
      values += kind == Cells.Kind.WORD || kind == Cells.Kind.MISSING ? 0 : 1;
    }
    String first = row.text(0);
    if (first.isEmpty()
        || Character.isDigit(first.charAt(0))
        || Cells.kind(first) != Cells.Kind.WORD) {
      return false;
    }
    boolean prose = first.endsWith(":") || first.contains(": ");
    return row.filled() == 1
        ? words > 0 || row.size() == 1 || apart || prose
        : (words > 0 && (apart || prose)) || (values == 0 && prose);
  }
}
