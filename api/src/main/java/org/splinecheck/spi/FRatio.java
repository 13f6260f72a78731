package org.splinecheck.spi;

/**
 * A score that has an F distribution under the null.
 *
 * @param ratio the ratio of mean squares
 * @param numeratorDf its numerator's degrees of freedom
 * @param denominatorDf its denominator's degrees of freedom
 */
public record FRatio(Score ratio, int numeratorDf, int denominatorDf) implements Score {
  /** Returns a score that has a χ² distribution, as the limit of F. Its value is χ²/df. */
  public static FRatio chiSquare(Score sum, int df) {
    return new FRatio(observation -> sum.of(observation) / df, df, Spectrum.UNLIMITED);
  }

  /** Returns whether its denominator is a known dispersion, so that it is χ² over its df. */
  public boolean isChiSquare() {
    return denominatorDf == Spectrum.UNLIMITED;
  }

  @Override
  public double of(Observation observation) {
    return ratio.of(observation);
  }

  /** Returns log P(F ≥ f), with a small relative error at any depth. */
  public static double logTail(double f, int numeratorDf, int denominatorDf) {
    return f <= 0
        ? 0
        : IncompleteBeta.log(
            denominatorDf / (numeratorDf * f), denominatorDf / 2.0, numeratorDf / 2.0);
  }
}
