package org.splinecheck.nulldist.family;

import org.hipparchus.special.Erf;
import org.splinecheck.spi.Link;

/** R's links, other than those of {@link Link} itself. */
final class Links {
  /** The least distance of a probability from 0 and 1. */
  private static final double EDGE = Math.ulp(1.0);

  private static final double ROOT_TWO = Math.sqrt(2);

  /** The predictor cannot be negative, or two would share each mean. */
  static final Link SQRT =
      Link.of("sqrt", Math::sqrt, eta -> eta > 0 ? eta * eta : 0, eta -> 2 * eta);

  static final Link PROBIT =
      Link.of(
          "probit",
          mean -> -ROOT_TWO * Erf.erfcInv(2 * Math.max(mean, EDGE)),
          eta -> inside(0.5 * Erf.erfc(-eta / ROOT_TWO)),
          eta -> Math.max(Math.exp(-0.5 * eta * eta) / Math.sqrt(2 * Math.PI), EDGE));

  static final Link CLOGLOG =
      Link.of(
          "cloglog",
          mean -> Math.log(-Math.log1p(-mean)),
          eta -> inside(-Math.expm1(-Math.exp(eta))),
          eta -> Math.max(Math.exp(eta - Math.exp(Math.min(eta, 700))), EDGE));

  static final Link CAUCHIT =
      Link.of(
          "cauchit",
          mean -> -1 / Math.tan(Math.PI * mean),
          eta -> inside(Math.atan2(1, -eta) / Math.PI),
          eta -> Math.max(1 / (Math.PI * (1 + eta * eta)), EDGE * EDGE));

  private Links() {}

  private static double inside(double probability) {
    return Math.max(EDGE, Math.min(1 - EDGE, probability));
  }
}
