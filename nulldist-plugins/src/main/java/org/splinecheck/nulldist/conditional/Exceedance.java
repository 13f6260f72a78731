package org.splinecheck.nulldist.conditional;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.QuadraticForm;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

/** The events "this score is at least x" on one design, and the lines that suit each. */
final class Exceedance {
  /** The threshold that stands for "off the boundary". */
  static final double LEAST = 1e-25;

  private final NullProblem problem;
  private final Spectrum spectrum;
  private final Resolution resolution;
  private final DoubleFunction<Supremum.Region> regions;

  /** The score whose region is cut once and moved, and a start for the search for a threshold. */
  private final double reference;

  final double typical;

  private volatile @Nullable Slices shared;

  /** Lines, and the events that they suit, by threshold. */
  record Approach(Sampler sampler, DoubleFunction<Event> events) {}

  /** The coefficients do not descend, or no slice can hold the event. */
  static final class OutOfReach extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfReach() {
      super(null, null, false, false);
    }
  }

  private Exceedance(
      NullProblem problem,
      Resolution resolution,
      DoubleFunction<Supremum.Region> regions,
      double reference,
      double typical) {
    this.problem = problem;
    this.spectrum = problem.design().spectrum();
    this.resolution = resolution;
    this.regions = regions;
    this.reference = reference;
    this.typical = typical;
  }

  /** Returns the events of a supremum, or of a ratio with no negative weight. */
  static Optional<Exceedance> of(Score score, NullProblem problem, Resolution resolution) {
    Spectrum spectrum = problem.design().spectrum();
    if (score instanceof Supremum supremum) {
      // The score of data that are average but for their first z is of the right order.
      double[] squares = new double[spectrum.rank()];
      Arrays.fill(squares, 1);
      squares[0] = 4;
      double typical = supremum.of(squares, spectrum.remainderDf(), 0);
      return Optional.of(
          new Exceedance(problem, resolution, supremum::region, LEAST, typical > 0 ? typical : 1));
    }
    if (score instanceof QuadraticForm form && form.isRatio()) {
      double[] weights = form.weights();
      double mean = Arrays.stream(weights).sum() / spectrum.contrasts();
      if (mean > 0 && weights[weights.length - 1] >= 0) {
        return Optional.of(
            new Exceedance(problem, resolution, x -> new RatioRegion(weights, x), mean, mean));
      }
    }
    return Optional.empty();
  }

  /** Returns whether the event depends on z through Σz² alone, as with a single eigenvalue. */
  boolean isRadial() {
    double[] mu = spectrum.eigenvalues();
    if (mu[mu.length - 1] < mu[0] * (1 - 1e-9)) {
      return false;
    }
    return mu.length == 1
        || Arrays.stream(common(typical).slices().coefficients)
            .allMatch(a -> a[0] - a[a.length - 1] <= 1e-8 * (1 + Math.abs(a[0])));
  }

  /** Returns an event that is not rare. */
  Event common(double score) {
    Slices slices = shared;
    if (slices == null) {
      slices = share();
    }
    return slices.region instanceof Supremum.MovableRegion movable
        ? new Event(slices, movable.offset(score))
        : new Event(checked(Slices.whole(regions.apply(score), spectrum, resolution)), 0);
  }

  private synchronized Slices share() {
    Slices slices = shared;
    if (slices == null) {
      Supremum.Region region = regions.apply(typical);
      if (region instanceof Supremum.MovableRegion) {
        region = regions.apply(reference);
      }
      slices = checked(Slices.whole(region, spectrum, resolution));
      shared = slices;
    }
    return slices;
  }

  /** Returns the rough log probability of a rare event. */
  double roughLogProbability(double score) {
    return Ridge.of(regions.apply(score), spectrum, resolution).logHeight();
  }

  /** Returns the approach to a rare event, which also serves the thresholds near this one. */
  Approach rare(double score) {
    Ridge ridge = Ridge.of(regions.apply(score), spectrum, resolution);
    Slices slices = checked(ridge.slices(spectrum.rank(), resolution));
    if (ridge.logHeight() == Double.NEGATIVE_INFINITY) {
      throw new OutOfReach();
    }
    TiltMixture mixture = new TiltMixture(slices, spectrum, ridge.logHeight());
    if (mixture.isEmpty()) {
      throw new OutOfReach();
    }
    return new Approach(
        Sampler.tilted(problem, mixture),
        x ->
            slices.region instanceof Supremum.MovableRegion movable
                ? new Event(slices, movable.offset(x))
                : new Event(
                    Ridge.of(regions.apply(x), spectrum, resolution)
                        .slices(spectrum.rank(), resolution),
                    0));
  }

  private static Slices checked(Slices slices) {
    if (!slices.descend()) {
      throw new OutOfReach();
    }
    return slices;
  }
}
