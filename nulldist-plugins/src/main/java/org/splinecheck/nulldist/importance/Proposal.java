package org.splinecheck.nulldist.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splinecheck.spi.Spectrum;

/** A mixture of tilts along a region, in shares proportional to their Chernoff bounds. */
final class Proposal {
  private static final int COMPONENTS = 16;
  private static final double BALANCE = 1e-9;

  /** Tilts whose bound is this far below the best, on the log scale, are not worth drawing. */
  private static final double NEGLIGIBLE = 12;

  final List<NormalTilt> tilts;
  final double logLargestBound;
  private final double[] cumulative;
  private final double[] logFactors;

  private Proposal(List<NormalTilt> candidates) {
    logLargestBound = largestBound(candidates);
    tilts = candidates.stream().filter(t -> t.logBound() > logLargestBound - NEGLIGIBLE).toList();
    cumulative =
        tilts.stream().mapToDouble(t -> Math.exp(t.logBound() - logLargestBound)).toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
    double logTotal = logLargestBound + Math.log(cumulative[cumulative.length - 1]);
    logFactors =
        tilts.stream()
            .mapToDouble(t -> t.logBound() - logTotal + 0.5 * t.logDeterminant())
            .toArray();
  }

  /** Returns the mixture, unless the event is impossible all along the grid. */
  static Optional<Proposal> along(Reach reach, Spectrum spectrum) {
    int df = spectrum.remainderDf();
    List<NormalTilt> coarse =
        Arrays.stream(reach.coefficients).map(a -> NormalTilt.towards(a, df, BALANCE)).toList();
    double best = largestBound(coarse);
    if (best == Double.NEGATIVE_INFINITY) {
      return Optional.empty();
    }
    // The deeper the tail, the narrower the stretch that matters, so it gets a grid of its own.
    int[] useful =
        IntStream.range(0, coarse.size())
            .filter(j -> coarse.get(j).logBound() > best - NEGLIGIBLE)
            .toArray();
    double from = reach.at(Math.max(0, useful[0] - 1));
    double to = reach.at(Math.min(coarse.size() - 1, useful[useful.length - 1] + 1));
    List<NormalTilt> fine = new ArrayList<>();
    coarse.stream().filter(tilt -> tilt.logBound() == best).findFirst().ifPresent(fine::add);
    double[] a = new double[spectrum.rank()];
    for (int j = 0; j < COMPONENTS; j++) {
      reach.region.coefficients(from + (to - from) * j / (COMPONENTS - 1), a);
      fine.add(NormalTilt.towards(a, df, BALANCE));
    }
    return Optional.of(new Proposal(fine));
  }

  private static double largestBound(List<NormalTilt> tilts) {
    return tilts.stream().mapToDouble(NormalTilt::logBound).max().orElseThrow();
  }

  /** Returns the tilt that a uniform number picks. */
  NormalTilt pick(double uniform) {
    int found = Arrays.binarySearch(cumulative, uniform * cumulative[cumulative.length - 1]);
    return tilts.get(found < 0 ? -found - 1 : found);
  }

  /**
   * Returns the log density of a draw's direction, relative to the uniform one. Under one tilt that
   * is the angular central Gaussian, Πp^(1/2) (Σ p z²/Σz²)^(-K/2).
   *
   * @param forms Σ p z², by tilt and then by draw
   * @param terms working space, a number per tilt
   */
  double logDensity(double[][] forms, int draw, double total, double[] terms) {
    double halfRank = 0.5 * tilts.get(0).precisions().length;
    double largest = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < terms.length; j++) {
      terms[j] = logFactors[j] - halfRank * Math.log(forms[j][draw] / total);
      largest = terms[j] > largest ? terms[j] : largest;
    }
    double sum = 0;
    for (double term : terms) {
      sum += Math.exp(term - largest);
    }
    return largest + Math.log(sum);
  }
}
