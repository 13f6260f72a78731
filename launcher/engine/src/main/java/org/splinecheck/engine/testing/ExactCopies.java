package org.splinecheck.engine.testing;

/**
 * Every replicate is an exact copy. A spline through every point then leaves R = 0, and a search
 * over γ would take that as proof of a misfit.
 */
public final class ExactCopies extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ExactCopies() {
    super("Every replicate is an exact copy");
  }
}
