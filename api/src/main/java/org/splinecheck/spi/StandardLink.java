package org.splinecheck.spi;

import java.util.function.DoubleUnaryOperator;

/** A link made of three functions. */
record StandardLink(
    String name,
    DoubleUnaryOperator forward,
    DoubleUnaryOperator backward,
    DoubleUnaryOperator derivative)
    implements Link {
  /** Beyond this η the logistic function would soon round to 1. */
  private static final double LOGIT_LIMIT = 36;

  /** Below this η the square of a mean would soon round to 0. */
  private static final double LOG_LIMIT = -300;

  @Override
  public double predictor(double mean) {
    return forward.applyAsDouble(mean);
  }

  @Override
  public double mean(double predictor) {
    return backward.applyAsDouble(predictor);
  }

  @Override
  public double slope(double predictor) {
    return derivative.applyAsDouble(predictor);
  }

  static double positiveExp(double eta) {
    return Math.exp(Math.max(eta, LOG_LIMIT));
  }

  static double logistic(double eta) {
    return 1 / (1 + Math.exp(-Math.max(-LOGIT_LIMIT, Math.min(LOGIT_LIMIT, eta))));
  }

  static double logisticSlope(double eta) {
    double odds = Math.exp(-Math.min(LOGIT_LIMIT, Math.abs(eta)));
    return odds / ((1 + odds) * (1 + odds));
  }
}
