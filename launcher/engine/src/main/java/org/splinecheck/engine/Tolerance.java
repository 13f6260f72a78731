package org.splinecheck.engine;

import java.util.Optional;

/**
 * The departure, judged against one that is harmless. Both the spline's 95% band and the mean
 * residuals in windows of neighbouring rows are judged, since the band alone can miss a bump.
 *
 * @param limit the harmless departure, in units of the response
 * @param verdict where the departure lies
 * @param resolution what the windows were, such as "each of the 6 values of dose"
 * @param window the window that stands in the way of a verdict of within, if one does
 */
public record Tolerance(double limit, Verdict verdict, String resolution, Optional<Window> window) {
  /** Creates a verdict that rests on the band alone. */
  public Tolerance(double limit, Verdict verdict) {
    this(limit, verdict, "the spline", Optional.empty());
  }

  /** Where the departure lies. */
  public enum Verdict {
    /** The band and every window's 90% interval are inside the limit. */
    WITHIN,
    /** The model is rejected, and the band or a window's Bonferroni interval is wholly outside. */
    BEYOND,
    /** Neither: the data cannot tell. */
    UNDECIDED
  }

  /**
   * The mean residual in some neighbouring rows.
   *
   * @param place where they lie, such as "dose from 2 to 5"
   * @param mean their mean residual
   * @param low the lower end of its 90% interval
   * @param high the upper end
   */
  public record Window(String place, double mean, double low, double high) {}
}
