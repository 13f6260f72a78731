package org.splinecheck.engine.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinecheck.api.Column;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.expression.Expression;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.reduction.Grouping;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.spi.FRatio;

/**
 * A column outside the model whose groups explain the spline's residuals, by a one-way analysis of
 * variance.
 *
 * @param name the column
 * @param isText whether it holds text
 * @param groups its groups
 * @param logP the log of the F test's p-value
 * @param correlation the share of the residual variance that lies between the groups
 */
record GroupedRows(String name, boolean isText, Grouping groups, double logP, double correlation) {
  private static final double LEVEL = 0.005;
  private static final double LEAST_CORRELATION = 0.03;

  /** With fewer groups than this, a fixed term serves better than a random one. */
  private static final int FEWEST_CLUSTERS = 5;

  /** Returns the column that explains most, if any does. */
  static Optional<GroupedRows> find(Departure departure, double[] residuals) {
    List<Column> labels = departure.cases().labels();
    return labels.stream()
        .flatMap(column -> of(column, departure, residuals).stream())
        .filter(found -> found.logP < Math.log(LEVEL / labels.size()))
        .filter(found -> found.correlation > LEAST_CORRELATION)
        .min(Comparator.comparingDouble(GroupedRows::logP));
  }

  private static Optional<GroupedRows> of(Column column, Departure departure, double[] residuals) {
    Grouping groups = Grouping.of(List.of(Grouping.keys(column)));
    int count = groups.count();
    int df = (int) (residuals.length - count - (departure.smoother().edf() - 1));
    // Another name for the sets of replicates would only find the lack of fit again.
    if (count < 2 || df < 4 || Arrays.equals(groups.ids(), departure.cases().replicates().ids())) {
      return Optional.empty();
    }
    double between = between(groups, residuals, departure.design()::weight);
    double within = Vectors.dot(residuals, residuals) - between;
    double f = (between / (count - 1)) / (Math.max(within, 1e-12 * between) / df);
    double size = (double) residuals.length / count;
    return Optional.of(
        new GroupedRows(
            column.name(),
            column.isText(),
            groups,
            FRatio.logTail(f, count - 1, df),
            (f - 1) / (f - 1 + size)));
  }

  /** Returns the sum of squares of the groups' means, for values that are whitened by weights. */
  private static double between(Grouping groups, double[] values, IntToDoubleFunction weight) {
    double[] sums = new double[groups.count()];
    double[] weights = new double[sums.length];
    for (int row = 0; row < values.length; row++) {
      sums[groups.ids()[row]] += Math.sqrt(weight.applyAsDouble(row)) * values[row];
      weights[groups.ids()[row]] += weight.applyAsDouble(row);
    }
    return IntStream.range(0, sums.length).mapToDouble(g -> sums[g] * sums[g] / weights[g]).sum();
  }

  /** Returns whether to deal with it before the misfit. */
  boolean matters() {
    return correlation > 0.15;
  }

  /** Returns what to do. */
  String remedy(Departure departure) {
    Stream<String> named =
        departure.cases().specification().find(OptionKey.CLUSTER).orElse(List.of()).stream();
    String cluster =
        "--cluster "
            + Shell.quote(Stream.concat(named, Stream.of(name)).collect(Collectors.joining(",")));
    if (groups.count() >= FEWEST_CLUSTERS) {
      return "Use " + cluster + ".";
    }
    String column = Expression.quote(name);
    return (departure.design().expansion().isLinear()
            ? "Add " + (isText ? column : "factor(" + column + ")") + " to the model"
            : "Give a parameter a value for each level, as in p[" + column + "]")
        + ", or use "
        + cluster
        + ".";
  }

  /**
   * Returns the warning. What a group shares passes for a misfit along a covariate that differs
   * between the groups, and hides one along a covariate that varies within them.
   */
  Warning warning(Departure departure) {
    double[] x = departure.examination().direction().coordinates().get(0).values();
    double mean = Arrays.stream(x).average().orElseThrow();
    double[] centred = Arrays.stream(x).map(value -> value - mean).toArray();
    double share = between(groups, centred, row -> 1) / Vectors.dot(centred, centred);
    double byChance = (groups.count() - 1.0) / (x.length - 1);
    return new Warning(
        "grouped-rows",
        "Rows with the same "
            + name
            + ", which is not in the model, share "
            + Math.round(100 * correlation)
            + "% of their residual variance. "
            + (share > 1.5 * byChance
                ? "That can pass for a misfit, so the p-values may be too small. "
                : "That is taken for noise and can hide a misfit, so the p-values may be too large. ")
            + remedy(departure));
  }
}
