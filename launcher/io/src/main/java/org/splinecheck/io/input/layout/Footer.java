package org.splinecheck.io.input.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.cells.Cells.Kind;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.rows.Row;

/**
 * Holds back rows that may be summaries or notes. If data follow, they were data too; if the table
 * ends, they were a footer.
 *
 * <p>No list of labels is complete, so a footer is known by its start, and takes in whatever rows
 * with new labels follow. In its {@link SummaryEvidence}, a sure word such as "Mean" is two points,
 * and so are numbers that sum up the columns, or that bear out a word such as "Max". One each are
 * that word alone, means or standard deviations with no label, a label among numbered ones or in a
 * column of numbers, and the table's first blank line.
 */
final class Footer {
  private static final int ENOUGH = SummaryEvidence.ENOUGH;
  private static final int MOST_ROWS = 200;

  /** Further down, a footer must start with a telling word, so that long tables are read fast. */
  private static final int ROWS_WATCHED = 200;

  private final int[] valued;
  private final Consumer<Row> data;
  private final Totals totals;
  private final SummaryLabels labels;
  private final List<Row> held = new ArrayList<>();
  private final Notes.Tally subtotals = new Notes.Tally();

  private int rows;
  private int gaps;
  private SummaryEvidence evidence = new SummaryEvidence();

  /** The sums since the last subtotal, and whether those bore out any. */
  private Totals part;

  private boolean subtotalled;
  private boolean apart;

  /** How many of the held rows are data if the evidence falls short; the rest are notes. */
  private int doubtful;

  Footer(BitSet valued, Consumer<Row> data) {
    this.valued = new int[valued.cardinality()];
    for (int i = 0, cell = -1; i < this.valued.length; i++) {
      cell = valued.nextSetBit(cell + 1);
      this.valued[i] = cell;
    }
    this.data = data;
    labels = new SummaryLabels(valued.length() + 1);
    totals = new Totals(this.valued);
    part = new Totals(this.valued);
  }

  /** Takes a row that is not empty. */
  void add(Row row, boolean afterGap) {
    gaps += afterGap ? 1 : 0;
    apart |= afterGap && gaps == 1;
    if (rows >= ROWS_WATCHED && held.isEmpty() && isPlainData(row)) {
      rows++;
      apart = false;
      data.accept(row);
    } else if (held.size() < MOST_ROWS && isNote(row, afterGap || !held.isEmpty())) {
      held.add(row.copy());
    } else if (held.size() < MOST_ROWS && maySummarise(row)) {
      held.add(row.copy());
      doubtful = held.size();
    } else {
      release();
      pass(row);
    }
  }

  /** Notes that the rows start far down the table, so that their sums are not its own. */
  void startFarDown() {
    rows = ROWS_WATCHED + 1;
  }

  boolean isEmpty() {
    return held.isEmpty();
  }

  /** Takes the rows held back as data. */
  void release() {
    for (Row row : held) {
      pass(row);
    }
    held.clear();
    evidence = new SummaryEvidence();
    doubtful = 0;
    apart = false;
  }

  /** Ends the table, and returns its footer. */
  List<Row> end(Notes notes) {
    int start = evidence.isEnough() ? 0 : doubtful;
    List<Row> footer = new ArrayList<>(held.subList(start, held.size()));
    held.subList(start, held.size()).clear();
    Row doubted = start > 1 || (start == 1 && (evidence.isTelling() || apart)) ? held.get(0) : null;
    release();
    // A label that many rows have names a group, unless their numbers bear it out.
    boolean among = subtotals.any() && (subtotalled || 4 * subtotals.count() < rows);
    if (among || doubted != null) {
      notes.suspect(
          "Read as data, though it may be a summary: "
              + (among || doubted == null ? subtotals : doubted.where())
              + ". If it is one, remove it, or choose the rows with --lines.");
    }
    return footer;
  }

  private void pass(Row row) {
    String label = labels.add(row);
    int weight = labels.weight(label);
    if (weight == ENOUGH) {
      subtotals.add(row);
    }
    if (rows++ < ROWS_WATCHED) {
      totals.add(row);
      if (weight == ENOUGH) {
        subtotalled |= part.agreement(row, SummaryLabels.statistic(label)) == Totals.Agreement.ALL;
        part = new Totals(valued);
      } else if (weight == 0) {
        part.add(row);
      }
    }
    data.accept(row);
  }

  private boolean maySummarise(Row row) {
    String label = labels.of(row);
    if (rows < 2 || (!label.isEmpty() && (labels.isFamiliar(label) || isHeld(label)))) {
      return false;
    }
    int weight = labels.weight(label);
    if (weight > 0 && !evidence.isTelling() && doubtful > 0) {
      // What was held only for an odd label, such as "Blank", is among the rows summed up.
      release();
    }
    boolean watched = rows <= ROWS_WATCHED;
    Totals.Agreement agreement = Totals.Agreement.UNCHECKED;
    if (watched) {
      if (weight > 0) {
        agreement = totals.agreement(row, SummaryLabels.statistic(label));
      }
      weight = Math.max(weight, totals.weight(row, labels.exist() || !label.isEmpty()));
    }
    if (label.isEmpty() && weight == 0 && !(watched && totals.areShown())) {
      return false;
    }
    boolean odd = watched && doubtful == 0 && labels.followPattern();
    boolean amongValues = hasWordAmongValues(row);
    if (amongValues && weight == 0 && doubtful > 0 && values(row) < 2) {
      // One such row may be a slip, but no analysis could use several.
      weight = 1;
    } else if (amongValues || (odd && (weight == 0 || labels.areNumbered()))) {
      evidence.addSign();
    }
    // One row after a blank line may be the last of the data, with a label that is new by chance.
    if (apart && (doubtful > 0 || weight > 0)) {
      evidence.addSign();
    }
    evidence.add(weight, agreement);
    return evidence.isPossible(rows);
  }

  /** A label that comes twice names a group. So do B1 and B2, but not Q1 and Q3 under a mean. */
  private boolean isHeld(String label) {
    for (Row row : held) {
      String other = labels.of(row);
      if (evidence.isTelling()
          ? other.equals(label)
          : SummaryLabels.stem(other).equals(SummaryLabels.stem(label))) {
        return true;
      }
    }
    return false;
  }

  /** A quick look at first characters, which spares nearly every row a closer one. */
  private boolean isPlainData(Row row) {
    for (int cell : valued) {
      char initial = row.initial(cell);
      if ((initial > '9' || initial < '+')
          && (cell == valued[0] || !Cells.isMissing(row.chars(), row.from(cell), row.to(cell)))) {
        return false;
      }
    }
    return !labels.mayTell(row);
  }

  /** Under "sample, x, y, z", a row such as "b, 1, 2, ND" has none: it is data with a fault. */
  private boolean hasWordAmongValues(Row row) {
    for (int cell : valued) {
      if (isWords(row, cell)) {
        return cell == valued[0] || values(row) < 2;
      }
    }
    return false;
  }

  /** A note has words and no values; set apart from the data, it may be "Operator, 12". */
  private boolean isNote(Row row, boolean alone) {
    int values = values(row);
    boolean prose = isWords(row, 0) && (row.text(0).endsWith(":") || row.text(0).contains(": "));
    if (values == 0) {
      boolean title = isWords(row, 0) && row.filled() == 1 && (alone || row.size() == 1);
      return valued.length == 0 ? title : hasWordAmongValues(row) || prose || title;
    }
    return (hasWordAmongValues(row) && isWords(row, 0) && ((alone && doubtful == 0) || prose))
        || (evidence.isEnough() && values < valued.length);
  }

  private int values(Row row) {
    int values = 0;
    for (int cell : valued) {
      values += isWords(row, cell) || row.kind(cell) == Kind.MISSING ? 0 : 1;
    }
    return values;
  }

  /** A sentence is words even if it starts with a number. */
  private static boolean isWords(Row row, int cell) {
    return row.kind(cell) == Kind.DAMAGED
        ? row.text(cell).split(" ", -1).length > 3
        : row.kind(cell) == Kind.WORD && !Character.isDigit(row.initial(cell));
  }
}
