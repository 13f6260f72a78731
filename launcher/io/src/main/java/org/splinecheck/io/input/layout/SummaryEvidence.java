package org.splinecheck.io.input.layout;

/**
 * The evidence that some last rows are summaries. It takes two points, of which one must come from
 * what a row says, in words or numbers: a new label after a blank line may well be a blank or a
 * control.
 */
final class SummaryEvidence {
  static final int ENOUGH = 2;
  private static final int MOST_UNKNOWN = 8;

  private int points;
  private int known;
  private int unknown;
  private boolean startsBelied;

  /**
   * Takes what a row says.
   *
   * @param weight from 0 to 2
   * @param agreement whether its numbers are what its label calls them
   */
  void add(int weight, Totals.Agreement agreement) {
    if (weight == 0) {
      unknown++;
      return;
    }
    boolean belied =
        agreement == Totals.Agreement.NONE
            || (agreement == Totals.Agreement.SOME && weight < ENOUGH);
    // SD and SE are no better evidence than SD alone, if their numbers are those of two states.
    boolean repeats = belied && weight < ENOUGH && startsBelied && points < ENOUGH;
    points += agreement == Totals.Agreement.ALL ? ENOUGH : repeats ? 0 : weight;
    startsBelied |= belied && known == 0;
    known++;
  }

  /** Takes a sign in how a row stands among the others. */
  void addSign() {
    points++;
  }

  /** Returns whether a row has said that it is a summary. */
  boolean isTelling() {
    return known > 0;
  }

  /** A Total that is no total may end a table, but cannot by itself take other rows with it. */
  boolean isEnough() {
    return isTelling() && points - (startsBelied && unknown > 0 ? 1 : 0) >= ENOUGH;
  }

  /** Returns whether the rows may yet prove to be the footer of so many. */
  boolean isPossible(int rows) {
    return points > 0 && unknown <= Math.min(MOST_UNKNOWN + known, rows);
  }
}
