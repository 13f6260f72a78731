package org.splinecheck.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.splinecheck.api.Column;
import org.splinecheck.report.words.Numbers;

/** The power curves of a study, and its table. */
final class PowerView {
  private static final int MOST_PANELS = 24;
  private static final int PANELS_IN_A_FIGURE = 6;
  private static final Range SHARES = new Range(0, 1).padded(0.03);

  private final double alpha;
  private final List<PowerPoint> points;
  private final List<String> tests;
  private final List<String> names;

  PowerView(double alpha, List<PowerPoint> points) {
    this.alpha = alpha;
    this.points = points;
    tests = points.stream().map(PowerPoint::test).distinct().toList();
    names = points.stream().flatMap(point -> point.vary().keySet().stream()).distinct().toList();
  }

  void write(Markup page, Map<String, String> simulated, Budget budget) {
    page.element(
        "p",
        "Power is the share of simulated data sets in which a test rejects the model at the "
            + Words.percent(alpha)
            + " level. Where the model is true it is the test's size, and should be close to that level.");
    if (points.stream().anyMatch(point -> point.failed() > 0)) {
      page.add(
          ResultView.warning(
              "Warning", "Some simulated data sets could not be tested. The table counts them."));
    }
    page.element("h2", "What was simulated").add(HtmlTable.facts(simulated));
    page.element("h2", "Power").add(budget.ifRoom(this::figures));
    page.element("h2", "Table").add(table(budget.forTable()));
  }

  /** The varied name with the most values goes along the axis, and the others make panels. */
  private Markup figures() {
    String along =
        names.stream()
            .filter(name -> values(name).length > 1)
            .max(Comparator.comparingInt(name -> values(name).length))
            .orElse(null);
    if (along == null) {
      return single();
    }
    Axis axis = Axis.of(Column.ofNumbers(along, values(along)), values(along), false);
    Map<Map<String, Double>, List<PowerPoint>> panels = by(points, point -> without(point, along));
    Chart.Size size = panels.size() == 1 ? new Chart.Size(760, 380) : Chart.Size.HALF;
    List<Markup> charts =
        panels.entrySet().stream()
            .limit(MOST_PANELS)
            .map(
                panel -> {
                  Markup chart = curves(size, axis, panel.getValue());
                  return panel.getKey().isEmpty()
                      ? chart
                      : Figure.titled(Words.pairs(panel.getKey()), chart);
                })
            .toList();
    Markup figures = new Markup();
    // A figure is kept on one printed page, so long ones are split, each part with the legend.
    for (int from = 0; from < charts.size(); ) {
      int to =
          charts.size() - from <= PANELS_IN_A_FIGURE + 1
              ? charts.size()
              : from + PANELS_IN_A_FIGURE;
      figures.add(
          Figure.of(keys(), charts.subList(from, to), "Bars reach two standard errors each way."));
      from = to;
    }
    if (panels.size() > MOST_PANELS) {
      figures.add(
          Words.aside("These are the first " + MOST_PANELS + " of " + panels.size() + " panels."));
    }
    return figures;
  }

  private Markup curves(Chart.Size size, Axis axis, List<PowerPoint> panel) {
    Chart chart = new Chart(size, axis, Axis.linear("power", SHARES));
    chart.horizontal(alpha, "limit");
    by(panel, PowerPoint::test)
        .forEach(
            (test, unordered) -> {
              List<PowerPoint> curve = new ArrayList<>(unordered);
              curve.sort(Comparator.comparingDouble(point -> value(point, axis.title())));
              double[] x =
                  curve.stream().mapToDouble(point -> value(point, axis.title())).toArray();
              Series series = new Series(tests.indexOf(test));
              chart.curve(
                  x, curve.stream().mapToDouble(PowerPoint::power).toArray(), series.line());
              for (int i = 0; i < x.length; i++) {
                mark(chart, series, chart.x(x[i]), curve.get(i));
              }
            });
    return chart.svg("Power of each test against " + axis.title());
  }

  /** With nothing varied there is no curve, so the tests stand side by side. */
  private Markup single() {
    Axis places = Axis.ofLevels("test", tests);
    Chart chart = new Chart(Chart.Size.WIDE, places, Axis.linear("power", SHARES));
    chart.horizontal(alpha, "limit");
    for (PowerPoint point : points) {
      int index = tests.indexOf(point.test());
      mark(chart, new Series(index), chart.x(index), point);
    }
    return Figure.of(
        keys(),
        List.of(chart.svg("Power of each test")),
        " Bars reach two standard errors each way.");
  }

  private static void mark(Chart chart, Series series, double x, PowerPoint point) {
    if (!Double.isFinite(point.power())) {
      return;
    }
    if (point.stdError() > 0) {
      double top = chart.y(Math.min(1, point.power() + 2 * point.stdError()));
      double bottom = chart.y(Math.max(0, point.power() - 2 * point.stdError()));
      chart.draw(new SvgPath().move(x, top).line(x, bottom), "whisker " + series.hue());
    }
    chart.draw(series.mark(new SvgPath(), x, chart.y(point.power())), series.marker());
  }

  private List<Legend.Key> keys() {
    List<Legend.Key> keys = new ArrayList<>();
    tests.forEach(test -> keys.add(new Series(keys.size()).key(test)));
    keys.add(Legend.line("limit", "level, " + Numbers.of(alpha, 8)));
    return keys;
  }

  private Markup table(int bytes) {
    HtmlTable<List<PowerPoint>> table =
        new HtmlTable<>(List.copyOf(by(points, PowerPoint::vary).values()));
    names.forEach(name -> table.number(name, row -> Numbers.of(value(row.get(0), name), 8)));
    for (String test : tests) {
      table.text(
          test,
          row ->
              row.stream()
                  .filter(point -> point.test().equals(test))
                  .map(PowerView::cell)
                  .collect(Collectors.joining("; ")));
    }
    return table
        .markup(bytes, "--format csv gives them all.")
        .add(Words.aside("Power, with its standard error in brackets."));
  }

  private static String cell(PowerPoint point) {
    return (Double.isFinite(point.power())
            ? String.format(Locale.ROOT, "%.3f (%.3f)", point.power(), point.stdError())
            : "-")
        + (point.failed() > 0 ? ", " + point.failed() + " failed" : "");
  }

  private double[] values(String name) {
    return points.stream().mapToDouble(point -> value(point, name)).distinct().sorted().toArray();
  }

  private static double value(PowerPoint point, String name) {
    return Objects.requireNonNull(point.vary().get(name));
  }

  private static Map<String, Double> without(PowerPoint point, String name) {
    Map<String, Double> rest = new LinkedHashMap<>(point.vary());
    rest.remove(name);
    return rest;
  }

  private static <K> Map<K, List<PowerPoint>> by(
      List<PowerPoint> points, Function<PowerPoint, K> key) {
    return points.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
