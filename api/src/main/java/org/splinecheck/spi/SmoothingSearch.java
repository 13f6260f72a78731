package org.splinecheck.spi;

/**
 * The global search for the smoothing parameter γ = 1/(nλ), ends and limits included. It treats
 * data and simulated draws alike. Below, s = 1/(1 + γμ) and S = Σz² + R.
 */
public final class SmoothingSearch {
  /** How far beyond 1/μ_K, in log γ, the limit γ = ∞ is taken when there is no remainder. */
  private static final double LIMIT = 20;

  /** With a remainder the optimum is finite, but as far out as R/S is small. */
  private static final double FAR = 75;

  private final Criterion criterion;
  private final double upper;
  private final SearchGrid grid;

  private SmoothingSearch(Criterion criterion, double upper) {
    this.criterion = criterion;
    this.upper = upper;
    this.grid = new SearchGrid(criterion, upper);
  }

  /**
   * The best γ.
   *
   * @param gamma where it lies; 0 on the boundary
   * @param score the criterion there; 0 on the boundary
   */
  public record Optimum(double gamma, double score) {}

  /** Turns a draw's optimum into a statistic. */
  @FunctionalInterface
  public interface AtOptimum {
    /** Returns the statistic, given the optimum's γ and score, and the draw's z² and R. */
    double of(double gamma, double score, double[] squares, double remainder);
  }

  /** Returns the search for the GML (REML) estimate: sup of -N log((Σsz² + R)/S) + Σ log s. */
  public static SmoothingSearch gml(Spectrum spectrum) {
    return gml(spectrum, 1);
  }

  /** Returns the search for the GML estimate where Σ(1 - s) is at most {@code maxShare} of N. */
  public static SmoothingSearch gml(Spectrum spectrum, double maxShare) {
    double[] mu = spectrum.eigenvalues();
    return new SmoothingSearch(
        new Criterion.Likelihood(mu, mu, spectrum.contrasts()), end(spectrum, maxShare));
  }

  /** Returns the search for the ML estimate: sup of -n log((Σsz² + R)/S) - Σ log(1 + γξ). */
  public static SmoothingSearch ml(Spectrum spectrum, int rows, double[] xi) {
    return new SmoothingSearch(
        new Criterion.Likelihood(spectrum.eigenvalues(), xi.clone(), rows), end(spectrum));
  }

  /**
   * Returns the search for the GCV estimate: sup of -log((Σs²z² + R)/S · (N/(Σs + r))²), where Σ(1
   * - s) is at most {@code maxShare} of N. For a known dispersion the score is N times that, which
   * is the unbiased risk's Σ(1 - s²)z² - 2Σ(1 - s).
   */
  public static SmoothingSearch gcv(Spectrum spectrum, double maxShare) {
    return new SmoothingSearch(new Criterion.CrossValidation(spectrum), end(spectrum, maxShare));
  }

  /** Returns the log γ at which Σ(1 - s) reaches a share of N. */
  private static double end(Spectrum spectrum, double maxShare) {
    double[] mu = spectrum.eigenvalues();
    double allowed = maxShare * spectrum.residualDf();
    double high = end(spectrum);
    if (allowed < mu.length) {
      double low = Math.log(allowed / (mu.length * mu[0]));
      while (high - low > 1e-11) {
        double middle = 0.5 * (low + high);
        double gamma = Math.exp(middle);
        double spent = 0;
        for (double value : mu) {
          spent += gamma * value / (1 + gamma * value);
        }
        if (spent < allowed) {
          low = middle;
        } else {
          high = middle;
        }
      }
    }
    return high;
  }

  private static double end(Spectrum spectrum) {
    double smallest = spectrum.eigenvalues()[spectrum.rank() - 1];
    return (spectrum.remainderDf() == 0 ? LIMIT : FAR) - Math.log(smallest);
  }

  /** Returns the optimum for one response. */
  public Optimum find(double[] squares, double remainder) {
    double[] profile = grid.profile(squares, remainder);
    double weighted = 0;
    for (int k = 0; k < squares.length; k++) {
      weighted += criterion.mu[k] * squares[k];
    }
    PeakFinder peak = new PeakFinder(criterion, grid);
    peak.find(profile, peak.slope(weighted, profile[0]), squares, remainder);
    return new Optimum(peak.gamma, peak.gain * criterion.scale());
  }

  /** Returns a scorer for one thread, which searches every draw of a block. */
  public SpectralScore.BlockScorer blockScorer(AtOptimum statistic) {
    return new BlockSearch(criterion, grid, statistic);
  }

  /** Returns the data whose optimum has at least this positive score. */
  public Supremum.Region region(double score) {
    return new CriterionRegion(criterion, score, upper);
  }
}
