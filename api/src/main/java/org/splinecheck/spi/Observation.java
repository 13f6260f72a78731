package org.splinecheck.spi;

import java.util.Optional;

/** One response on a {@link Design}. Under the null, z is standard normal, up to a scale. */
public interface Observation {
  /** Returns the design. */
  Design design();

  /** Returns z², the squares of the response along the K eigenvectors. */
  double[] squares();

  /** Returns R, the sum of squares that is left, on r degrees of freedom. */
  double remainder();

  /** Returns the sum of squares along the q directions that U adds to X. */
  double added();

  /** Returns the null model's whitened residuals. */
  double[] residuals();

  /** Returns the null model's residuals in the response's own units, in a new array. */
  default double[] rawResiduals() {
    return design().whitening().undo(residuals().clone());
  }

  /** Returns the response before whitening; for a nonlinear curve, what its fit leaves. */
  double[] response();

  /**
   * Adds whitened errors to the null model's fitted values and fits it again. A nonlinear curve
   * then has another design. Empty if that fit fails.
   */
  Optional<Observation> refit(double[] errors);
}
