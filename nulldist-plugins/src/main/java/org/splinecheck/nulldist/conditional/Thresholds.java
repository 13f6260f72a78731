package org.splinecheck.nulldist.conditional;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Finds the score that has a given tail probability. */
final class Thresholds {
  private static final int MOST_STEPS = 120;

  private Thresholds() {}

  /**
   * Returns the positive x at which a falling log tail is within the tolerance of the target; empty
   * if no double is. It takes secant steps on log(-log tail) against log x, which is nearly
   * straight.
   */
  static OptionalDouble solve(
      DoubleUnaryOperator logTail, double target, double start, double tolerance) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double x = start;
    double lastX = Double.NaN;
    double lastGap = Double.NaN;
    double lastWidth = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      double log = logTail.applyAsDouble(x);
      if (Math.abs(log - target) <= tolerance) {
        return OptionalDouble.of(x);
      }
      if (log > target) {
        low = x;
      } else {
        high = x;
      }
      double gap = Math.log(Math.min(log, -1e-9) / target);
      double slope = (gap - lastGap) / Math.log(x / lastX);
      double move = -gap / (slope > 0 && Double.isFinite(slope) ? slope : 1);
      double next = x * Math.exp(Math.max(-3, Math.min(3, move)));
      boolean stalled = step % 4 == 3 && high - low > 0.25 * lastWidth;
      lastWidth = step % 4 == 3 ? high - low : lastWidth;
      if (Double.isFinite(gap)) {
        lastX = x;
        lastGap = gap;
      }
      if (!(next > low && next < high) || (stalled && low > 0)) {
        next = low == 0 ? high / 4 : Double.isInfinite(high) ? 4 * low : Math.sqrt(low * high);
      }
      if (!(next > low && next < high)) {
        break;
      }
      x = next;
    }
    return OptionalDouble.empty();
  }
}
