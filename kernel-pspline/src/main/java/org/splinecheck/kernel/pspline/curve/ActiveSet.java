package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.spi.FitProblem;
import org.splinecheck.spi.ParameterSpace;

/**
 * Finds the least-squares fit within limits. The curve is fitted freely, and then again with each
 * parameter that strayed held on the limit that it crossed, and so on. The answer is the lowest fit
 * that lies inside the limits and that no held parameter would improve by moving inwards.
 */
final class ActiveSet {
  /**
   * Other choices of limits are tried up to this many fits, and up to the most if none has served.
   */
  private static final int USUAL_FITS = 12;

  private static final int MOST_FITS = 300;

  /**
   * With more parameters a search is dear, so each fit starts from the last, and the first answer
   * stands.
   */
  private static final int FEW_PARAMETERS = 8;

  /** The limit that each parameter is held on, or NaN, and where to start the others. */
  private record Face(double[] held, List<double[]> guesses) {}

  private final Deque<Face> waiting = new ArrayDeque<>();
  private final FitProblem problem;
  private final ParameterSpace space;
  private final int size;
  private final Set<List<Double>> tried = new HashSet<>();
  private double @Nullable [] best;
  private double least = Double.POSITIVE_INFINITY;
  private @Nullable Fitter first;

  ActiveSet(FitProblem problem) {
    this.problem = problem;
    this.space = problem.space();
    this.size = problem.function().parameters().size();
  }

  boolean hasLimits() {
    return IntStream.range(0, size)
        .anyMatch(j -> Double.isFinite(space.low(j)) || Double.isFinite(space.high(j)));
  }

  double[] fit() {
    double[] held = new double[size];
    Arrays.setAll(held, j -> space.low(j) == space.high(j) ? space.low(j) : Double.NaN);
    waiting.add(new Face(held, problem.guesses()));
    while (!waiting.isEmpty()
        && tried.size() < (best == null ? MOST_FITS : size <= FEW_PARAMETERS ? USUAL_FITS : 0)) {
      Face next = waiting.removeFirst();
      if (tried.add(Arrays.stream(next.held()).boxed().toList())) {
        visit(next.held(), next.guesses());
      }
    }
    if (best != null) {
      return best;
    }
    RuntimeException cause = Objects.requireNonNull(first).failure();
    throw cause instanceof InputException
        ? cause
        : new ComputationException(
            "The fit of the curve did not converge within its bounds, so nothing was tested. A parameter on its limit may leave another with no effect, as a height of 0 does to a rate. Widen the bounds, try a simpler curve, or give other values with --start.");
  }

  private void visit(double[] held, List<double[]> guesses) {
    Restriction rest = Restriction.holding(problem, held);
    if (rest.parameters().isEmpty()) {
      offer(held, held);
      return;
    }
    Fitter free = new Fitter(rest.problem(guesses, problem.admissible()));
    first = first == null ? free : first;
    Solution minimum = free.minimum();
    Solution reached = minimum == null ? free.lowest() : minimum;
    double[] theta = reached == null ? held : rest.expanded(reached.theta());
    if (minimum != null && isInside(theta)) {
      offer(theta, held);
      return;
    }
    boolean isLost = minimum == null || mayHideAnother(theta);
    if (isLost && tried.size() <= (size <= FEW_PARAMETERS ? USUAL_FITS : 1)) {
      Solution inside =
          new Fitter(rest.problem(List.of(), problem.admissible().and(this::isInside)))
              .anyMinimum();
      if (inside != null) {
        offer(rest.expanded(inside.theta()), held);
      }
    }
    List<double[]> next = new ArrayList<>(problem.guesses());
    if ((!next.isEmpty() || size > FEW_PARAMETERS) && reached != null) {
      next.add(theta);
    }
    for (int j = 0; j < size; j++) {
      for (double limit : new double[] {space.low(j), space.high(j)}) {
        boolean crossed = limit == space.low(j) ? theta[j] < limit : theta[j] > limit;
        if (Double.isNaN(held[j]) && Double.isFinite(limit)) {
          double[] more = held.clone();
          more[j] = limit;
          if (crossed) {
            waiting.addFirst(new Face(more, next));
          } else if (isLost) {
            waiting.addLast(new Face(more, next));
          }
        }
      }
    }
  }

  /** Limits may be there to choose among a curve's minima, as those of a frequency are. */
  private boolean mayHideAnother(double[] theta) {
    return problem.guesses().isEmpty()
        || IntStream.range(0, size).anyMatch(j -> !isInside(theta, j) && !isLinear(j));
  }

  private boolean isLinear(int parameter) {
    return Arrays.stream(problem.function().linearParameters()).anyMatch(j -> j == parameter);
  }

  private boolean isInside(double[] theta) {
    return IntStream.range(0, size).allMatch(j -> isInside(theta, j));
  }

  private boolean isInside(double[] theta, int j) {
    return theta[j] >= space.low(j) && theta[j] <= space.high(j);
  }

  private void offer(double[] theta, double[] held) {
    Objective.Trial trial = new Objective(problem, new int[0]).at(theta);
    double[][] jacobian = problem.function().jacobian(theta);
    for (int j = 0; j < size; j++) {
      if (!Double.isNaN(held[j]) && space.low(j) < space.high(j)) {
        double upwards =
            Projection.dot(jacobian[j], trial.residuals()) / Projection.norm(jacobian[j]);
        if (!((held[j] == space.low(j) ? upwards : -upwards) <= 1e-4 * Math.sqrt(trial.rss()))) {
          return;
        }
      }
    }
    if (trial.rss() < least) {
      least = trial.rss();
      best = theta;
    }
  }
}
