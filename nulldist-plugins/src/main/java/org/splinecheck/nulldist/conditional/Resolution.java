package org.splinecheck.nulldist.conditional;

import org.splinecheck.nulldist.simulation.Estimate;

/**
 * How finely a region is cut, so that the cutting is lost in the standard error.
 *
 * @param precision the standard error that is aimed at
 */
record Resolution(double precision) {
  static final double STEP = 0.5;

  /** Returns the longest step. A parabola through three slices errs as its third power at most. */
  double step() {
    return STEP * Math.cbrt(fineness());
  }

  /** Returns the probability of a slice that may be left out. */
  double negligible() {
    return 5e-6 * fineness();
  }

  /** Returns what the steps add to the standard error, as a share of the p-value. */
  double allowance() {
    return 3e-4 * fineness();
  }

  double fineness() {
    return Math.min(1, precision / Estimate.ABSOLUTE_ERROR);
  }
}
