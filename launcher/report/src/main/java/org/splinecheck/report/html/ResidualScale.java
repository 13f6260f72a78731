package org.splinecheck.report.html;

import java.util.Arrays;

/**
 * The units of a chart of residuals. Under weights, residuals in the response's own units vanish
 * where the rows are most precise, which is where a misfit counts most.
 *
 * @param atPoints what each row's residual is multiplied by
 * @param atGrid what the curves are multiplied by
 */
record ResidualScale(Units units, double[] atPoints, double[] atGrid) {
  /** Per cents serve if their standard deviations differ by less than this factor. */
  private static final double EVEN_ENOUGH = 3;

  enum Units {
    OWN,
    /** Per cent of the model's value. */
    PERCENT,
    /** The row's own standard deviation. */
    WEIGHTED
  }

  /** Returns the units that suit a profile. */
  static Units choose(Observations seen, Profile profile) {
    // A family's weights belong to the scale of its link, and these residuals to that of the
    // response.
    if (seen.result().family().isPresent()) {
      return Units.OWN;
    }
    Range model = Range.of(profile.curves().fits().model());
    if (Words.isRelative(seen.result()) && model.low() > 0) {
      // At a blank the model is next to zero, and one row's per cent would flatten all the others.
      Range perCents =
          Range.of(Values.times(profile.points().residuals(), perCent(model(profile))));
      if (perCents.width() < 200) {
        return Units.PERCENT;
      }
    }
    if (!seen.isWeighted()) {
      return Units.OWN;
    }
    double[] roots = roots(seen, profile);
    if (model.low() > 0) {
      Range precision = Range.of(Values.times(roots, model(profile)));
      if (precision.high() < EVEN_ENOUGH * precision.low()) {
        return Units.PERCENT;
      }
    }
    // One curve can stand among weighted rows only if the weights follow the axis.
    double[] atGrid = alongGrid(profile, roots);
    double[] x = profile.points().x();
    double[] misses =
        Values.of(
            x.length,
            i -> Math.abs(Math.log(roots[i] / Values.between(profile.grid(), atGrid, x[i]))));
    return Arrays.stream(misses).average().orElse(0) < 0.15 ? Units.WEIGHTED : Units.OWN;
  }

  static ResidualScale of(Units units, Observations seen, Profile profile) {
    return switch (units) {
      case OWN ->
          new ResidualScale(
              units,
              Values.of(profile.points().x().length, i -> 1),
              Values.of(profile.grid().length, i -> 1));
      case PERCENT ->
          new ResidualScale(
              units, perCent(model(profile)), perCent(profile.curves().fits().model()));
      case WEIGHTED -> {
        double[] roots = roots(seen, profile);
        yield new ResidualScale(units, roots, alongGrid(profile, roots));
      }
    };
  }

  private static double[] perCent(double[] model) {
    return Values.of(model.length, i -> 100 / Math.abs(model[i]));
  }

  private static double[] model(Profile profile) {
    Profile.Points points = profile.points();
    return Values.of(points.x().length, i -> points.response()[i] - points.residuals()[i]);
  }

  private static double[] roots(Observations seen, Profile profile) {
    int[] rows = profile.points().rows();
    double sd = seen.sd();
    return Values.of(rows.length, i -> Math.sqrt(seen.weights()[rows[i]]) / sd);
  }

  private static double[] alongGrid(Profile profile, double[] roots) {
    Axis axis = profile.axis();
    RunningLine line = new RunningLine(axis, profile.points().x(), 0.1);
    double[] logs = line.of(Arrays.stream(roots).map(Math::log).toArray());
    double[] shares = Arrays.stream(line.grid()).map(axis::share).toArray();
    return Arrays.stream(profile.grid())
        .map(x -> Math.exp(Values.between(shares, logs, axis.share(x))))
        .toArray();
  }

  /** Returns the title of an axis of residuals or departures. */
  String title(String quantity) {
    return switch (units) {
      case OWN -> quantity;
      case PERCENT -> quantity.replace("partial ", "") + ", % of model";
      case WEIGHTED -> "weighted " + quantity.replace("partial ", "");
    };
  }
}
