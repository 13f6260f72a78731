package org.splinecheck.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinecheck.api.Column;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.Result;
import org.splinecheck.report.words.Numbers;

/** The model's residuals against each covariate and factor, and against its fitted values. */
final class CovariatePanels {
  private static final int MOST_PANELS = 18;
  private static final int PANELS_IN_A_FIGURE = 9;
  private static final int MOST_NUMBERED = 8;
  private static final int LETTERS_ON_AXIS = 21;

  private final Observations seen;
  private final Result result;
  private final double[] residuals;
  private final Axis y;

  private CovariatePanels(Observations seen) {
    this.seen = seen;
    result = seen.result();
    double sd = seen.sd();
    boolean isScaled = seen.isWeighted() && result.family().isEmpty();
    residuals =
        isScaled
            ? Values.of(
                result.n(), row -> seen.residuals()[row] * Math.sqrt(seen.weights()[row]) / sd)
            : seen.residuals();
    y =
        Axis.linear(
            isScaled ? "weighted residual" : "residual", Range.of(residuals).with(0).padded(0.08));
  }

  /** Returns the panels; with one covariate there are none, since the fit's own charts show it. */
  static Markup of(Observations seen) {
    return seen.covariates().size() < 2 ? new Markup() : new CovariatePanels(seen).figures();
  }

  private Markup figures() {
    List<Column> columns = new ArrayList<>(seen.covariates());
    int left = columns.size() - (MOST_PANELS - 1);
    if (left > 0) {
      columns.sort(Comparator.comparingInt(this::rank));
    }
    List<Markup> panels = new ArrayList<>();
    columns.stream().limit(MOST_PANELS - 1).forEach(column -> panels.add(panel(column)));
    panels.add(
        along(
            Covariate.of(Column.ofNumbers(Words.FITTED, seen.fitted()), false),
            result.directions().stream()
                .filter(each -> each.name().equals(Words.FITTED_DIRECTION))
                .findFirst()));
    String caption =
        "The model's residuals. A mean that strays from zero along a panel suggests a term that is"
            + " missing; an interaction need not show in any."
            + (result.directions().size() > 1
                ? " The p-values are the adjusted ones of the directions."
                : "")
            + (left > 0
                ? " Not drawn: " + Words.count(left, "more covariate") + ", with less evidence."
                : "");
    List<Legend.Key> keys = keys(columns.stream().limit(MOST_PANELS - 1).anyMatch(this::isByLevel));
    Markup figures = new Markup();
    // A figure is kept on one printed page.
    for (int from = 0; from < panels.size(); from += PANELS_IN_A_FIGURE) {
      int to = Math.min(panels.size(), from + PANELS_IN_A_FIGURE);
      figures.add(
          Figure.ofThirds(keys, panels.subList(from, to), to == panels.size() ? caption : ""));
    }
    return figures;
  }

  /** Returns the place of the first direction that reads a column, but not all the others too. */
  private int rank(Column column) {
    List<DirectionResult> all = result.directions();
    return IntStream.range(0, all.size())
        .filter(
            i -> all.get(i).columns().size() <= 2 && all.get(i).columns().contains(column.name()))
        .findFirst()
        .orElse(all.size());
  }

  private List<Legend.Key> keys(boolean hasLevels) {
    Legend.Key model = Legend.line("model", "model");
    if (!Shares.suit(result)) {
      String trend = hasLevels ? "running mean, or a level's mean" : "running mean";
      return List.of(Scatter.key(result.n(), "rows"), model, Legend.line("trend", trend));
    }
    return hasLevels
        ? List.of(Shares.key(), model, Legend.line("trend", "a level's mean"))
        : List.of(Shares.key(), model);
  }

  private boolean isByLevel(Column column) {
    if (!Covariate.isNumeric(column)) {
      return true;
    }
    Covariate covariate = seen.covariate(column.name());
    return covariate.distinct().length <= 2 || seen.isFactor(covariate);
  }

  private Markup panel(Column column) {
    return isByLevel(column)
        ? byLevel(column)
        : along(
            seen.covariate(column.name()),
            result.directions().stream()
                .filter(each -> each.columns().equals(List.of(column.name())))
                .findFirst());
  }

  private Markup along(Covariate covariate, Optional<DirectionResult> direction) {
    double[] x = covariate.column().numbers();
    Chart chart = Shares.suit(result) ? shares(covariate.axis(), x) : rows(covariate.axis(), x);
    return Figure.titled(
        direction
            .map(
                each ->
                    Markup.clip(each.name(), 30)
                        + ": "
                        + Numbers.pEquals(each.adjusted(), result.alpha()))
            .orElse(Markup.clip(covariate.name(), 30)),
        chart.svg("Residuals against " + covariate.name()));
  }

  private Chart rows(Axis axis, double[] x) {
    Chart chart = new Chart(Chart.Size.THIRD, axis, y);
    Scatter.draw(chart, x, residuals);
    chart.horizontal(0, "model");
    RunningLine line = RunningLine.trend(axis, x);
    chart.curve(line.grid(), line.of(residuals), "trend");
    Scatter.label(chart, seen, seen.all(), x, residuals);
    return chart;
  }

  private Chart shares(Axis axis, double[] x) {
    Shares pools = Shares.of(seen, new Profile.Points(seen.all(), x, seen.response(), residuals));
    double[] gaps = pools.points().residuals();
    Chart chart =
        new Chart(
            Chart.Size.THIRD,
            axis,
            Axis.linear("share less the model", pools.around(gaps).with(0).padded(0.08)));
    pools.whiskers(chart, gaps);
    Scatter.draw(chart, pools.points().x(), gaps);
    chart.horizontal(0, "model");
    return chart;
  }

  private Markup byLevel(Column column) {
    List<Strata.Stratum> levels = Strata.levels(column);
    List<String> labels = levels.stream().map(Strata.Stratum::label).toList();
    // Labels that cannot all stand on the axis are numbered there, and spelt out beneath it.
    boolean numbered =
        labels.size() <= MOST_NUMBERED
            && labels.stream()
                .anyMatch(label -> label.length() > Math.min(10, LETTERS_ON_AXIS / labels.size()));
    List<String> numbers =
        IntStream.rangeClosed(1, labels.size()).mapToObj(Integer::toString).toList();
    Chart chart =
        new Chart(Chart.Size.THIRD, Axis.ofLevels(column.name(), numbered ? numbers : labels), y);
    double[] x = new double[residuals.length];
    SvgPath means = new SvgPath();
    for (int level = 0; level < levels.size(); level++) {
      int[] rows = levels.get(level).rows();
      for (int i = 0; i < rows.length; i++) {
        // Steps of the golden ratio spread the rows evenly, and alike on every run.
        x[rows[i]] = level + 0.5 * ((0.5 + i * 0.6180339887498949) % 1 - 0.5);
      }
      double mean = chart.y(Arrays.stream(Values.at(residuals, rows)).average().orElse(0));
      means.move(chart.x(level - 0.35), mean).line(chart.x(level + 0.35), mean);
    }
    Scatter.draw(chart, x, residuals);
    chart.horizontal(0, "model");
    chart.draw(means, "trend");
    Scatter.label(chart, seen, seen.all(), x, residuals);
    Markup panel = chart.svg("Residuals in each level of " + column.name());
    if (numbered) {
      panel.add(
          Words.aside(
              IntStream.range(0, labels.size())
                  .mapToObj(i -> numbers.get(i) + ": " + Markup.clip(labels.get(i), 40))
                  .collect(Collectors.joining("; "))));
    }
    return Figure.titled(Markup.clip(column.name(), 30), panel);
  }
}
