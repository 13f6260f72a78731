package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.spi.FitProblem;

/** Finds the least-squares fit: from the user's start, else from guesses, else by a search. */
final class Fitter {
  /** A fit is not the least-squares one if another point beats it by this many variances. */
  private static final double MATERIAL = 4;

  private final FitProblem problem;
  private final LocalFit local;
  private final double[] start;
  private final List<Solution> solutions = new ArrayList<>();

  Fitter(FitProblem problem) {
    this.problem = problem;
    this.start = start(problem);
    this.local = new LocalFit(problem);
    int rows = problem.response().length;
    if (rows <= start.length) {
      throw new InputException(
          "There are too few rows: "
              + rows
              + " cannot both fit and test a curve with "
              + start.length
              + " parameters. Give more data, or a simpler curve.");
    }
  }

  double[] fit() {
    Solution minimum = minimum();
    if (minimum == null) {
      throw failure();
    }
    return minimum.theta();
  }

  /** Returns the least-squares fit, or null if none converged. */
  @Nullable Solution minimum() {
    Solution best = fromStart();
    if (best == null && !problem.guesses().isEmpty()) {
      for (double[] guess : problem.guesses()) {
        attempt(guess, local.projected());
      }
      if (!problem.start().isEmpty()) {
        attempt(startOr(problem.guesses().get(0)), local.projected());
      }
      best = best();
    }
    if (best == null) {
      for (double[] point : new Search(problem, local.projected(), start).run(pooledFits())) {
        attempt(point, local.projected());
      }
      best = best();
    }
    return best == null ? null : labelling().preferred(best, solutions);
  }

  /** Returns the lowest fit that converged, even if one that did not went lower. */
  @Nullable Solution anyMinimum() {
    Solution minimum = minimum();
    return minimum != null
        ? minimum
        : solutions.stream()
            .filter(Solution::converged)
            .min(Comparator.comparingDouble(Solution::rss))
            .orElse(null);
  }

  /** Returns the lowest point that was reached, or null if the curve was nowhere defined. */
  @Nullable Solution lowest() {
    return solutions.stream().min(Comparator.comparingDouble(Solution::rss)).orElse(null);
  }

  /** Returns why there is no minimum. */
  RuntimeException failure() {
    return new Diagnosis(problem, local).failure(lowest());
  }

  /**
   * Returns where the curve lies when all groups share its parameters, which is far easier to find.
   */
  private List<double[]> pooledFits() {
    Restriction pooled = Restriction.pooling(problem);
    if (pooled.parameters().size() == start.length) {
      return List.of();
    }
    Fitter fitter = new Fitter(pooled.problem(problem.guesses(), problem.admissible()));
    return Stream.of(fitter.anyMinimum(), fitter.lowest())
        .filter(Objects::nonNull)
        .distinct()
        .map(fit -> pooled.expanded(fit.theta()))
        .toList();
  }

  /** Returns the minimum that the user's start leads to, even if a lower one lies elsewhere. */
  private @Nullable Solution fromStart() {
    Solution solution = null;
    if (problem.start().size() == start.length) {
      solution = attempt(start, local.plain());
    }
    boolean given = true;
    for (int j : local.projected().free()) {
      given &= !Double.isNaN(start[j]);
    }
    if (solution == null && given && local.projected().solved() > 0) {
      attempt(start, local.projected());
      return best();
    }
    return solution;
  }

  /** Fits from a point, remembers the outcome, and returns it if it converged. */
  private @Nullable Solution attempt(double[] point, Objective objective) {
    Solution solution = local.from(point, objective, solutions);
    if (solution == null) {
      return null;
    }
    solutions.add(solution);
    return solution.converged() ? solution : null;
  }

  /** Returns the best fit that converged, unless one that did not is clearly better. */
  private @Nullable Solution best() {
    Solution best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Solution solution : solutions) {
      least = Math.min(least, solution.rss());
      if (solution.converged() && (best == null || solution.rss() < best.rss())) {
        best = solution;
      }
    }
    return best != null
            && (best.tangent().isExact()
                || best.rss() <= least * (1 + MATERIAL / best.tangent().df()))
        ? best
        : null;
  }

  private Labelling labelling() {
    List<double[]> guesses = problem.guesses();
    return new Labelling(local, guesses.isEmpty() ? start : startOr(guesses.get(0)));
  }

  private double[] startOr(double[] guess) {
    double[] theta = guess.clone();
    for (int j = 0; j < theta.length; j++) {
      theta[j] = Double.isNaN(start[j]) ? guess[j] : start[j];
    }
    return theta;
  }

  /** Returns the user's starting values, with NaN where there is none. */
  private static double[] start(FitProblem problem) {
    List<String> names = problem.function().parameters();
    double[] start = new double[names.size()];
    Arrays.fill(start, Double.NaN);
    for (Map.Entry<String, Double> given : problem.start().entrySet()) {
      int position = names.indexOf(given.getKey());
      if (position < 0) {
        throw new InputException(
            "--start names '"
                + given.getKey()
                + "', which is not a parameter of the curve. Its parameters are "
                + String.join(", ", names)
                + "; a name that is a column of the data is never a parameter.");
      } else if (!Double.isFinite(given.getValue())) {
        throw new InputException(
            "--start gives " + given.getKey() + " no finite value. Give it a number.");
      }
      start[position] = given.getValue();
    }
    return start;
  }
}
