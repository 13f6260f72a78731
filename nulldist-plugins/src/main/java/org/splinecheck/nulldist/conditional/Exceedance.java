package org.splinecheck.nulldist.conditional;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.QuadraticForm;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.SpectralScore;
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

  private final boolean isRatio;

  /** A score of the usual order, where the search for a threshold starts. */
  final double typical;

  private volatile @Nullable Slices shared;

  /** Lines, and the events that they suit, by threshold. */
  record Approach(LineSampler sampler, DoubleFunction<Event> events) {}

  private Exceedance(
      NullProblem problem,
      Resolution resolution,
      DoubleFunction<Supremum.Region> regions,
      boolean isRatio,
      double typical) {
    this.problem = problem;
    this.spectrum = problem.design().spectrum();
    this.resolution = resolution;
    this.regions = regions;
    this.isRatio = isRatio;
    this.typical = typical;
  }

  /** Returns the events of a supremum, or of a ratio with no negative weight. */
  static Optional<Exceedance> of(Score score, NullProblem problem, Resolution resolution) {
    Spectrum spectrum = problem.design().spectrum();
    if (score instanceof Supremum supremum) {
      double typical = typical(supremum, spectrum);
      return Optional.of(new Exceedance(problem, resolution, supremum::region, false, typical));
    }
    if (score instanceof QuadraticForm form && form.isRatio()) {
      double[] weights = form.weights();
      if (weights[0] > 0 && weights[weights.length - 1] >= 0) {
        double typical = typical(form, spectrum);
        return Optional.of(
            new Exceedance(problem, resolution, x -> new RatioRegion(weights, x), true, typical));
      }
    }
    return Optional.empty();
  }

  /** Returns the score of a broad bend of about two standard errors, with no noise. */
  private static double typical(SpectralScore score, Spectrum spectrum) {
    double[] mu = spectrum.eigenvalues();
    double gamma = 3 * Math.exp(Warp.onset(mu));
    double[] squares = new double[mu.length];
    for (int k = 0; k < mu.length; k++) {
      squares[k] = 1 + gamma * mu[k];
    }
    double value = score.of(squares, spectrum.remainderDf(), 0);
    return value > 0 ? value : 1;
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
    Slices slices = shared();
    return slices.region instanceof Supremum.MovableRegion movable
        ? new Event(slices, movable.offset(score))
        : new Event(cut(Sweep.all(regions.apply(score), spectrum), 0), 0);
  }

  private Slices shared() {
    Slices slices = shared;
    if (slices == null) {
      synchronized (this) {
        slices = shared;
        if (slices == null) {
          slices = cutShared();
          shared = slices;
        }
      }
    }
    return slices;
  }

  private Slices cutShared() {
    Supremum.Region region = regions.apply(typical);
    if (isRatio || !(region instanceof Supremum.MovableRegion)) {
      return cut(Sweep.all(region, spectrum), 0);
    }
    if (!(regions.apply(LEAST) instanceof Supremum.MovableRegion widest)) {
      throw new OutOfReach();
    }
    return cut(
        Sweep.likely(widest, regions, typical, spectrum, resolution.negligible()),
        widest.offset(typical));
  }

  private Slices cut(Sweep sweep, double offset) {
    return new Slices(sweep, resolution.step(), offset, resolution.lumping(false), spectrum);
  }

  /** Returns the rough log probability of a rare event. */
  double roughLogProbability(double score) {
    return Ridge.of(regions.apply(score), spectrum, resolution.depth()).logHeight();
  }

  /** Returns the approach to a rare event, which also serves the thresholds near this one. */
  Approach rare(double score) {
    Slices slices = cutRidge(score);
    return new Approach(
        LineSampler.tilted(problem, slices),
        x ->
            slices.region instanceof Supremum.MovableRegion movable
                ? new Event(slices, movable.offset(x))
                : new Event(cutRidge(x), 0));
  }

  private Slices cutRidge(double score) {
    Ridge ridge = Ridge.of(regions.apply(score), spectrum, resolution.depth());
    // A ridge holds a few times the probability of its likeliest slice.
    Resolution fine = resolution.at(4 * Math.exp(ridge.logHeight()));
    return new Slices(ridge.sweep(), fine.step(ridge.sweep()), 0, fine.lumping(true), spectrum);
  }
}
