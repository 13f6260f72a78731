package org.splinecheck.engine.testing;

import org.splinecheck.api.InputException;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.reduction.Vectors;

/** Refuses a response that leaves no noise to judge a misfit against. */
final class ExactFit {
  /** Residuals below this share of the response's size are rounding. */
  private static final double ROUNDING = 2e-14;

  private ExactFit() {}

  /** Judges the sums of squares that [X U] leaves, and that U adds to X. */
  static void refuse(NullFit fit, double left, double added) {
    double[] response = fit.response();
    double size = 0;
    for (int row = 0; row < response.length; row++) {
      size += fit.space().whitening().weight(row) * response[row] * response[row];
    }
    boolean flat = Vectors.range(response).width() == 0;
    if (!flat && !(size < 1e280 && size > 1e-250)) {
      throw new InputException("The response is too large or too small to square. Rescale it.");
    }
    double floor = ROUNDING * ROUNDING * size;
    if (flat || left <= floor) {
      String cause =
          flat
              ? "The response is constant, so a flat line fits exactly"
              : added > floor
                  ? "The model misses the data by an exact constant or polynomial"
                  : "The model fits the data exactly";
      throw new InputException(
          cause
              + ", and there is no noise to judge a misfit against. Check that the response holds measured values, not computed ones.");
    }
  }
}
