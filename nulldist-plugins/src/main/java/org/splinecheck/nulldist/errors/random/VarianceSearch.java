package org.splinecheck.nulldist.errors.random;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.util.FastMath;
import org.splinecheck.api.ComputationException;

/**
 * Maximizes a likelihood over Λ, by Brent's method for one entry and by Powell's BOBYQA for
 * several. It keeps the best point that it has met.
 */
final class VarianceSearch {
  /** The limit on an entry. The cross-products lose as many digits as its square has. */
  static final double LARGEST = 3e5;

  /** A stride in asinh of an entry, which is like its logarithm when that is large. */
  private static final double STRIDE = 0.7;

  private static final int ROUNDS = 12;

  private final ToDoubleFunction<Lambda> likelihood;
  private final List<Lambda.Entry> entries;
  private Lambda best;
  private double highest;

  VarianceSearch(ToDoubleFunction<Lambda> likelihood, Lambda start) {
    this.likelihood = likelihood;
    entries = start.entries();
    best = start;
    highest = likelihood.applyAsDouble(start);
  }

  Lambda best() {
    return best;
  }

  double highest() {
    return highest;
  }

  private double visit(Lambda lambda) {
    double value = likelihood.applyAsDouble(lambda);
    if (value > highest) {
      highest = value;
      best = lambda;
    }
    return value;
  }

  private static double limited(double value) {
    return Math.max(-LARGEST, Math.min(LARGEST, value));
  }

  /** Tries all the variances larger together: a peak there can lie beyond a valley along each. */
  VarianceSearch grow() {
    Lambda start = best;
    for (double factor : new double[] {3, 9, 27, 81, 243}) {
      visit(start.map(entry -> limited(factor * start.get(entry))));
    }
    return this;
  }

  /** Finds the size of each variance in strides, beginning with those of one term. */
  VarianceSearch climb(int first) {
    for (int pass = 0; pass < Math.min(2, entries.size()); pass++) {
      for (Lambda.Entry entry : entries) {
        if (entry.row() == entry.column()
            && (pass > 0 || entry.term() >= first)
            && !stride(entry, STRIDE)) {
          stride(entry, -STRIDE);
        }
      }
    }
    return this;
  }

  /** Strides along an entry while the likelihood rises, and returns whether it moved. */
  private boolean stride(Lambda.Entry entry, double step) {
    double first = highest;
    for (double before = Double.NEGATIVE_INFINITY; highest > before; ) {
      before = highest;
      visit(best.with(entry, limited(Math.sinh(FastMath.asinh(best.get(entry)) + step))));
    }
    return highest > first;
  }

  /**
   * Goes to the nearest peak.
   *
   * @param radius how far that is likely to be, relative to each standard deviation
   * @param accuracy how near to come, on the same scale
   */
  VarianceSearch polish(double radius, double accuracy) {
    if (entries.size() == 1) {
      alongLine(accuracy);
      return this;
    }
    for (int round = 0; round < ROUNDS; round++) {
      Lambda start = best;
      double before = highest;
      boolean converged = inTrustRegion(radius, accuracy);
      boolean sameScale =
          entries.stream()
              .allMatch(entry -> Math.abs(Math.log(best.scale(entry) / start.scale(entry))) < 0.7);
      if ((converged && sameScale) || highest - before < 1e-6) {
        return this;
      }
    }
    throw new ComputationException(
        "The variances of the random effects did not converge. Use fewer random effects, or"
            + " uncorrelated ones as in (x || id).");
  }

  private void alongLine(double accuracy) {
    Lambda.Entry entry = entries.get(0);
    climb(0);
    double centre = Math.abs(FastMath.asinh(best.get(entry)));
    new BrentOptimizer(1e-12, accuracy)
        .optimize(
            new UnivariateObjectiveFunction(u -> visit(best.with(entry, limited(Math.sinh(u))))),
            new SearchInterval(Math.max(0, centre - STRIDE), centre + STRIDE),
            GoalType.MAXIMIZE,
            MaxEval.unlimited());
  }

  /** Returns whether the search ended by itself. */
  private boolean inTrustRegion(double radius, double accuracy) {
    Lambda start = best;
    int size = entries.size();
    try {
      new BOBYQAOptimizer(2 * size + 1, radius, accuracy)
          .optimize(
              new ObjectiveFunction(
                  point -> {
                    PrimitiveIterator.OfDouble next = Arrays.stream(point).iterator();
                    return -visit(
                        start.map(entry -> limited(next.nextDouble() * start.scale(entry))));
                  }),
              new InitialGuess(
                  entries.stream()
                      .mapToDouble(entry -> start.get(entry) / start.scale(entry))
                      .toArray()),
              SimpleBounds.unbounded(size),
              GoalType.MINIMIZE,
              new MaxEval(100 + 30 * size * size));
      return true;
    } catch (MathIllegalStateException stalled) {
      // Out of steps, or its quadratic model has failed. The next round makes a new one.
      return false;
    }
  }

  /**
   * Sets to exactly 0 the terms, and then the entries, that the likelihood does not tell from it.
   */
  VarianceSearch settleZeros() {
    for (Lambda.Entry place : entries) {
      if (place.row() == place.column() && Math.abs(best.get(place)) < 0.05) {
        Lambda from = best;
        if (!accept(from.map(entry -> entry.term() == place.term() ? 0 : from.get(entry)))) {
          accept(from.with(place, 0));
        }
      }
    }
    return this;
  }

  private boolean accept(Lambda simpler) {
    boolean asGood = likelihood.applyAsDouble(simpler) > highest - 1e-8;
    best = asGood ? simpler : best;
    return asGood;
  }
}
