package org.splinecheck.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.splinecheck.api.Column;

/** What the tests assume of the errors: a normal quantile plot, and a plot of spread. */
final class ErrorFigures {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  /** The mean of √|z| for a standard normal z, 2^(1/4)·Γ(3/4)/√π. */
  private static final double MEAN_ROOT = 0.8222;

  private static final int MOST_QUANTILES = 1000;

  private ErrorFigures() {}

  /** Returns the plots; a response of yes or no has no errors whose shape could be judged. */
  static Markup of(Observations seen) {
    boolean isNormal =
        seen.result().family().map(family -> family.name().equals("gaussian")).orElse(true);
    if (!isNormal && Values.distinct(seen.response()).length <= 2) {
      return new Markup();
    }
    List<Legend.Key> keys = new ArrayList<>();
    keys.add(Legend.line("limit", "expected of normal errors"));
    keys.add(Legend.area("range", "their 95% range"));
    keys.add(Legend.line("trend", "running mean"));
    return Figure.of(
        keys,
        List.of(
            Figure.titled(
                isNormal ? "Are the errors normal?" : "Do the errors suit the family?",
                quantiles(seen)),
            Figure.titled("Is their spread even?", spread(seen))),
        subject(seen, isNormal)
            + " On the left, normal errors follow the line; on the right, an even spread keeps the running mean level."
            + (seen.outliers().isEmpty()
                ? ""
                : " A ringed row lies farther out than chance explains among so many."));
  }

  private static String subject(Observations seen, boolean isNormal) {
    if (!isNormal) {
      return "The model's deviance residuals, which are close to normal unless the counts are small.";
    }
    return (seen.result().rejected()
            ? "What is left once the spline has taken up the misfit"
            : "The model's residuals")
        + (seen.isWeighted() ? ", weighted and" : ",")
        + " in standard deviations.";
  }

  private static Markup quantiles(Observations seen) {
    double[] sorted = seen.standardized().clone();
    Arrays.sort(sorted);
    int n = sorted.length;
    // Among many rows, those nearest to even steps along the axis keep the tails whole.
    double end = quantile(n - 1, n);
    int[] ranks =
        n <= MOST_QUANTILES
            ? IntStream.range(0, n).toArray()
            : IntStream.rangeClosed(0, MOST_QUANTILES)
                .mapToDouble(
                    k -> NORMAL.cumulativeProbability(end * (2.0 * k / MOST_QUANTILES - 1)))
                .mapToInt(p -> (int) Math.round(p * (n + 0.25) - 0.625))
                .distinct()
                .toArray();
    double[] x = Values.of(ranks.length, i -> quantile(ranks[i], n));
    double[] y = Values.at(sorted, ranks);
    // The standard error of an order statistic is √(p(1 - p)/n) over the density.
    double[] margin =
        Values.of(
            x.length,
            i -> {
              double p = NORMAL.cumulativeProbability(x[i]);
              return 1.96 * Math.sqrt(p * (1 - p) / n) / NORMAL.density(x[i]);
            });
    Chart chart =
        new Chart(
            Chart.Size.HALF,
            Axis.linear("normal quantile", Range.of(x).padded(0.05)),
            Axis.linear("standardized residual", Range.of(y).with(x).padded(0.08)));
    chart.band(
        x,
        Values.of(x.length, i -> x[i] - margin[i]),
        Values.of(x.length, i -> x[i] + margin[i]),
        "range");
    chart.curve(x, x, "limit");
    Scatter.draw(chart, x, y);
    for (int row : seen.outliers()) {
      double z = seen.standardized()[row];
      chart.point(
          chart.x(quantile(Arrays.binarySearch(sorted, z), n)), chart.y(z), seen.data().where(row));
    }
    return chart.svg("Normal quantile plot of the standardized residuals");
  }

  /** Returns where a rank, counted from 0, is expected among n normal values (Blom's positions). */
  private static double quantile(int rank, int n) {
    return NORMAL.inverseCumulativeProbability((rank + 0.625) / (n + 0.25));
  }

  /** With one covariate the spread is drawn along it, since a plateau's fitted values pile up. */
  private static Markup spread(Observations seen) {
    List<Column> columns = seen.covariates();
    Covariate along =
        columns.size() == 1 && Covariate.isNumeric(columns.get(0))
            ? seen.covariate(columns.get(0).name())
            : Covariate.of(Column.ofNumbers(Words.FITTED, seen.fitted()), false);
    double[] x = along.column().numbers();
    double[] y = Arrays.stream(seen.standardized()).map(z -> Math.sqrt(Math.abs(z))).toArray();
    Chart chart =
        new Chart(
            Chart.Size.HALF,
            along.axis(),
            Axis.linear("√|standardized residual|", Range.of(y).with(0, MEAN_ROOT).padded(0.08)));
    Scatter.draw(chart, x, y);
    chart.horizontal(MEAN_ROOT, "limit");
    RunningLine line = RunningLine.trend(along.axis(), x);
    chart.curve(line.grid(), line.of(y), "trend");
    Scatter.label(chart, seen, seen.all(), x, y);
    return chart.svg("Spread of the residuals against " + along.name());
  }
}
