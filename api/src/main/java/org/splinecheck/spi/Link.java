package org.splinecheck.spi;

import java.util.function.DoubleUnaryOperator;

/** The map from a {@link Family}'s mean μ to the scale η on which a model and a spline add up. */
public interface Link {
  /** η = μ. */
  Link IDENTITY = of("identity", mean -> mean, eta -> eta, eta -> 1);

  /** η = log μ. */
  Link LOG = of("log", Math::log, StandardLink::positiveExp, StandardLink::positiveExp);

  /** η = log(μ/(1 - μ)). */
  Link LOGIT =
      of(
          "logit",
          mean -> Math.log(mean / (1 - mean)),
          StandardLink::logistic,
          StandardLink::logisticSlope);

  /** η = 1/μ. */
  Link INVERSE = of("inverse", mean -> 1 / mean, eta -> 1 / eta, eta -> -1 / (eta * eta));

  /** Returns the link with these three functions, in the order of the methods below. */
  static Link of(
      String name,
      DoubleUnaryOperator predictor,
      DoubleUnaryOperator mean,
      DoubleUnaryOperator slope) {
    return new StandardLink(name, predictor, mean, slope);
  }

  /** Returns the name that users type. */
  String name();

  /** Returns η, given μ. */
  double predictor(double mean);

  /**
   * Returns μ, given η. A mean that only approaches a limit must not be rounded to it, since the
   * variance there is 0.
   */
  double mean(double predictor);

  /** Returns dμ/dη, given η. It is never rounded to 0. */
  double slope(double predictor);
}
