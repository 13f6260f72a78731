package org.splinecheck.io.input.layout;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.splinecheck.io.input.cells.NumberScanner;
import org.splinecheck.io.input.rows.Row;

/** The running sums of a table's columns, by which a summary is known whatever its label. */
final class Totals {
  private static final int MOST_COLUMNS = 8;
  private static final int FEWEST_ROWS = 4;

  /** The largest chance, roughly, that a row of data agrees with a statistic as closely. */
  private static final double COINCIDENCE = 1e-4;

  /** The same for a row that is only to be doubted. */
  private static final double DOUBT = 1e-2;

  /** How far off a labelled summary may be: it may be rounded, or divide by n and not by n - 1. */
  private static final double ROUGHLY = 0.1;

  /** What a row's numbers say of its label. */
  enum Agreement {
    ALL,
    SOME,
    NONE,
    UNCHECKED
  }

  private final int[] cells;
  private final int[] counts;
  private final double[] means;
  private final double[] squares;
  private final double[] least;
  private final double[] most;
  private final NumberScanner scanner = new NumberScanner();

  /** The statistics that rows have agreed with since the last row of data, and the chance of it. */
  private final Set<Statistic> shown = EnumSet.noneOf(Statistic.class);

  private double jointChance = 1;

  Totals(int[] valued) {
    cells = Arrays.copyOf(valued, Math.min(valued.length, MOST_COLUMNS));
    counts = new int[cells.length];
    means = new double[cells.length];
    squares = new double[cells.length];
    least = new double[cells.length];
    most = new double[cells.length];
  }

  /** Takes a row of data, by Welford's updates. */
  void add(Row row) {
    shown.clear();
    jointChance = 1;
    for (int i = 0; i < cells.length; i++) {
      if (scan(row, cells[i])) {
        least[i] = counts[i] == 0 ? scanner.value() : Math.min(least[i], scanner.value());
        most[i] = counts[i] == 0 ? scanner.value() : Math.max(most[i], scanner.value());
        double step = scanner.value() - means[i];
        means[i] += step / ++counts[i];
        squares[i] += step * (scanner.value() - means[i]);
      }
    }
  }

  /**
   * Weighs the evidence, from 0 to 2, that a row's numbers are the sums, means or standard
   * deviations of those above, to the digits shown. With no label, only sums are proof: data that
   * lie on a line may well agree with the others, as a design's centre point does.
   */
  int weight(Row row, boolean labelled) {
    for (Statistic statistic : List.of(Statistic.SUM, Statistic.MEAN, Statistic.SD)) {
      double chance = chance(row, statistic, labelled);
      if (chance < (labelled ? COINCIDENCE : DOUBT) && shown.add(statistic)) {
        jointChance *= chance;
        return chance < COINCIDENCE && (labelled || statistic == Statistic.SUM) ? 2 : 1;
      }
    }
    return 0;
  }

  /** Returns whether the rows since the last of the data agree too well for a coincidence. */
  boolean areShown() {
    return jointChance < COINCIDENCE;
  }

  /** Returns the chance that data would agree with a statistic as a row does; 1 if it does not. */
  private double chance(Row row, Statistic statistic, boolean labelled) {
    double chance = 1;
    for (int i = 0; i < cells.length; i++) {
      if (counts[i] >= FEWEST_ROWS && scan(row, cells[i])) {
        double sd = value(Statistic.SD, i);
        double expected = value(statistic, i);
        double step = lastDigit(row.text(cells[i])) + 1e-9 * Math.abs(expected);
        // Two levels such as 0 and 10 have a standard deviation that is their centre too.
        boolean central =
            statistic == Statistic.SD && Math.abs(scanner.value() - means[i]) < step / 2;
        if (Math.abs(scanner.value() - expected) > step / 2 || (central && !labelled)) {
          return 1;
        }
        chance *= step < sd ? step / sd : 1;
      }
    }
    return chance;
  }

  /** Returns which of a row's numbers are about what its label calls them. */
  Agreement agreement(Row row, Statistic statistic) {
    int checked = 0;
    int agreeing = 0;
    for (int i = 0; i < cells.length && statistic != Statistic.OTHER; i++) {
      if (counts[i] > 1 && scan(row, cells[i])) {
        double expected = value(statistic, i);
        double slack = lastDigit(row.text(cells[i])) / 2 + ROUGHLY * Math.abs(expected);
        checked++;
        agreeing += Math.abs(scanner.value() - expected) <= slack ? 1 : 0;
      }
    }
    if (checked == 0) {
      return Agreement.UNCHECKED;
    }
    return agreeing == 0 ? Agreement.NONE : agreeing < checked ? Agreement.SOME : Agreement.ALL;
  }

  private double value(Statistic statistic, int i) {
    double sd = Math.sqrt(squares[i] / (counts[i] - 1));
    return switch (statistic) {
      case SUM -> counts[i] * means[i];
      case MEAN -> means[i];
      case SD -> sd;
      case SE -> sd / Math.sqrt(counts[i]);
      case CV -> 100 * sd / means[i];
      case VARIANCE -> sd * sd;
      case MIN -> least[i];
      case MAX -> most[i];
      case RANGE -> most[i] - least[i];
      case COUNT -> counts[i];
      case OTHER -> Double.NaN;
    };
  }

  /** Returns the worth of a number's last digit, or 0 if it is not written plainly. */
  private static double lastDigit(String number) {
    try {
      return new BigDecimal(number.replace(',', '.')).ulp().doubleValue();
    } catch (NumberFormatException decorated) {
      return 0;
    }
  }

  private boolean scan(Row row, int cell) {
    return scanner.scan(row.chars(), row.from(cell), row.to(cell)) != NumberScanner.Form.NONE;
  }
}
