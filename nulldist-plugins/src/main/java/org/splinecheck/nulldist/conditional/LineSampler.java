package org.splinecheck.nulldist.conditional;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

/**
 * Averages the probabilities of events over numbered blocks of lines. It keeps the crossings of the
 * first block, on which thresholds are sought, and those of any early block that is often used.
 */
final class LineSampler {
  private static final int KEPT = 32;
  private static final int USES_BEFORE_KEEPING = 4;

  /** Of heads from 2 to 12, this took the fewest lines for gcv and omnibus on most spectra. */
  private static final int USUAL_HEAD = 8;

  /** Fewer blocks than this are not worth a thread. */
  private static final int BLOCKS_A_TASK = 32;

  /** The logarithm of the unit in which probabilities are counted. */
  final double logUnit;

  private final NullProblem problem;
  private final int head;
  private final ShareLaw law;
  private final Function<EvenDraws, Lines> source;
  private final AtomicReferenceArray<@Nullable Block> kept = new AtomicReferenceArray<>(KEPT);

  private record Block(Lines lines, AtomicInteger uses, Map<Slices, Crossings> crossings) {}

  private LineSampler(
      NullProblem problem, int head, double logUnit, Function<EvenDraws, Lines> source) {
    this.problem = problem;
    this.head = head;
    this.logUnit = logUnit;
    this.source = source;
    law = new ShareLaw(head, problem.design().spectrum().contrasts());
  }

  /** Returns lines as the null has them, which serve every event that is not rare. */
  static LineSampler plain(NullProblem problem) {
    Spectrum spectrum = problem.design().spectrum();
    int rank = spectrum.rank();
    int df = spectrum.remainderDf();
    return new LineSampler(
        problem,
        plainHead(spectrum),
        0,
        draws -> new Lines(draws.squares(rank), draws.remainder(df, rank), null));
  }

  /** Returns the usual head, or all the eigenvalues near the first; even, if it can be. */
  private static int plainHead(Spectrum spectrum) {
    double[] mu = spectrum.eigenvalues();
    int head = Math.min(USUAL_HEAD, mu.length);
    while (head < mu.length && mu[head] > mu[0] / 8) {
      head++;
    }
    head = Math.min(head, Math.max(2, spectrum.contrasts() / 2));
    return head < 2 || spectrum.contrasts() == 2 ? 1 : head / 2 * 2;
  }

  /** Returns lines that head for these slices. */
  static LineSampler tilted(NullProblem problem, Slices slices) {
    TiltMixture mixture = new TiltMixture(slices, problem.design().spectrum());
    return new LineSampler(problem, mixture.head, slices.tilts.logHeight, mixture::lines);
  }

  /** Returns the sums of each event over the blocks from one number up to another. */
  LineSums sum(List<Event> events, int from, int to) {
    if (to - from <= BLOCKS_A_TASK) {
      return serially(events, from, to);
    }
    LineSums[] sumsOfEach = new LineSums[(to - from - 1) / BLOCKS_A_TASK + 1];
    problem.inParallel(
        sumsOfEach.length,
        () ->
            task -> {
              int first = from + task * BLOCKS_A_TASK;
              sumsOfEach[task] = serially(events, first, Math.min(to, first + BLOCKS_A_TASK));
            });
    LineSums all = new LineSums(events.size());
    for (LineSums sums : sumsOfEach) {
      all.add(sums);
    }
    return all;
  }

  private LineSums serially(List<Event> events, int from, int to) {
    int count = events.size();
    LineSums sums = new LineSums(count);
    double[][] rows = Scratch.EVENTS.rows(2 * count + 2);
    double[] shares = rows[2 * count];
    double[] falls = rows[2 * count + 1];
    for (int index = from; index < to; index++) {
      Block block = block(index);
      boolean keep = index == 0 || block.uses().getAndIncrement() >= USES_BEFORE_KEEPING;
      for (int e = 0; e < count; e++) {
        crossings(block, events.get(e).slices(), keep)
            .greatest(events.get(e).offset(), shares, falls);
        double[] densities = rows[count + e];
        law.evaluate(shares, block.lines(), rows[e], densities);
        for (int i = 0; count > 1 && i < densities.length; i++) {
          densities[i] *= shares[i] < 1 ? falls[i] : 0;
        }
      }
      sums.add(rows);
    }
    return sums;
  }

  private Crossings crossings(Block block, Slices slices, boolean keep) {
    if (!keep || !(slices.region instanceof Supremum.MovableRegion)) {
      return new Crossings(block.lines(), slices, head, false);
    }
    Crossings known = block.crossings().get(slices);
    if (known == null) {
      known = new Crossings(block.lines(), slices, head, true);
      block.crossings().put(slices, known);
    }
    return known;
  }

  private Block block(int index) {
    Block block = index < KEPT ? kept.get(index) : null;
    if (block == null) {
      EvenDraws draws = EvenDraws.of(problem.seed(), index, problem.design().spectrum().rank());
      block = new Block(source.apply(draws), new AtomicInteger(), new ConcurrentHashMap<>());
      if (index < KEPT) {
        kept.set(index, block);
      }
    }
    return block;
  }
}
