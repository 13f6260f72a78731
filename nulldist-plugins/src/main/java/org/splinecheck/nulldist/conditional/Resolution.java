package org.splinecheck.nulldist.conditional;

import org.splinecheck.nulldist.simulation.Estimate;

/**
 * How finely a region is cut, so that the cutting is lost in the standard error.
 *
 * @param precision the standard error that is aimed at
 * @param rank the number of eigenvalues
 */
record Resolution(double precision, int rank) {
  private static final double STEP = 0.7;

  /** With few eigenvalues a slice is cheap, and the lines leave less error to hide a step in. */
  private static final double STEP_WITH_FEW = 0.45;

  private static final int FEW = 4;

  /** A ridge takes at least this many steps at the default precision. */
  private static final int STEPS_ON_A_RIDGE = 20;

  /** Returns the longest step. An {@link Arch} errs as its third power at most. */
  double step() {
    return (rank <= FEW ? STEP_WITH_FEW : STEP) * Math.cbrt(fineness());
  }

  /** Returns the longest step on a ridge. */
  double step(Stretch ridge) {
    return step() * Math.min(1, (ridge.to() - ridge.from()) / (STEPS_ON_A_RIDGE * STEP));
  }

  /** Returns the probability of a slice that may be left out of an event that is not rare. */
  double negligible() {
    return 2e-5 * fineness();
  }

  /** Returns how far below the top of a ridge its slices still count, on the log scale. */
  double depth() {
    return 8 - Math.log(fineness());
  }

  /** Returns the share of a probability that one lump may cost. */
  double lumping(boolean rare) {
    return (rare ? 4 : 1) * 5e-5 * fineness();
  }

  /** Returns what all this adds to the standard error, as a share of the p-value. */
  double allowance() {
    return 1e-3 * fineness();
  }

  /** Returns the precision as a share of the default one, and at most 1. */
  double fineness() {
    return Math.min(1, precision / Estimate.ABSOLUTE_ERROR);
  }
}
