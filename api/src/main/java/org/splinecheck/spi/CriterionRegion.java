package org.splinecheck.spi;

import java.util.stream.IntStream;

/**
 * The data on which a {@link Criterion} reaches a score. At one γ that is Q ≤ cS, with c =
 * exp(-gain - penalty), so a_k = (c - s^power)/(1 - c).
 */
final class CriterionRegion implements Supremum.MovableRegion {
  private final Criterion criterion;
  private final double gain;
  private final double lower;
  private final double end;

  CriterionRegion(Criterion criterion, double score, double end) {
    this.criterion = criterion;
    this.gain = score / criterion.scale();
    // Below this, even the first coefficient is negative.
    this.lower = Math.min(end, Math.log(Math.expm1(gain / criterion.power) / criterion.mu[0]));
    this.end = end;
  }

  /** Once every s is small and every coefficient falls, a larger γ adds nothing to the union. */
  @Override
  public double upper() {
    double[] mu = criterion.mu;
    double[] before = new double[mu.length];
    double[] after = new double[mu.length];
    for (double u = Math.max(lower, 2 - Math.log(mu[mu.length - 1])); u + 1 < end; u++) {
      coefficients(u, before);
      coefficients(u + 1, after);
      if (IntStream.range(0, mu.length).allMatch(k -> after[k] > 0 && after[k] <= before[k])) {
        return u + 1;
      }
    }
    return end;
  }

  @Override
  public double lower() {
    return lower;
  }

  @Override
  public double rate(double u) {
    double exponent = -gain - criterion.penalty(Math.exp(u));
    double c = Math.exp(exponent);
    return -c / Logs.expm1(exponent, c);
  }

  @Override
  public double offset(double score) {
    return -Math.expm1(gain - score / criterion.scale());
  }

  @Override
  public void coefficients(double u, double[] into) {
    double gamma = Math.exp(u);
    double exponent = -gain - criterion.penalty(gamma);
    double c = Math.exp(exponent);
    double inverse = -1 / Logs.expm1(exponent, c);
    for (int k = 0; k < into.length; k++) {
      // Both forms are equal; each avoids cancellation at its own end of the range of c.
      double x = gamma * criterion.mu[k];
      double s = 1 / (1 + x);
      boolean plain = criterion.power == 1;
      into[k] =
          c < 0.5 ? (c - (plain ? s : s * s)) * inverse : x * s * (plain ? 1 : 1 + s) * inverse - 1;
    }
  }
}
