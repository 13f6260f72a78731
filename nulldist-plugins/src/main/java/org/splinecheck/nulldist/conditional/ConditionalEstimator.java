package org.splinecheck.nulldist.conditional;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.splinecheck.api.PValue;
import org.splinecheck.nulldist.conditional.Exceedance.Approach;
import org.splinecheck.nulldist.simulation.Estimate;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Score;

/** Gives p-values on one design, for any number of responses and threads. */
public final class ConditionalEstimator {
  /** The method's name in a result, and its name when the lines are tilted. */
  public static final String NAME = "conditional";

  private static final String TILTED = "importance";

  /** Below this, too much of a probability lies on lines that plain points seldom take. */
  private static final double RARE = 0.02;

  /** Plain lines can tell the side of a level down to this one. */
  private static final double LEAST_PLAIN_LEVEL = 0.008;

  private final NullProblem problem;
  private final Resolution resolution;
  private final LineSampler plain;
  private final Map<Score, Optional<Exceedance>> exceedances = new ConcurrentHashMap<>();

  /** Creates the estimator; nothing is drawn until it is asked. */
  public ConditionalEstimator(NullProblem problem) {
    this.problem = problem;
    resolution =
        new Resolution(
            problem.precision().orElse(Estimate.ABSOLUTE_ERROR),
            problem.design().spectrum().rank());
    plain = LineSampler.plain(problem);
  }

  private Optional<Exceedance> exceedance(Score score) {
    return exceedances.computeIfAbsent(score, key -> Exceedance.of(key, problem, resolution));
  }

  /** Returns whether a score is a supremum or a ratio of quadratic forms, on two or more df. */
  public boolean serves(Score score) {
    return problem.design().spectrum().contrasts() > 1 && exceedance(score).isPresent();
  }

  /** Returns whether a score that it serves rises with Σz²/R and depends on nothing else. */
  public boolean isRadial(Score score) {
    try {
      return exceedance(score).orElseThrow().isRadial();
    } catch (OutOfReach e) {
      return false;
    }
  }

  /**
   * Returns the p-value of a positive score; empty if the coefficients do not fall with k, or at
   * the very end of a bounded score's range.
   *
   * @param level the level, if only the side of it matters
   */
  public Optional<PValue> pValue(Score score, double observed, OptionalDouble level) {
    Exceedance exceedance = exceedance(score).orElseThrow();
    Goal goal = new Goal(resolution, level);
    try {
      List<Event> event = List.of(exceedance.common(observed));
      LineSums first = plain.sum(event, 0, 1);
      double rough = first.average(0, 0).value();
      boolean plainLevel = level.orElse(0) >= LEAST_PLAIN_LEVEL;
      if (plainLevel && rough < level.getAsDouble() / 32) {
        double log = Math.log(level.getAsDouble() / 4);
        return Optional.of(
            new PValue(log, OptionalDouble.empty(), true, NAME, SobolSequence.BLOCK));
      }
      if (rough >= RARE || plainLevel) {
        return finish(plain, event, first, goal, NAME);
      }
      Approach approach = exceedance.rare(observed);
      event = List.of(approach.events().apply(observed));
      return finish(approach.sampler(), event, approach.sampler().sum(event, 0, 1), goal, TILTED);
    } catch (OutOfReach e) {
      return Optional.empty();
    }
  }

  private static Optional<PValue> finish(
      LineSampler sampler, List<Event> event, LineSums sums, Goal goal, String method) {
    while (true) {
      Average average = sums.average(0, sampler.logUnit);
      int next = goal.next(average);
      if (next <= sums.blocks()) {
        return Double.isFinite(average.log())
            ? Optional.of(goal.toPValue(average, method))
            : Optional.empty();
      }
      sums.add(sampler.sum(event, sums.blocks(), next));
    }
  }

  /**
   * Returns the p-value of the least of several p-values; empty as for {@link #pValue}.
   *
   * @param leader the place of the part that has it
   * @param observed that part's score
   * @param least its p-value
   */
  public Optional<PValue> pValueOfLeast(
      List<Score> scores, int leader, double observed, PValue least, OptionalDouble level) {
    List<Exceedance> parts = new ArrayList<>();
    for (Score score : scores) {
      parts.add(exceedance(score).orElseThrow());
    }
    Goal goal = new Goal(resolution, level);
    Union.Leader lead = new Union.Leader(leader, observed, least.log(), least.draws() == 0);
    boolean rare = least.value() < RARE && level.orElse(0) < 2 * LEAST_PLAIN_LEVEL;
    try {
      Average union =
          (rare ? Union.rare(parts, lead) : Union.common(parts, lead, plain)).estimate(goal);
      if (!Double.isFinite(union.log())) {
        return Optional.empty();
      }
      // A union holds its leader, and is no more than the sum of its parts.
      double log =
          Math.max(least.log(), Math.min(least.log() + Math.log(parts.size()), union.log()));
      return Optional.of(
          goal.toPValue(
              new Average(log, union.relativeError(), union.blocks()), rare ? TILTED : NAME));
    } catch (OutOfReach e) {
      return Optional.empty();
    }
  }
}
