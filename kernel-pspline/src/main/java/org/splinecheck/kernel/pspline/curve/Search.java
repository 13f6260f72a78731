package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.splinecheck.spi.FitProblem;

/**
 * Looks for the lowest minimum over the nonlinear parameters. Each round improves a point by
 * drawing its coordinates anew, and then descends a short way. Some rounds begin afresh; the others
 * keep most of the best point so far, which finds a second peak or period once the first is placed.
 */
final class Search {
  private static final int DRAWS = 16;
  private static final int SHORT_DESCENT = 40;
  private static final int FINALISTS = 6;
  private static final int CONFIRMATIONS = 6;

  /** Beyond this many rows a search has fewer rounds, since each is dearer and less noisy. */
  private static final double MANY_ROWS = 5000;

  private static final double MANY_PARAMETERS = 10;

  private final Objective objective;
  private final Scales scales;
  private final double[] start;
  private final int[] free;
  private final int rounds;
  private final int mostRounds;
  private final List<Tangent> ends = new ArrayList<>();

  /** Creates a search given the user's start, which has NaN where there is none. */
  Search(FitProblem problem, Objective objective, double[] start) {
    this.objective = objective;
    this.scales = new Scales(problem);
    this.start = start;
    this.free = objective.free();
    double columns = Math.max(1, start.length / MANY_PARAMETERS);
    double share =
        Math.min(1, MANY_ROWS / problem.response().length / (columns * columns * columns));
    int size = Math.min(free.length, 6);
    this.rounds = size == 0 ? 0 : Math.max(2 * size + 1, (int) (share * 12 * size * size));
    this.mostRounds = size == 0 ? 0 : (int) (share * 300);
  }

  /**
   * Returns the points that are worth fitting from, the best first, given any that are promising.
   */
  List<double[]> run(List<double[]> seeds) {
    seeds.forEach(this::descend);
    // With a parameter for each of several groups, only changes to a good point stand a chance.
    boolean onlyNear = !seeds.isEmpty() && free.length > 3;
    for (int round = 0; round < rounds || needsMore(round); round++) {
      descend((onlyNear || round % 3 == 2) && !ends.isEmpty() ? nearBest() : fresh(round % 3 == 0));
    }
    return free.length == 0 ? List.of(new double[start.length]) : finalists();
  }

  private void descend(double[] point) {
    Tangent end = Descent.run(objective, point, SHORT_DESCENT, each -> each.isStationary(1e-4));
    if (end != null) {
      ends.add(end);
      ends.sort(Comparator.comparingDouble(Tangent::rss));
    }
  }

  /** A lowest minimum that few rounds reached is one of many, and a lower one may be unseen. */
  private boolean needsMore(int round) {
    if (ends.isEmpty() || !isMinimum(ends.get(0))) {
      return round < 3 * rounds && (ends.isEmpty() || !ends.get(0).isExact());
    }
    boolean confirmed =
        ends.size() >= CONFIRMATIONS
            && ends.get(CONFIRMATIONS - 1).rss() <= ends.get(0).rss() * (1 + 1e-6);
    return round < mostRounds && !confirmed && !ends.get(0).isExact();
  }

  private boolean isMinimum(Tangent end) {
    return end.isStationary(1e-3) && end.rank(LocalFit.INDEPENDENT) == start.length;
  }

  private double[] fresh(boolean keepStart) {
    double[] point = new double[start.length];
    List<Integer> open = new ArrayList<>();
    for (int j : free) {
      boolean kept = keepStart && !Double.isNaN(start[j]);
      point[j] = kept ? start[j] : scales.draw(j);
      if (!kept) {
        open.add(j);
      }
    }
    if (open.isEmpty()) {
      for (int j : free) {
        point[j] = scales.near(start[j]);
      }
      return point;
    }
    return improved(point, open);
  }

  private double[] nearBest() {
    double[] point = ends.get(0).theta().clone();
    int first = scales.pick(free.length);
    int count = Math.min(free.length, 1 + scales.pick(2));
    List<Integer> open = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int j = free[(first + k) % free.length];
      point[j] = scales.draw(j);
      open.add(j);
    }
    return improved(point, open);
  }

  /** Draws some coordinates anew, one or two at a time, and keeps each change that helps. */
  private double[] improved(double[] from, List<Integer> open) {
    double[] best = from;
    double least = objective.at(best).rss();
    for (int draw = 0; draw < DRAWS * open.size(); draw++) {
      double[] point = best.clone();
      int changes = Double.isFinite(least) ? 1 + scales.pick(2) : 2 * open.size();
      for (int change = 0; change < changes; change++) {
        int j = open.get(scales.pick(open.size()));
        point[j] = scales.draw(j);
      }
      double rss = objective.at(point).rss();
      if (rss < least) {
        best = point;
        least = rss;
      }
    }
    return best;
  }

  /** Returns the lowest ends and the lowest minima, passing over those that repeat another. */
  private List<double[]> finalists() {
    List<double[]> points = new ArrayList<>();
    int minima = 0;
    for (Tangent end : ends) {
      boolean wanted = isMinimum(end) ? minima < FINALISTS : points.size() - minima < FINALISTS / 2;
      // A minimum cannot sink any further, so one well above the best is of no use.
      wanted &= !isMinimum(end) || end.rss() <= 5 * ends.get(0).rss() + end.rounding();
      if (wanted && !repeats(end.theta(), points)) {
        points.add(end.theta());
        minima += isMinimum(end) ? 1 : 0;
      }
    }
    return points;
  }

  private boolean repeats(double[] theta, List<double[]> points) {
    for (double[] point : points) {
      boolean same = true;
      for (int j : free) {
        same &= Math.abs(theta[j] - point[j]) <= 1e-3 * Math.abs(point[j]);
      }
      if (same) {
        return true;
      }
    }
    return false;
  }
}
