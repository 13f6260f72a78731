package org.splinecheck.nulldist.errors;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.splinecheck.spi.ErrorProblem;
import org.splinecheck.spi.Whitening;

/** Chooses the autocorrelation by which to whiten, by the rule of {@link ProfiledRatio}. */
final class RhoSearch {
  /** ρ = tanh(index · STEP). Responses on one design share the reductions on this grid. */
  private static final double STEP = 0.02;

  private static final int LAST = 128;
  private static final int COARSE = 16;

  private final ErrorProblem problem;
  private final int[] order;
  private final Map<Integer, ErrorProblem.Likelihood> points = new HashMap<>();
  private final int withoutSpline;
  private final int withSpline;

  RhoSearch(ErrorProblem problem) {
    this.problem = problem;
    order = problem.timeOrder();
    withoutSpline = best(ErrorProblem.Likelihood::withoutSpline, 0);
    withSpline = best(ErrorProblem.Likelihood::withSpline, withoutSpline);
  }

  /** Returns ρ at an index of the grid. */
  static double rho(int index) {
    return Math.tanh(index * STEP);
  }

  Whitening whitening(int index) {
    return index == 0 ? problem.known() : new QuasiDifferences(problem.known(), order, rho(index));
  }

  /** Returns the likelihood ratio of the best ρ against 0, with the spline in both models. */
  double evidence() {
    return Math.max(0, at(withSpline).withSpline() - at(0).withSpline());
  }

  /** Returns the index to whiten at. */
  int choose() {
    return ProfiledRatio.locate(this::at, withoutSpline, withSpline, 0);
  }

  /** The likelihood can have two peaks, a rough curve and a strong correlation, so scan first. */
  private int best(ToDoubleFunction<ErrorProblem.Likelihood> likelihood, int start) {
    int best = start;
    for (int index = LAST;
        index >= -LAST && (index >= -COARSE || best <= index + COARSE);
        index -= COARSE) {
      best = better(likelihood, best, index);
    }
    for (int step = COARSE / 2; step >= 1; step /= 2) {
      int centre = best;
      best = better(likelihood, better(likelihood, best, centre - step), centre + step);
    }
    return best;
  }

  private int better(ToDoubleFunction<ErrorProblem.Likelihood> likelihood, int best, int other) {
    return Math.abs(other) <= LAST
            && likelihood.applyAsDouble(at(other)) > likelihood.applyAsDouble(at(best))
        ? other
        : best;
  }

  private ErrorProblem.Likelihood at(int index) {
    return points.computeIfAbsent(index, key -> problem.likelihood(whitening(index)));
  }
}
