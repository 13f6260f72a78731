package org.splinecheck.spi;

/**
 * All that the null distribution of a spline test depends on. With P the projection off [X U], it
 * holds the K eigenvalues μ of PΣP, the dimension N of P, and the number q of directions that U
 * adds to X.
 *
 * <p>A dispersion that is known to be 1 is the limit of one that is estimated from ever more rows.
 * Such a spectrum has N = 2³⁰, and its data have R = r. Every criterion, test and null method then
 * takes its form for a known dispersion, to within a share Σz²/N.
 */
public final class Spectrum {
  /** The degrees of freedom that stand for infinitely many. */
  static final int UNLIMITED = 1 << 30;

  private final double[] eigenvalues;
  private final boolean isDispersionKnown;
  private final int contrasts;
  private final int addedDf;

  /** Creates a spectrum from μ, positive and descending, N and q. */
  public Spectrum(double[] eigenvalues, int contrasts, int addedDf) {
    this(eigenvalues, contrasts, addedDf, false);
  }

  private Spectrum(double[] eigenvalues, int contrasts, int addedDf, boolean isDispersionKnown) {
    if (eigenvalues.length == 0 || eigenvalues.length > contrasts || addedDf < 0) {
      throw new IllegalArgumentException("A spectrum needs from 1 to N eigenvalues, and q >= 0");
    }
    this.eigenvalues = eigenvalues.clone();
    this.contrasts = contrasts;
    this.addedDf = addedDf;
    this.isDispersionKnown = isDispersionKnown;
  }

  /** Returns this spectrum for a dispersion that is known to be 1. */
  public Spectrum withKnownDispersion() {
    return new Spectrum(eigenvalues, contrasts, addedDf, true);
  }

  /** Returns whether the dispersion is known to be 1. */
  public boolean isDispersionKnown() {
    return isDispersionKnown;
  }

  /** Returns a copy of μ₁ ≥ … ≥ μ_K. */
  public double[] eigenvalues() {
    return eigenvalues.clone();
  }

  /** Returns K. */
  public int rank() {
    return eigenvalues.length;
  }

  /** Returns N, which is {@link #residualDf} unless the dispersion is known. */
  public int contrasts() {
    return isDispersionKnown ? UNLIMITED : contrasts;
  }

  /** Returns n - p, where p is the rank of [X U]. */
  public int residualDf() {
    return contrasts;
  }

  /** Returns r = N - K, the degrees of freedom of the remainder R. */
  public int remainderDf() {
    return contrasts() - eigenvalues.length;
  }

  /** Returns q. If it is positive, tests are made in two steps. */
  public int addedDf() {
    return addedDf;
  }
}
