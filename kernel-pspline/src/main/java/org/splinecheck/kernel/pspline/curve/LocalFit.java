package org.splinecheck.kernel.pspline.curve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinecheck.spi.FitProblem;

/** Descends from one point to the nearest minimum, and judges whether it is one. */
final class LocalFit {
  /** Columns of J that are less independent than this do not determine their parameters. */
  static final double INDEPENDENT = 1e-8;

  private static final int EVALUATIONS = 400;
  private static final int POLISHING_STEPS = 40;
  private static final double AIMED_OFFSET = 1e-8;
  private static final double ACCEPTED_OFFSET = 1e-5;

  private final Objective plain;
  private final Objective projected;

  /** The least offset that a sum of squares of this many rows can show. */
  private final double resolution;

  LocalFit(FitProblem problem) {
    plain = new Objective(problem, new int[0]);
    projected = new Objective(problem, problem.function().linearParameters());
    resolution = 3e-7 * Math.sqrt(problem.response().length);
  }

  /** Returns the objective in all parameters. */
  Objective plain() {
    return plain;
  }

  /** Returns the objective with the linear parameters solved for. */
  Objective projected() {
    return projected;
  }

  /**
   * Fits by one of the two objectives. Null if the curve is undefined at the start. A descent that
   * comes very near a minimum that is known stops there, and returns that one.
   */
  @Nullable Solution from(double[] start, Objective objective, List<Solution> known) {
    Tangent reached =
        Descent.run(
            objective,
            start,
            EVALUATIONS,
            point -> point.isStationary(resolution) || beside(point, known) != null);
    Solution same = reached == null ? null : beside(reached, known);
    if (same != null) {
      return same;
    }
    if (reached != null && objective.solved() > 0) {
      // The projection's residuals are exact for the span, but the engine will see those of θ.
      reached = plain.tangent(reached.theta());
    }
    if (reached == null) {
      return null;
    }
    Tangent end = polished(reached);
    boolean determined = end.rank(INDEPENDENT) == start.length;
    boolean converged =
        end.isExact()
            || (determined && end.isStationary(ACCEPTED_OFFSET) && isSettled(end))
            || (objective.solved() > 0 && isCorner(end));
    return new Solution(end, converged);
  }

  private static @Nullable Solution beside(Tangent point, List<Solution> known) {
    for (Solution solution : known) {
      if (solution.converged() && solution.tangent().isNear(point)) {
        return solution;
      }
    }
    return null;
  }

  /**
   * Takes Gauss-Newton steps for as long as they shrink the offset. Near a minimum the sum of
   * squares is flat to rounding, which stops a descent at half the digits that can be had.
   */
  private Tangent polished(Tangent start) {
    Tangent best = start;
    double share = 1;
    for (int step = 0; step < POLISHING_STEPS && share > 0.1; step++) {
      if (best.offset() <= AIMED_OFFSET || best.isExact() || !best.isStationary(0.1)) {
        break;
      }
      Tangent next = plain.tangent(best.stepped(share));
      double allowed = Math.sqrt(best.rss()) * (1 + 1e-12) + best.rounding();
      if (next != null && next.offset() < best.offset() && Math.sqrt(next.rss()) <= allowed) {
        best = next;
      } else {
        share /= 2;
      }
    }
    return best;
  }

  /**
   * Returns whether the remaining step would leave the derivatives as they are. A parameter on its
   * way to infinity can have a small offset, but each step shrinks its derivative by a like factor.
   */
  private boolean isSettled(Tangent end) {
    double[] next = end.stepped(1);
    boolean moves = false;
    for (int j = 0; j < next.length; j++) {
      moves |= !(Math.abs(next[j] - end.theta()[j]) <= 1e-4 * Math.abs(end.theta()[j]));
    }
    Tangent there = moves ? plain.tangent(next) : end;
    for (int j = 0; there != null && j < next.length; j++) {
      if (!(Math.abs(there.length(j) / end.length(j) - 1) < 0.05)) {
        return false;
      }
    }
    return there != null;
  }

  /**
   * Returns whether the only nonlinear parameter is at a minimum with no derivative, as the bend of
   * a broken line is when it falls on a data point: the sum of squares rises on both sides.
   */
  private boolean isCorner(Tangent end) {
    int[] free = projected.free();
    int last = end.theta().length - 1;
    Tangent tangent = free.length == 1 ? projected.tangent(end.theta()) : null;
    if (tangent == null || tangent.rank(1e-4) <= last) {
      return false;
    }
    double stdError = Math.sqrt(tangent.rss() / tangent.df()) / tangent.r()[last][last];
    for (int side = -1; side <= 1; side += 2) {
      double[] beside = end.theta().clone();
      beside[free[0]] += side * 1e-5 * stdError;
      // A rise in proportion to the step, and no more: a jump or a pole is not a corner.
      double rise = (projected.at(beside).rss() / tangent.rss() - 1) * tangent.df();
      if (!(rise > 1e-9 && rise < 1e-3)) {
        return false;
      }
    }
    return true;
  }
}
