package org.splinecheck.nulldist.conditional;

/** Lines cannot measure an event: its coefficients do not fall with k, or it is within rounding. */
final class OutOfReach extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutOfReach() {
    super(null, null, false, false);
  }
}
