package org.splinecheck.spi;

/**
 * A score that is the supremum of a smooth family of ratios of quadratic forms, and is 0 on the
 * boundary. Simulation can then decide most draws without a search, and importance sampling reaches
 * its far tail.
 */
public interface Supremum extends SpectralScore {
  /** Returns the data whose score is at least this positive value. */
  Region region(double score);

  /**
   * The data for which Σ a_k(u) z_k² ≥ R at some u from {@link #lower} to {@link #upper}. Each a_k
   * is at least -1, and smooth in u on a scale of 1, as functions of u = log γ are.
   */
  interface Region {
    /** Returns the least u. */
    double lower();

    /** Returns the greatest u. */
    double upper();

    /** Fills in a(u). */
    void coefficients(double u, double[] into);
  }

  /**
   * A region whose coefficients serve every other score too, so that the sums over a draw are made
   * only once. Its u is log γ. The region of a score x is Σ a_k(u) z_k² ≥ R + offset(x) rate(u) S,
   * where S = Σz² + R, over that score's own range of u, whose upper end never falls as x rises.
   */
  interface MovableRegion extends Region {
    /** Returns the rate, which is positive and as smooth as the coefficients. */
    double rate(double u);

    /** Returns the offset, which rises with the score and is 0 at this region's own. */
    double offset(double score);
  }
}
