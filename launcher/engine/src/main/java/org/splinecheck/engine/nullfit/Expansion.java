package org.splinecheck.engine.nullfit;

import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.Whitening;

/**
 * A mean function expanded at a point: its Jacobian there is X.
 *
 * @param mean the function
 * @param theta the point
 * @param refitter for a nonlinear curve, finds the point for another response, from this one
 */
public record Expansion(MeanFunction mean, double[] theta, @Nullable Refitter refitter) {
  /** Fits a curve again. */
  @FunctionalInterface
  public interface Refitter {
    /** Returns the least-squares parameters. */
    double[] fit(double[] response, Whitening whitening, double[] start);
  }

  /** Returns whether the mean is linear, so that the expansion is the same for every response. */
  public boolean isLinear() {
    return refitter == null;
  }

  /** Returns the response less the mean at the point; it may be the response's own array. */
  public double[] workingResponse(double[] response) {
    double[] working = mean.values(theta);
    if (Vectors.dot(working, working) == 0) {
      return response;
    }
    for (int row = 0; row < working.length; row++) {
      working[row] = response[row] - working[row];
    }
    return working;
  }

  /** Returns the expansion at the fit of a response under a whitening. */
  public Expansion refitted(double[] response, Whitening whitening) {
    return refitter == null
        ? this
        : new Expansion(mean, refitter.fit(response, whitening, theta), refitter);
  }
}
