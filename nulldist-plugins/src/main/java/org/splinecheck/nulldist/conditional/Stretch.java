package org.splinecheck.nulldist.conditional;

import org.splinecheck.nulldist.importance.NormalTilt;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

/** A part of a region, from one v of an {@link Axis} to another. */
record Stretch(Supremum.Region region, Axis axis, double from, double to) {
  static Stretch all(Supremum.Region region, Spectrum spectrum) {
    Axis axis = Axis.of(region, spectrum);
    return new Stretch(region, axis, axis.v(region.lower()), axis.v(region.upper()));
  }

  /** Returns all that has any probability; if the region is movable, for every higher score. */
  static Stretch likely(Supremum.Region region, Spectrum spectrum, double negligible) {
    if (!(region instanceof Supremum.MovableRegion movable) || movable.limit() == region.lower()) {
      return all(region, spectrum);
    }
    Axis axis = Axis.of(region, spectrum);
    double[] mu = spectrum.eigenvalues();
    double least = Math.log(negligible);
    double limit = axis.v(movable.limit());
    // The slices below some γ add a probability of about γ/20, in the unit of the onset.
    double from = Math.min(limit - 1, axis.v(Axis.onset(mu) + least + 3));
    // Beyond 1/μ_K the slices only grow rarer, but before it they may rise again.
    double to = Math.min(limit, axis.v(1 - Math.log(mu[mu.length - 1])));
    double[] a = new double[mu.length];
    while (to < limit && logProbability(region, axis.u(to), a, spectrum) > least) {
      to = Math.min(limit, to + 1);
    }
    while (to > from + 2 && logProbability(region, axis.u(to - 1), a, spectrum) < least) {
      to--;
    }
    return new Stretch(region, axis, from, to);
  }

  /** Returns the rough log probability of the slice at u, whose coefficients it leaves in a. */
  static double logProbability(Supremum.Region region, double u, double[] a, Spectrum spectrum) {
    region.coefficients(u, a);
    return NormalTilt.towards(a, spectrum.remainderDf(), Tilts.BALANCE).roughLogProbability();
  }

  /** Returns how many steps of at most this length it takes: none if it is a point. */
  int steps(double step, int fewest) {
    return to > from ? Math.max(fewest, (int) Math.ceil((to - from) / step)) : 0;
  }

  /** Returns the u after j of so many steps. */
  double u(int j, int steps) {
    return axis.u(v(j, steps));
  }

  /** Returns the part between two of so many steps, as far as it goes. */
  Stretch between(int first, int last, int steps) {
    return new Stretch(region, axis, v(first, steps), v(last, steps));
  }

  private double v(int j, int steps) {
    return j <= 0 ? from : j >= steps ? to : from + (to - from) * j / steps;
  }
}
