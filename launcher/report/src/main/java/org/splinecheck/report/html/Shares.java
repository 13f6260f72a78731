package org.splinecheck.report.html;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splinecheck.engine.FamilyFit;
import org.splinecheck.engine.Result;

/**
 * Yes-or-no rows as observed shares. Rows of 0 and 1 show nothing beside a curve of risk, so
 * neighbours are pooled, and each share gets Wilson's 95% interval.
 *
 * @param points a point for each pool
 * @param below how far each interval reaches below its point, as a negative number
 * @param above how far it reaches above
 */
record Shares(Profile.Points points, double[] below, double[] above) {
  private static final double Z = 1.959963984540054;

  /** With no more values than this, each is a pool of its own, if it has a few trials. */
  private static final int MOST_VALUES = 30;

  private static final int FEWEST_TRIALS = 5;
  private static final int MOST_POOLS = 25;

  static boolean suit(Result result) {
    return result.family().filter(FamilyFit::isProportion).isPresent();
  }

  /** Pools some rows along their axis into about equal numbers of trials. Ties stay together. */
  static Shares of(Observations seen, Profile.Points rows) {
    double[] trials = Values.at(seen.fit().weights(), rows.rows());
    double[] values = Values.distinct(rows.x());
    int[] places = Arrays.stream(rows.x()).mapToInt(x -> place(values, x)).toArray();
    int[] pools = pools(places, values.length, trials);
    int count = pools[pools.length - 1] + 1;
    double[][] columns = {
      rows.x(), rows.response(), rows.residuals(), Values.at(seen.response(), rows.rows())
    };
    double[][] means = new double[columns.length][count];
    double[] totals = new double[count];
    for (int i = 0; i < places.length; i++) {
      int pool = pools[places[i]];
      totals[pool] += trials[i];
      for (int j = 0; j < columns.length; j++) {
        means[j][pool] += trials[i] / totals[pool] * (columns[j][i] - means[j][pool]);
      }
    }
    double dispersion = seen.result().family().orElseThrow().dispersion();
    // No pool is a row of the file, so none is ringed as an outlier.
    int[] none = IntStream.range(0, count).map(pool -> pool - count).toArray();
    return new Shares(
        new Profile.Points(none, means[0], means[1], means[2]),
        Values.of(count, pool -> reach(means[3][pool], totals[pool] / dispersion, -1)),
        Values.of(count, pool -> reach(means[3][pool], totals[pool] / dispersion, 1)));
  }

  private static int place(double[] values, double x) {
    int found = Arrays.binarySearch(values, x + 0.0);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** Returns the pool of each distinct value. */
  private static int[] pools(int[] places, int values, double[] trials) {
    double[] each = new double[values];
    for (int i = 0; i < places.length; i++) {
      each[places[i]] += trials[i];
    }
    double total = Arrays.stream(each).sum();
    if (values <= MOST_VALUES && total >= FEWEST_TRIALS * values) {
      return IntStream.range(0, values).toArray();
    }
    double wanted =
        Math.max(3, Math.min(MOST_POOLS, Math.rint(Math.sqrt(Math.max(total, places.length)) / 2)));
    int[] pools = new int[values];
    double before = 0;
    int last = 0;
    for (int value = 0; value < values; value++) {
      int slot = (int) (wanted * (before + each[value] / 2) / total);
      pools[value] = value == 0 ? 0 : pools[value - 1] + (slot > last ? 1 : 0);
      last = slot;
      before += each[value];
    }
    return pools;
  }

  /** Returns an end of Wilson's interval, less the share. */
  private static double reach(double share, double trials, int side) {
    double prior = Z * Z / trials;
    double half = Math.sqrt(prior * (Math.max(0, share * (1 - share)) + prior / 4));
    return (share + prior / 2 + side * half) / (1 + prior) - share;
  }

  /** Returns the range of the intervals about some heights of the points. */
  Range around(double[] y) {
    return Range.of(Values.of(y.length, i -> y[i] + below[i]))
        .with(Values.of(y.length, i -> y[i] + above[i]));
  }

  /** Draws the intervals about some heights of the points. */
  void whiskers(Chart chart, double[] y) {
    SvgPath path = new SvgPath();
    for (int i = 0; i < y.length; i++) {
      double x = chart.x(points.x()[i]);
      path.move(x, chart.y(y[i] + below[i])).line(x, chart.y(y[i] + above[i]));
    }
    chart.draw(path, "reach");
  }

  static Legend.Key key() {
    return Legend.dot("dots", "observed share, with its 95% interval");
  }
}
