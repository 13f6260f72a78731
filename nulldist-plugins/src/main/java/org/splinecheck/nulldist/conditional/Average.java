package org.splinecheck.nulldist.conditional;

/**
 * The mean of the scrambles' estimates of a probability.
 *
 * @param log its logarithm; -∞ if no line reached the event
 * @param relativeError its standard error, as a share of it
 * @param blocks the blocks of lines behind it
 */
record Average(double log, double relativeError, int blocks) {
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
    double error = Math.sqrt(squares / (estimates.length * (estimates.length - 1)));
    return new Average(logUnit + Math.log(mean), error, blocks);
  }

  double value() {
    return Math.exp(log);
  }
}
