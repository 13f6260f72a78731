package org.splinecheck.spi;

/**
 * A score that comes with its own estimate of the smoothing parameter. When such a score is what
 * rejects the model, the departure is drawn at that estimate, since GML may see none.
 */
public interface SmoothingCriterion extends Score {
  /** Returns its estimate of γ for a response. */
  double gamma(Observation observation);
}
