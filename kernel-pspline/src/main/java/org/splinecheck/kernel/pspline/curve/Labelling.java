package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.List;

/**
 * Chooses among parameter vectors that give one and the same fit: two exponentials swapped, a width
 * that is only ever squared, a frequency that is aliased. The nearest to the start wins. With no
 * start it is the one with positive values, the least sensitivity, and then ascending order.
 */
final class Labelling {
  private static final double WRONG_SIGN = 1e4;
  private static final int LONGEST_SWAP = 3;

  /** More parameters than this belong to groups, which cannot change places. */
  private static final int MOST_SWAPPED = 24;

  private final LocalFit local;
  private final double[] start;
  private final int[] free;

  /** Creates a choice given the start, which has NaN where there is none. */
  Labelling(LocalFit local, double[] start) {
    this.local = local;
    this.start = start;
    this.free = local.projected().free();
  }

  Solution preferred(Solution best, List<Solution> others) {
    Solution choice = best;
    for (Solution other : others) {
      if (other.converged() && fitsAlike(other.rss(), best) && isPreferred(other, choice)) {
        choice = other;
      }
    }
    for (int round = 0; round < free.length * free.length; round++) {
      Solution nearer = nearer(choice);
      if (nearer.equals(choice)) {
        break;
      }
      choice = nearer;
    }
    return choice;
  }

  private boolean isPreferred(Solution a, Solution b) {
    double gap = distance(a.theta()) - distance(b.theta());
    return Math.abs(gap) > 0.1 ? gap < 0 : sensitivity(a) < 0.99 * sensitivity(b);
  }

  private Solution nearer(Solution current) {
    for (double[] variant : variants(current.theta())) {
      if (distance(variant) < distance(current.theta())
          && fitsAlike(local.projected().at(variant).rss(), current)) {
        Solution solution = local.from(variant, local.projected(), List.of());
        if (solution != null && solution.converged()) {
          return solution;
        }
      }
    }
    return current;
  }

  /** Returns θ with a sign turned, a phase wrapped, or two runs of parameters swapped. */
  private List<double[]> variants(double[] theta) {
    List<double[]> variants = new ArrayList<>();
    for (int i = 0; i < free.length; i++) {
      double[] turned = theta.clone();
      turned[free[i]] = -theta[free[i]];
      variants.add(turned);
      double[] wrapped = theta.clone();
      wrapped[free[i]] -= 2 * Math.PI * Math.floor(theta[free[i]] / (2 * Math.PI));
      variants.add(wrapped);
      for (int j = i + 1; j < free.length && free.length <= MOST_SWAPPED; j++) {
        double[] swapped = theta;
        for (int k = 0; k < LONGEST_SWAP && i + k < j && j + k < free.length; k++) {
          swapped = swapped.clone();
          swapped[free[i + k]] = theta[free[j + k]];
          swapped[free[j + k]] = theta[free[i + k]];
          variants.add(swapped);
        }
      }
    }
    return variants;
  }

  /** Squared logarithms make the nearest labelling the one in the same order as the start. */
  private double distance(double[] theta) {
    double distance = 0;
    for (int k = 0; k < free.length; k++) {
      double value = theta[free[k]];
      double given = start[free[k]];
      double size = Math.log(Math.abs(value) + Double.MIN_NORMAL);
      if (Double.isNaN(given) || given == 0) {
        distance += (value < 0 ? 1 : 0) + 1e-4 * size / (k + 1);
      } else {
        double gap = size - Math.log(Math.abs(given));
        distance += (value < 0) == (given < 0) ? gap * gap : WRONG_SIGN;
      }
    }
    return distance;
  }

  /** Returns how far the curve moves when its nonlinear parameters change by a given share. */
  private double sensitivity(Solution solution) {
    double sum = 0;
    for (int j : free) {
      sum += Math.abs(solution.theta()[j]) * solution.tangent().length(j);
    }
    return sum;
  }

  private static boolean fitsAlike(double rss, Solution other) {
    double length = Math.sqrt(other.rss());
    return Math.abs(Math.sqrt(rss) - length) <= 1e-10 * length + other.tangent().rounding();
  }
}
