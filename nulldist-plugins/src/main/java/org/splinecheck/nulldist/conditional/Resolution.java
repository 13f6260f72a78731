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

  private static final double FINEST = 1e-4;

  /** Returns the resolution for a probability, which may be coarser if that is small. */
  Resolution at(double probability) {
    return new Resolution(precision * Math.max(1, 0.02 / probability), rank);
  }

  /** Returns the longest step. On average an {@link Arch} errs as its fourth power. */
  double step() {
    return (rank <= FEW ? STEP_WITH_FEW : STEP) * Math.sqrt(Math.sqrt(fineness()));
  }

  /** Returns the longest step on a ridge. */
  double step(Sweep ridge) {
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
    return (rare ? 2e-4 : 5e-5) * fineness();
  }

  /** Returns what all this adds to the standard error, as a share of the p-value. */
  double allowance() {
    return 1e-3 * fineness();
  }

  /** Returns the precision as a share of the default one, and at most 1. */
  double fineness() {
    return Math.max(FINEST, Math.min(1, precision / Estimate.ABSOLUTE_ERROR));
  }
}
