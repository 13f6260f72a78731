package org.splinecheck.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.splinecheck.api.InputException;

/**
 * Reads a calibration backwards: finds the x at which the model gives a response. The range of the
 * data is searched first. A response that is not reached there is looked for beyond each end, for
 * as long as the model goes on in the same direction.
 */
final class BackCalculation {
  private static final int STEPS_BETWEEN_LEVELS = 8;
  private static final int MOST_STEPS = 100;

  /** Two values of x, and the model less its target at each. */
  private record Bracket(double a, double atA, double b, double atB) {
    double next() {
      return atA == atB ? b : b - atB * ((b - a) / (atB - atA));
    }

    /** A step of the Illinois method, which halves an end that has stayed. */
    Bracket with(double x, double atX) {
      return Math.signum(atX) == Math.signum(atB)
          ? new Bracket(a, atA / 2, x, atX)
          : new Bracket(b, atB, x, atX);
    }
  }

  private final UnaryOperator<double[]> model;
  private final double[] grid;
  private final double[] heights;

  private BackCalculation(UnaryOperator<double[]> model, double[] levels) {
    this.model = model;
    grid = new double[(levels.length - 1) * STEPS_BETWEEN_LEVELS + 1];
    for (int i = 0; i < grid.length; i++) {
      int k = i / STEPS_BETWEEN_LEVELS;
      int step = i % STEPS_BETWEEN_LEVELS;
      grid[i] =
          step == 0
              ? levels[k]
              : levels[k] + (levels[k + 1] - levels[k]) * step / STEPS_BETWEEN_LEVELS;
    }
    heights = model.apply(grid);
  }

  /** Returns the x for each target, or NaN if there is none or more than one. */
  static double[] solve(UnaryOperator<double[]> model, double[] levels, double[] targets) {
    try {
      return new BackCalculation(model, levels).solve(targets);
    } catch (InputException onlyAtTheLevels) {
      // The model also takes its covariate as a factor.
      return Arrays.stream(targets).map(target -> Double.NaN).toArray();
    }
  }

  /** All the roots are refined together, since a call of the model costs more than its rows. */
  private double[] solve(double[] targets) {
    List<Optional<Bracket>> found = Arrays.stream(targets).mapToObj(this::bracket).toList();
    Bracket[] brackets =
        found.stream()
            .map(each -> each.orElse(new Bracket(grid[0], 0, grid[0], 0)))
            .toArray(Bracket[]::new);
    double rounding =
        4
            * Math.ulp(
                Arrays.stream(heights).map(Math::abs).filter(Double::isFinite).max().orElse(0));
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] x = Arrays.stream(brackets).mapToDouble(Bracket::next).toArray();
      double[] reached = model.apply(x);
      boolean moved = false;
      for (int k = 0; k < x.length; k++) {
        if (x[k] != brackets[k].b() && Math.abs(brackets[k].atB()) > rounding) {
          brackets[k] = brackets[k].with(x[k], reached[k] - targets[k]);
          moved = true;
        }
      }
      if (!moved) {
        break;
      }
    }
    // A jump changes the sign too, but leaves a gap.
    return IntStream.range(0, targets.length)
        .mapToDouble(
            k ->
                found
                        .get(k)
                        .filter(
                            first ->
                                Math.abs(brackets[k].atB())
                                    <= rounding + 1e-6 * Math.abs(first.atB() - first.atA()))
                        .isPresent()
                    ? brackets[k].b()
                    : Double.NaN)
        .toArray();
  }

  private Optional<Bracket> bracket(double target) {
    List<Bracket> found = new ArrayList<>();
    for (int i = 0; i < grid.length; i++) {
      double gap = heights[i] - target;
      if (gap == 0) {
        found.add(new Bracket(grid[i], 0, grid[i], 0));
      } else if (i > 0 && Math.signum(gap) == -Math.signum(heights[i - 1] - target)) {
        found.add(new Bracket(grid[i - 1], heights[i - 1] - target, grid[i], gap));
      }
    }
    if (found.isEmpty() && grid.length > 1) {
      beyond(0, 1, target).ifPresent(found::add);
      beyond(grid.length - 1, grid.length - 2, target).ifPresent(found::add);
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Walks out from an end in growing steps, which shrink at a turn or the edge of the domain. */
  private Optional<Bracket> beyond(int end, int inner, double target) {
    double x = grid[end];
    double gap = heights[end] - target;
    double step = x - grid[inner];
    double gain = 0;
    double slope = Math.signum(heights[end] - heights[inner]);
    for (int tries = 0, failures = 0;
        tries < MOST_STEPS && failures < 20 && slope == -Math.signum(gap);
        tries++) {
      double there = model.apply(new double[] {x + step})[0] - target;
      if (!Double.isFinite(there) || Math.signum(there - gap) != slope) {
        step /= 4;
        failures++;
      } else if (Math.signum(there) != Math.signum(gap)) {
        return Optional.of(new Bracket(x, gap, x + step, there));
      } else if (Math.abs(there - gap) < Math.min(gain, 1e-3 * Math.abs(there))) {
        // The model is levelling off short of the target.
        break;
      } else {
        gain = Math.abs(there - gap);
        x += step;
        gap = there;
        step *= failures == 0 ? 4 : 1;
      }
    }
    return Optional.empty();
  }
}
