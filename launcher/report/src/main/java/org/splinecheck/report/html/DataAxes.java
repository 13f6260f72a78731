package org.splinecheck.report.html;

import java.util.List;

/** The axes of a chart of the data, on which the model looks like itself: a line, like a line. */
record DataAxes(Axis x, Axis y) {
  /** A curve is nearly straight if it strays from its chord by less than this share of its rise. */
  private static final double STRAIGHT = 0.1;

  /** Returns the axes that some profiles along one covariate share. */
  static DataAxes of(String title, List<Profile> profiles) {
    Range rows = Range.of();
    Range curves = Range.of();
    Range models = Range.of();
    Range places = Range.of();
    for (Profile profile : profiles) {
      FittedCurves fits = profile.curves();
      Range reach = profile.around(profile.points().response());
      rows = rows.with(reach.low(), reach.high());
      models = models.with(fits.fits().model());
      curves =
          curves.with(fits.edge(fits.fits().spline(), -1)).with(fits.edge(fits.fits().spline(), 1));
      places = places.with(profile.grid());
    }
    Axis x = profiles.get(0).axis();
    Axis y = Axis.linear(title, rows.showing(curves.with(models.low(), models.high())));
    DataAxes plain = new DataAxes(x, y);
    if (!x.isLog()) {
      return plain;
    }
    DataAxes linear = new DataAxes(Axis.linear(x.title(), places.padded(0.03)), y);
    if (plain.bend(profiles) < 1e-3) {
      return plain;
    }
    Range heights = rows.with(models.low(), models.high());
    if (places.low() > 0 && heights.low() > 0 && heights.high() > 10 * heights.low()) {
      Range logs = Range.of(Math.log10(heights.low()), Math.log10(heights.high()));
      DataAxes both = new DataAxes(x, new Axis(title, Axis.Scale.LOG, logs.padded(0.06)));
      if (both.bend(profiles) < Math.min(STRAIGHT, plain.bend(profiles) / 2)) {
        return both;
      }
    }
    return linear.bend(profiles) < Math.min(STRAIGHT, plain.bend(profiles)) ? linear : plain;
  }

  private double bend(List<Profile> profiles) {
    return profiles.stream().mapToDouble(this::bend).max().orElse(0);
  }

  private double bend(Profile profile) {
    double[] grid = profile.grid();
    double[] across = Values.of(grid.length, i -> x.share(grid[i]));
    double[] up = Values.of(grid.length, i -> y.share(profile.curves().fits().model()[i]));
    int last = grid.length - 1;
    double slope = (up[last] - up[0]) / (across[last] - across[0]);
    Range gaps =
        Range.of(0)
            .with(Values.of(grid.length, i -> up[i] - up[0] - slope * (across[i] - across[0])));
    return gaps.width() / Math.max(Range.of(up).width(), 1e-9);
  }
}
