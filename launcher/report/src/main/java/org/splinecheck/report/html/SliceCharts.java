package org.splinecheck.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.Result;
import org.splinecheck.report.words.Numbers;

/** The two charts of a slice: the data with the fits, and the residuals with the departure. */
final class SliceCharts {
  private final Result result;
  private final Slice slice;
  private final Slice.Points points;
  private final FittedCurves curves;
  private final List<Stretch> apart;

  SliceCharts(Result result, Slice slice) {
    this.result = result;
    this.slice = slice;
    points = slice.points();
    curves = slice.curves();
    apart = Stretch.where(slice.grid().length, i -> curves.side(i) != 0);
  }

  /** Returns both charts at full width, each with its legend and caption. */
  Markup large() {
    List<Legend.Key> fitKeys = new ArrayList<>();
    fitKeys.add(Scatter.key(result.n(), slice.isPartial() ? "adjusted data" : "data"));
    fitKeys.addAll(modelKeys());
    fitKeys.add(Legend.line("spline", "model plus spline"));
    fitKeys.add(Legend.area("band", "95% band"));
    List<Legend.Key> keys = new ArrayList<>();
    keys.add(Scatter.key(result.n(), residualName()));
    keys.add(Legend.line("spline", "departure"));
    keys.addAll(bandKeys());
    Markup figures = new Markup();
    figures.add(Figure.of(fitKeys, List.of(fits(Chart.Size.WIDE)), fitCaption() + held()));
    figures.add(Figure.of(keys, List.of(residuals(Chart.Size.WIDE)), departureCaption()));
    if (isFaint()) {
      figures.add(
          Figure.of(
              List.of(),
              List.of(departureAlone(Chart.Size.WIDE)),
              "The same departure on a scale of its own, since it is small beside the noise."));
    }
    return figures;
  }

  /** Returns both charts side by side. */
  Markup small() {
    List<Legend.Key> keys = new ArrayList<>();
    keys.add(Scatter.key(result.n(), "rows"));
    keys.addAll(modelKeys());
    keys.add(Legend.line("spline", "with spline"));
    keys.addAll(bandKeys());
    List<Markup> charts =
        new ArrayList<>(List.of(fits(Chart.Size.HALF), residuals(Chart.Size.HALF)));
    if (isFaint()) {
      charts.add(departureAlone(Chart.Size.HALF));
    }
    return Figure.of(keys, charts, held());
  }

  private Markup fits(Chart.Size size) {
    Fit.Prediction fits = curves.fits();
    double[] low = curves.edge(fits.spline(), -1);
    double[] high = curves.edge(fits.spline(), 1);
    String response = result.model().response();
    Range range = showing(points.response(), Range.of(low).with(high).with(fits.model()));
    Axis y = Axis.linear(slice.isPartial() ? response + ", adjusted" : response, range);
    Chart chart = new Chart(size, slice.covariate().axis(), y);
    bandAndRows(chart, low, high, points.response());
    if (!result.model().isLinear()) {
      chart.curve(slice.grid(), fits.linearized(), "taylor");
    }
    chart.curve(slice.grid(), fits.spline(), "spline");
    chart.curve(slice.grid(), fits.model(), "model");
    return chart.svg(response + " against " + name() + ", with the model and the spline");
  }

  /** With many rows a departure can be certain, and yet too small to see among them. */
  private boolean isFaint() {
    return !apart.isEmpty() && slice.swing() < 0.1 * Range.of(points.residuals()).width();
  }

  private Markup residuals(Chart.Size size) {
    return departure(size, residualName(), points.residuals())
        .svg("Residuals against " + name() + ", with the estimated departure");
  }

  private Markup departureAlone(Chart.Size size) {
    return departure(size, "departure", new double[0]).svg("The departure against " + name());
  }

  private Chart departure(Chart.Size size, String title, double[] rows) {
    double[] grid = slice.grid();
    double[] departure = curves.departure();
    double[] low = curves.edge(departure, -1);
    double[] high = curves.edge(departure, 1);
    Range band = Range.of(low).with(high).with(0);
    Range range = rows.length == 0 ? band.padded(0.08) : showing(rows, band).with(0);
    if (showsTolerance() && rows.length > 0) {
      range = range.with(-1.2 * limit(), 1.2 * limit());
    }
    Chart chart = new Chart(size, slice.covariate().axis(), Axis.linear(title, range));
    SvgPath tint = new SvgPath();
    SvgPath bar = new SvgPath();
    for (Stretch run : apart) {
      double from = chart.x(grid[run.first()]) - 1;
      double width = chart.x(grid[run.last()]) + 1 - from;
      tint.box(from, 0, width, chart.height());
      bar.move(from, chart.height() - 3).across(width);
    }
    chart.draw(tint, "tint");
    bandAndRows(chart, low, high, rows);
    if (showsTolerance()) {
      chart.horizontal(limit(), "limit");
      chart.horizontal(-limit(), "limit");
    }
    chart.curve(grid, departure, "spline");
    chart.horizontal(0, "model");
    chart.draw(bar, "apart");
    return chart;
  }

  /** Dots go over the band, but shaded cells would hide it. */
  private void bandAndRows(Chart chart, double[] low, double[] high, double[] y) {
    boolean dense = y.length > Scatter.MOST_DOTS;
    if (!dense) {
      chart.band(slice.grid(), low, high, "band");
    }
    if (y.length > 0) {
      Scatter.draw(chart, slice.covariate().column().numbers(), y);
    }
    if (dense) {
      chart.band(slice.grid(), low, high, "band");
    }
  }

  /** Returns a range that holds every row, and the curves unless they run far from the rows. */
  private static Range showing(double[] rows, Range curves) {
    Range data = Range.of(rows);
    return data.with(curves.low(), curves.high()).within(data.padded(0.6)).padded(0.06);
  }

  private double limit() {
    return result.tolerance().orElseThrow().limit();
  }

  /** A limit far beyond the residuals would flatten them to a line. */
  private boolean showsTolerance() {
    return result.tolerance().isPresent() && limit() < 4 * Range.of(points.residuals()).width();
  }

  private List<Legend.Key> modelKeys() {
    Legend.Key model = Legend.line("model", "model");
    return result.model().isLinear()
        ? List.of(model)
        : List.of(model, Legend.line("taylor", "Taylor approximation"));
  }

  private List<Legend.Key> bandKeys() {
    List<Legend.Key> keys = new ArrayList<>(List.of(Legend.area("band", "95% band")));
    if (!apart.isEmpty()) {
      keys.add(Legend.line("apart", "band excludes zero"));
    }
    if (showsTolerance()) {
      keys.add(Legend.line("limit", "tolerance, ±" + Numbers.of(limit())));
    }
    return keys;
  }

  private String fitCaption() {
    String caption =
        result.fit().maxDeparture() == 0
            ? "The spline adds nothing to the model, so the two curves coincide."
            : "The model, and the model with a smooth spline added.";
    if (!result.model().isLinear()) {
      Fit.Prediction fits = curves.fits();
      Range gaps =
          Range.of(
              IntStream.range(0, slice.grid().length)
                  .mapToDouble(i -> Math.abs(fits.model()[i] - fits.linearized()[i]))
                  .toArray());
      caption +=
          " The tests use the curve's Taylor approximation in its parameters, which "
              + (gaps.high() < 1e-3 * result.fit().sigma()
                  ? "coincides with the curve, as it does at a converged fit."
                  : "differs from the curve by up to " + Numbers.of(gaps.high()) + ".");
    }
    if (result.n() > Scatter.MOST_DOTS) {
      caption +=
          " All "
              + Words.count(result.n(), "row")
              + " are drawn, as cells shaded by the logarithm of their count; a lone row still shows.";
    }
    return caption;
  }

  private String held() {
    return slice.isPartial()
        ? " Along " + name() + ", with the data adjusted to " + slice.baseline().held(name()) + "."
        : "";
  }

  private String departureCaption() {
    String caption =
        "What the model leaves, and the spline's estimate of the departure. "
            + (apart.isEmpty()
                ? "Its band holds zero everywhere."
                : "Its band excludes zero in the marked stretches of " + name() + ".")
            + " The band is Wahba's Bayesian one, point by point: it shows where to look, and the test decides.";
    if (result.tolerance().isPresent() && !showsTolerance()) {
      caption += " The tolerance, ±" + Numbers.of(limit()) + ", lies far outside the chart.";
    }
    if (Words.isWhitened(result)) {
      caption +=
          " Residuals are in the response's own units, before the weights or the error model are applied.";
    }
    return caption;
  }

  private String residualName() {
    return slice.isPartial() ? "partial residual" : "residual";
  }

  private String name() {
    return slice.covariate().name();
  }
}
