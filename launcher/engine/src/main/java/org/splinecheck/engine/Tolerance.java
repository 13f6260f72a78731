package org.splinecheck.engine;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The departure, judged against one that is harmless. Both the spline's 95% band and the mean
 * residuals in windows of neighbouring rows are judged, since the band alone can miss a bump.
 *
 * @param limit the harmless departure, in units of the response; 0 if only a relative one was set
 * @param verdict where the departure lies
 * @param resolution what the windows were, such as "each of the 6 values of dose"
 * @param window the window that stands in the way of a verdict of within, if one does
 * @param percentOfRange the share of the response's range that {@code limit} was given as, if it
 *     was
 * @param percentOfModel the relative tolerance, a share of the model's value at each point
 */
public record Tolerance(
    double limit,
    Verdict verdict,
    String resolution,
    Optional<Window> window,
    OptionalDouble percentOfRange,
    OptionalDouble percentOfModel) {
  /** Creates a verdict that rests on the band alone. */
  public Tolerance(double limit, Verdict verdict) {
    this(
        limit,
        verdict,
        "the spline",
        Optional.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  /** Returns the harmless departure where the model has a value: the greater of the two kinds. */
  public double limitAt(double model) {
    return Math.max(limit, Math.abs(model) * percentOfModel.orElse(0) / 100);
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
