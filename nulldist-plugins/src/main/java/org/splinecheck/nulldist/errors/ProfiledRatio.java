package org.splinecheck.nulldist.errors;

import java.util.function.IntFunction;
import org.splinecheck.spi.ErrorProblem.Likelihood;

/**
 * Chooses, between two estimates of a covariance, the point at which to whiten.
 *
 * <p>An estimate made under the null takes a real bend for correlation, and costs power; one made
 * beside the spline takes correlation for a bend, and rejects too often. The sound statistic
 * profiles the covariance under both: the sup of the restricted likelihood over it and γ, less its
 * sup at γ = 0. That lies between the plain rlrt at the two estimates, so at some point between
 * them the plain rlrt equals it. Whitening there gives rlrt and gml the profiled statistic, and
 * lets every other test and null method work unchanged.
 */
public final class ProfiledRatio {
  private ProfiledRatio() {}

  /**
   * Returns the step, on a path between the two estimates, at which to whiten.
   *
   * @param path the likelihood at each step
   * @param withoutSpline the step of the estimate under the null
   * @param withSpline the step of the estimate under the alternative
   * @param tolerance the relative error in the ratio that ends the search early
   */
  public static int locate(
      IntFunction<Likelihood> path, int withoutSpline, int withSpline, double tolerance) {
    int low = withoutSpline;
    int high = withSpline;
    Likelihood first = path.apply(low);
    Likelihood last = path.apply(high);
    double profiled = last.withSpline() - first.withoutSpline();
    double below = profiled - first.ratio();
    double above = last.ratio() - profiled;
    while (Math.abs(high - low) > 1 && Math.abs(Math.min(below, above)) >= tolerance * profiled) {
      int middle = (low + high) / 2;
      double excess = path.apply(middle).ratio() - profiled;
      if (excess <= 0) {
        low = middle;
        below = -excess;
      } else {
        high = middle;
        above = excess;
      }
    }
    return below <= above ? low : high;
  }
}
