package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.splinecheck.api.InputException;

/**
 * A grid for curves of the form from + (to - from)·rise(slope·(t - middle)), t being x or log x.
 */
final class Sigmoid {
  private static final int MIDDLES = 25;

  /** A point of the grid, with the levels that fit best there. */
  record Shape(double from, double to, double middle, double slope) {
    Shape mirrored() {
      return new Shape(to, from, middle, -slope);
    }
  }

  private final StartingGrid profile;
  private final double[] t;
  private final double first;
  private final double span;

  private Sigmoid(StartingGrid profile, double[] t, double first, double span) {
    this.profile = profile;
    this.t = t;
    this.first = first;
    this.span = span;
  }

  static Sigmoid inX(StartingGrid profile) {
    return new Sigmoid(profile, profile.x, profile.min, profile.range());
  }

  /** Returns the grid for a curve of doses, which refuses negative ones. */
  static Sigmoid inLogX(StartingGrid profile, String curve) {
    if (profile.min < 0) {
      throw new InputException(
          curve
              + " needs doses of 0 or more, but the least is "
              + profile.min
              + ". For logarithms of doses, write "
              + curve
              + "(10^x).");
    }
    double[] logs = new double[profile.x.length];
    Arrays.setAll(logs, i -> Math.log(profile.x[i]));
    return new Sigmoid(profile, logs, Math.log(profile.least), profile.logRange());
  }

  /**
   * Returns the best point at each of four slopes, from gentle to steep.
   *
   * @param rise the share of the rise, given the odds against it, exp(-slope·(t - middle))
   * @param sign the sign of the slopes
   * @param fromZero whether the first level is 0, and not a parameter
   * @param theta the curve's own parameters for a shape
   */
  List<StartingGrid.Point> best(
      DoubleUnaryOperator rise, int sign, boolean fromZero, Function<Shape, double[]> theta) {
    List<StartingGrid.Point> best = new ArrayList<>();
    for (double steepness : StartingGrid.geometric(2 / span, 54 / span, 4)) {
      double slope = sign * steepness;
      double[] odds = new double[t.length];
      Arrays.setAll(odds, i -> Math.exp(-slope * (t[i] - first)));
      List<StartingGrid.Point> line = new ArrayList<>();
      for (int k = 0; k < MIDDLES; k++) {
        double middle = span * (1.5 * k / (MIDDLES - 1) - 0.25);
        double factor = Math.exp(slope * middle);
        double[] shares = new double[t.length];
        for (int i = 0; i < shares.length; i++) {
          shares[i] = rise.applyAsDouble(factor * odds[i]);
        }
        line.add(
            profile.solve(
                fromZero ? new double[][] {shares} : new double[][] {profile.ones(), shares},
                first + middle));
      }
      StartingGrid.Point lowest = StartingGrid.lowest(line);
      double[] fit = lowest.theta();
      Shape shape =
          fromZero
              ? new Shape(0, fit[0], fit[1], slope)
              : new Shape(fit[0], fit[0] + fit[1], fit[2], slope);
      best.add(new StartingGrid.Point(theta.apply(shape), lowest.rss()));
    }
    return best;
  }

  static double logistic(double odds) {
    return 1 / (1 + odds);
  }
}
