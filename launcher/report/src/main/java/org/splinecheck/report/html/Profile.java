package org.splinecheck.report.html;

import java.util.Arrays;
import java.util.Optional;
import org.splinecheck.engine.Fit;

/**
 * The fits along one axis, with the rows that are drawn beside them.
 *
 * @param grid the places, in order, at which the curves were evaluated
 * @param adjustment how the rows were moved to these curves; empty if they stand as measured
 * @param shares the intervals, if the points are pools of yes-or-no rows
 */
record Profile(
    Axis axis,
    double[] grid,
    FittedCurves curves,
    Points points,
    String adjustment,
    Optional<Shares> shares) {
  private static final double LEAST_SPAN = 0.08;
  private static final double FEWEST_ROWS = 18;

  Profile(Axis axis, double[] grid, FittedCurves curves, Points points, String adjustment) {
    this(axis, grid, curves, points, adjustment, Optional.empty());
  }

  /** Returns it with yes-or-no rows pooled into shares. */
  Profile pooled(Observations seen) {
    if (!Shares.suit(seen.result())) {
      return this;
    }
    Shares pools = Shares.of(seen, points);
    return new Profile(axis, grid, curves, pools.points(), adjustment, Optional.of(pools));
  }

  /** Returns the range of some heights of the points, with any intervals about them. */
  Range around(double[] y) {
    return shares.map(pools -> pools.around(y)).orElseGet(() -> Range.of(y));
  }

  /** Some rows as they are drawn, beside the fits and beside the departure. */
  record Points(int[] rows, double[] x, double[] response, double[] residuals) {}

  /**
   * Returns the profile along a quantity that cannot be varied alone, such as the fitted values.
   * The rows stand as measured, and the curves are the fits' averages among neighbouring rows.
   */
  static Profile averaged(Observations seen, Axis axis, double[] x) {
    RunningLine line = new RunningLine(axis, x, Math.max(LEAST_SPAN, FEWEST_ROWS / x.length));
    Fit.Prediction fits = seen.fit().predict(seen.data().select(line.rows()));
    return new Profile(
        axis,
        line.grid(),
        new FittedCurves(
            new Fit.Prediction(
                line.ofRead(fits.model()),
                line.ofRead(fits.linearized()),
                line.ofRead(fits.spline()),
                Arrays.stream(line.ofRead(fits.stdError())).map(Math::abs).toArray())),
        new Points(seen.all(), x, seen.response(), seen.residuals()),
        "");
  }

  String name() {
    return axis.title();
  }

  boolean isAdjusted() {
    return !adjustment.isEmpty();
  }

  /** Returns how much the departure varies. */
  double swing() {
    return Range.of(curves.departure()).width();
  }

  /** Returns the largest size of the departure. */
  double reach() {
    Range range = Range.of(curves.departure());
    return Math.max(-range.low(), range.high());
  }
}
