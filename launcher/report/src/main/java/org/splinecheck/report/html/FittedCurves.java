package org.splinecheck.report.html;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.splinecheck.engine.Fit;

/** The fits at some points, with the departure and Wahba's 95% band. */
record FittedCurves(Fit.Prediction fits) {
  private static final double BAND = 1.959963984540054;

  /** Returns the spline fit less the null fit. */
  double[] departure() {
    return each(i -> fits.spline()[i] - fits.model()[i]);
  }

  /** Returns the lower (side -1) or upper (side 1) edge of the band about a curve. */
  double[] edge(double[] centre, int side) {
    return each(i -> centre[i] + side * BAND * fits.stdError()[i]);
  }

  /** Returns 1 where the departure's band is above zero, -1 where it is below, and otherwise 0. */
  int side(int i) {
    double departure = fits.spline()[i] - fits.model()[i];
    return Math.abs(departure) > BAND * fits.stdError()[i] ? (int) Math.signum(departure) : 0;
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, fits.spline().length).mapToDouble(value).toArray();
  }
}
