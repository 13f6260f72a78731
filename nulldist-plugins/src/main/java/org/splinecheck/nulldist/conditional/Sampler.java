package org.splinecheck.nulldist.conditional;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

/** Averages the probabilities of events over numbered blocks of lines, and keeps the first ones. */
final class Sampler {
  private static final int SIZE = SobolPoints.SIZE;
  private static final int KEPT = 32;

  /** Fewer blocks than this are not worth a thread. */
  private static final int BLOCKS_A_TASK = 16;

  /** The logarithm of the unit in which probabilities are counted. */
  final double logUnit;

  private final NullProblem problem;
  private final int head;
  private final Function<SobolPoints, Lines> source;
  private final AtomicReferenceArray<@Nullable Block> kept = new AtomicReferenceArray<>(KEPT);

  private record Block(Lines lines, Map<Slices, Crossings> crossings) {
    Crossings of(Slices slices) {
      return slices.region instanceof Supremum.MovableRegion
          ? crossings.computeIfAbsent(slices, key -> new Crossings(lines, key))
          : new Crossings(lines, slices);
    }
  }

  private Sampler(
      NullProblem problem, int head, double logUnit, Function<SobolPoints, Lines> source) {
    this.problem = problem;
    this.head = head;
    this.logUnit = logUnit;
    this.source = source;
  }

  /** Returns lines as the null has them, which serve every event that is not rare. */
  static Sampler plain(NullProblem problem) {
    Spectrum spectrum = problem.design().spectrum();
    int rank = spectrum.rank();
    double[] mu = spectrum.eigenvalues();
    double[] explained = new double[rank + 1];
    double sum = 0;
    for (int m = 1; m <= rank; m++) {
      sum += Math.pow(mu[m - 1] / mu[0], 0.25);
      explained[m] = sum * sum / m;
    }
    int head = bestHead(explained, spectrum);
    return new Sampler(
        problem,
        head,
        0,
        points ->
            new Lines(
                points.squares(rank), rank, points.remainder(spectrum.remainderDf(), rank), head));
  }

  static Sampler tilted(NullProblem problem, TiltMixture mixture) {
    return new Sampler(problem, mixture.head, mixture.logUnit, mixture::lines);
  }

  /** Returns the size of head with the most merit: an even one if possible, whose tail is cheap. */
  static int bestHead(double[] merits, Spectrum spectrum) {
    int best = 1;
    for (int m = 2; m < Math.min(merits.length, spectrum.contrasts()); m += 2) {
      best = m == 2 || merits[m] > merits[best] ? m : best;
    }
    return best;
  }

  /** Returns the sums of each event over the blocks from one number up to another. */
  Tally tally(List<Event> events, int from, int to) {
    if (to - from <= BLOCKS_A_TASK) {
      return serially(events, from, to);
    }
    Tally[] tallies = new Tally[(to - from - 1) / BLOCKS_A_TASK + 1];
    problem.inParallel(
        tallies.length,
        () ->
            task -> {
              int first = from + task * BLOCKS_A_TASK;
              tallies[task] = serially(events, first, Math.min(to, first + BLOCKS_A_TASK));
            });
    Tally all = new Tally(events.size());
    for (Tally tally : tallies) {
      all.add(tally);
    }
    return all;
  }

  private Tally serially(List<Event> events, int from, int to) {
    Tally tally = new Tally(events.size());
    ShareLaw law = new ShareLaw(head, problem.design().spectrum().contrasts());
    double[][] shares = new double[events.size()][SIZE];
    double[][] falls = new double[events.size()][SIZE];
    for (int index = from; index < to; index++) {
      Block block = block(index);
      for (int e = 0; e < shares.length; e++) {
        block.of(events.get(e).slices()).greatest(events.get(e).offset(), shares[e], falls[e]);
      }
      tally.add(shares, falls, block.lines().logWeights, law);
    }
    return tally;
  }

  private Block block(int index) {
    Block block = index < KEPT ? kept.get(index) : null;
    if (block == null) {
      block =
          new Block(source.apply(SobolPoints.of(problem.seed(), index)), new ConcurrentHashMap<>());
      if (index < KEPT) {
        kept.set(index, block);
      }
    }
    return block;
  }
}
