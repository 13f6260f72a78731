package org.splinecheck.nulldist.conditional;

import org.splinecheck.nulldist.importance.NormalTilt;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

/** A region at even steps of an {@link Axis}. Each slice is one event Σ a z² ≥ R. */
final class Slices {
  /** A tilt need not sit exactly on its saddlepoint. */
  static final double BALANCE = 0.05;

  final Supremum.Region region;
  final double[][] coefficients;
  final double[] rates;

  /** Cuts a region from one v to another, ends included. */
  Slices(Supremum.Region region, Axis axis, double from, double to, int steps, int rank) {
    this.region = region;
    coefficients = new double[steps + 1][rank];
    rates = new double[steps + 1];
    for (int j = 0; j <= steps; j++) {
      double u = axis.u(j == 0 ? from : from + (to - from) * j / steps);
      region.coefficients(u, coefficients[j]);
      rates[j] = region instanceof Supremum.MovableRegion movable ? movable.rate(u) : 1;
    }
  }

  /**
   * Returns the steps of at most this length that a range takes: none, or enough for a parabola.
   */
  static int steps(double range, double step) {
    return range > 0 ? Math.max(2, (int) Math.ceil(range / step)) : 0;
  }

  /** Cuts all of a region that has any probability; if it is movable, for every higher score. */
  static Slices whole(Supremum.Region region, Spectrum spectrum, Resolution resolution) {
    Axis axis = Axis.of(region, spectrum);
    int rank = spectrum.rank();
    if (!(region instanceof Supremum.MovableRegion movable) || movable.limit() == region.lower()) {
      double from = axis.v(region.lower());
      double to = axis.v(region.upper());
      return new Slices(region, axis, from, to, steps(to - from, resolution.step()), rank);
    }
    double[] mu = spectrum.eigenvalues();
    double logNegligible = Math.log(resolution.negligible());
    double to = axis.v(movable.limit());
    double from = Math.min(to - 1, axis.v(Axis.onset(mu) + logNegligible + 3));
    double[] a = new double[rank];
    // Beyond 1/μ_K the slices only grow rarer, but before it they may rise again.
    double top = Math.min(to, axis.v(1 - Math.log(mu[rank - 1])));
    while (top < to && logProbability(region, axis.u(top), a, spectrum) > logNegligible) {
      top = Math.min(to, top + 1);
    }
    while (top > from + 2 && logProbability(region, axis.u(top - 1), a, spectrum) < logNegligible) {
      top--;
    }
    return new Slices(region, axis, from, top, steps(top - from, resolution.step()), rank);
  }

  /** Returns the rough log probability of the slice at u, whose coefficients it leaves in a. */
  static double logProbability(Supremum.Region region, double u, double[] a, Spectrum spectrum) {
    region.coefficients(u, a);
    return NormalTilt.towards(a, spectrum.remainderDf(), BALANCE).roughLogProbability();
  }

  int size() {
    return rates.length;
  }

  /**
   * Returns whether the coefficients fall with k. Only then is a line sure to enter the region once
   * and stay in it.
   */
  boolean descend() {
    for (double[] a : coefficients) {
      double rounding = 1e-12 * (Math.abs(a[0]) + Math.abs(a[a.length - 1]));
      for (int k = 1; k < a.length; k++) {
        if (!(a[k] <= a[k - 1] + rounding)) {
          return false;
        }
      }
    }
    return true;
  }
}
