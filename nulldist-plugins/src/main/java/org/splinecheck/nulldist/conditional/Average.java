package org.splinecheck.nulldist.conditional;

/**
 * The mean of the scrambles' estimates of a probability.
 *
 * @param log its logarithm; -∞ if no line reached the event
 * @param relativeError its standard error, as a share of it
 * @param blocks the blocks of lines behind it
 */
record Average(double log, double relativeError, int blocks) {
  /**
   * The spread of so few scrambles is itself uncertain, and drawing stops when it happens to be
   * small. With this factor the errors have a root mean square of one standard error.
   */
  private static final double CAUTION = 1.12;

  /** Lines that no scramble has met yet may be worth this much of a unit, taken together. */
  private static final double UNSEEN = 0.25;

  /** Returns the mean of estimates that are counted in a unit: about the most a line can add. */
  static Average of(double[] estimates, double logUnit, int blocks) {
    double mean = 0;
    for (double estimate : estimates) {
      mean += estimate / estimates.length;
    }
    if (!(mean > 0)) {
      return new Average(Double.NEGATIVE_INFINITY, 1, blocks);
    }
    double squares = 0;
    for (double estimate : estimates) {
      squares += (estimate / mean - 1) * (estimate / mean - 1);
    }
    double variance = CAUTION * CAUTION * squares / (estimates.length * (estimates.length - 1));
    double unseen = UNSEEN / (mean * blocks * SobolSequence.BLOCK);
    double error = Math.sqrt(variance + unseen * unseen);
    return new Average(logUnit + Math.log(mean), error, blocks);
  }

  double value() {
    return Math.exp(log);
  }
}
