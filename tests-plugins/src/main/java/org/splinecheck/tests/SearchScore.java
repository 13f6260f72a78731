package org.splinecheck.tests;

import org.jspecify.annotations.Nullable;
import org.splinecheck.spi.LikelihoodRatio;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.SmoothingCriterion;
import org.splinecheck.spi.SmoothingSearch;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

/** The optimum of a criterion over γ, as a score. */
abstract sealed class SearchScore implements Supremum {
  private final Spectrum spectrum;
  private final double setting;
  private final SmoothingSearch search;

  private SearchScore(Spectrum spectrum, double setting, SmoothingSearch search) {
    this.spectrum = spectrum;
    this.setting = setting;
    this.search = search;
  }

  @Override
  public final double of(double[] squares, double remainder, double added) {
    return search.find(squares, remainder).score();
  }

  @Override
  public final BlockScorer blockScorer() {
    return search.blockScorer((gamma, score, squares, remainder) -> score);
  }

  @Override
  public final Region region(double score) {
    return search.region(score);
  }

  /** Equality lets gml, rlrt and the parts of omnibus share their simulated values. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof SearchScore score
        && getClass() == score.getClass()
        && spectrum.equals(score.spectrum)
        && setting == score.setting;
  }

  @Override
  public final int hashCode() {
    return 31 * spectrum.hashCode() + Double.hashCode(setting);
  }

  /** The restricted likelihood ratio. */
  static final class Restricted extends SearchScore implements LikelihoodRatio {
    Restricted(Spectrum spectrum) {
      super(spectrum, 0, SmoothingSearch.gml(spectrum));
    }
  }

  /** The likelihood ratio, when the fixed effects are the same under both models. */
  static final class Full extends SearchScore {
    Full(Spectrum spectrum, SmoothingSearch search) {
      super(spectrum, 0, search);
    }
  }

  /** Minus the logarithm of the GCV ratio. */
  static final class CrossValidated extends SearchScore implements SmoothingCriterion {
    CrossValidated(Spectrum spectrum, double maxShare) {
      super(spectrum, maxShare, SmoothingSearch.gcv(spectrum, maxShare));
    }

    @Override
    public double gamma(Observation observation) {
      return super.search.find(observation.squares(), observation.remainder()).gamma();
    }
  }
}
