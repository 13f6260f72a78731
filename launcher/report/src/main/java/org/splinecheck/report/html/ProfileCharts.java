package org.splinecheck.report.html;

import java.util.List;
import java.util.stream.IntStream;
import org.splinecheck.engine.Fit;

/** The two charts of a profile: the data with the fits, and the residuals with the departure. */
record ProfileCharts(Observations seen, Profile profile, ResidualScale scale) {
  /**
   * Returns the stretches in which the band excludes zero. Without a rejection they are no finding.
   */
  List<Stretch> apart() {
    return seen.result().rejected()
        ? Stretch.where(profile.grid().length, i -> profile.curves().side(i) != 0)
        : List.of();
  }

  /** Returns how far the curve's Taylor approximation lies from it. */
  double taylorGap() {
    Fit.Prediction fits = profile.curves().fits();
    return Range.of(0)
        .with(
            Values.of(profile.grid().length, i -> Math.abs(fits.model()[i] - fits.linearized()[i])))
        .high();
  }

  /** Returns whether that is enough to see. At a converged fit the two coincide. */
  boolean showsTaylor() {
    return taylorGap() > 0.003 * Range.of(profile.points().response()).width();
  }

  Markup data(Chart.Size size, DataAxes axes) {
    FittedCurves curves = profile.curves();
    Fit.Prediction fits = curves.fits();
    Chart chart = new Chart(size, axes.x(), axes.y());
    double[] response = profile.points().response();
    bandAndRows(
        chart,
        possible(curves.edge(fits.spline(), -1)),
        possible(curves.edge(fits.spline(), 1)),
        response);
    if (showsTaylor()) {
      chart.curve(profile.grid(), fits.linearized(), "taylor");
    }
    chart.curve(profile.grid(), fits.spline(), "spline");
    chart.curve(profile.grid(), fits.model(), "model");
    Scatter.label(chart, seen, profile.points().rows(), profile.points().x(), response);
    return chart.svg(
        seen.result().model().response()
            + " against "
            + profile.name()
            + ", with the model and the spline");
  }

  /** A band about a probability ends at 0 and 1. */
  private double[] possible(double[] edge) {
    return profile.shares().isEmpty()
        ? edge
        : Values.of(edge.length, i -> Math.max(0, Math.min(1, edge[i])));
  }

  double[] residuals() {
    return Values.times(profile.points().residuals(), scale.atPoints());
  }

  double[] departure() {
    return Values.times(profile.curves().departure(), scale.atGrid());
  }

  private double[] edge(int side) {
    FittedCurves curves = profile.curves();
    return Values.times(curves.edge(curves.departure(), side), scale.atGrid());
  }

  /** Returns the range of the departure's band, and of zero. */
  Range band() {
    return Range.of(edge(-1)).with(edge(1)).with(0);
  }

  /** Returns the tolerance along the grid, in the chart's units; empty if there is none. */
  double[] limits() {
    double[] model = profile.curves().fits().model();
    return seen.result()
        .tolerance()
        .map(found -> Values.of(model.length, i -> scale.atGrid()[i] * found.limitAt(model[i])))
        .orElse(new double[0]);
  }

  Markup residuals(Chart.Size size, Range range, boolean withLimits) {
    String title = scale.title(profile.isAdjusted() ? "partial residual" : "residual");
    double[] residuals = residuals();
    Chart chart = departure(size, Axis.linear(title, range), residuals, withLimits);
    Scatter.label(chart, seen, profile.points().rows(), profile.points().x(), residuals);
    return chart.svg("Residuals against " + profile.name() + ", with the estimated departure");
  }

  Markup departureAlone(Chart.Size size) {
    Axis y = Axis.linear(scale.title("departure"), band().padded(0.08));
    return departure(size, y, new double[0], false).svg("The departure against " + profile.name());
  }

  private Chart departure(Chart.Size size, Axis y, double[] rows, boolean withLimits) {
    double[] grid = profile.grid();
    Chart chart = new Chart(size, profile.axis(), y);
    SvgPath tint = new SvgPath();
    SvgPath bar = new SvgPath();
    for (Stretch run : apart()) {
      double from = chart.x(grid[run.first()]) - 1;
      double width = chart.x(grid[run.last()]) + 1 - from;
      tint.box(from, 0, width, chart.height());
      bar.move(from, chart.height() - 3).across(width);
    }
    chart.draw(tint, "tint");
    bandAndRows(chart, edge(-1), edge(1), rows);
    if (withLimits) {
      double[] limits = limits();
      IntStream.of(1, -1)
          .forEach(
              side -> chart.curve(grid, Values.of(grid.length, i -> side * limits[i]), "limit"));
    }
    chart.curve(grid, departure(), "spline");
    chart.horizontal(0, "model");
    chart.draw(bar, "apart");
    return chart;
  }

  /** Dots go over the band, but shaded cells would hide it. */
  private void bandAndRows(Chart chart, double[] low, double[] high, double[] y) {
    boolean dense = y.length > Scatter.MOST_DOTS;
    if (y.length > 0) {
      Traces.of(seen, profile.points())
          .ifPresent(traces -> traces.draw(chart, profile.points().x(), y));
    }
    if (!dense) {
      chart.band(profile.grid(), low, high, "band");
    }
    if (y.length > 0) {
      profile.shares().ifPresent(pools -> pools.whiskers(chart, y));
      Scatter.draw(chart, profile.points().x(), y);
    }
    if (dense) {
      chart.band(profile.grid(), low, high, "band");
    }
  }
}
