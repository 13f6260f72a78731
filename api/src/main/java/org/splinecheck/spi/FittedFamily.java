package org.splinecheck.spi;

/**
 * The distribution of each row's response under the fitted null model. The arrays must not be
 * changed.
 *
 * @param family the family, with its own parameters estimated
 * @param means μ
 * @param weights w, which for a proportion are the trials
 * @param dispersion φ: 1 if it is known, and else Pearson's estimate
 */
public record FittedFamily(Family family, double[] means, double[] weights, double dispersion) {
  /** Returns √(V(μ)/w), by which a row's residual is divided to whiten it. */
  public double spread(int row) {
    return Math.sqrt(family.variance(means[row]) / weights[row]);
  }

  /**
   * Returns how far a row's response is from normal: φ(V'²/V + |V''|)/w, which bounds both its
   * squared skewness and its excess kurtosis. For a count it is about 1 over the expected count.
   */
  public double granularity(int row) {
    double mean = means[row];
    double variance = family.variance(mean);
    double step = 1e-3 * Math.max(Math.abs(mean), 1e-6);
    double above = family.variance(mean + step);
    double below = family.variance(mean - step);
    double slope = (above - below) / (2 * step);
    double bend = (above - 2 * variance + below) / (step * step);
    double sum = slope * slope / variance + Math.abs(bend);
    return dispersion * (Double.isNaN(sum) ? 1 / variance : sum) / weights[row];
  }
}
