package org.splinecheck.nulldist.conditional;

import org.splinecheck.spi.Supremum;

/** The data with Σ w z² / S of at least a positive score: a region with a single u. */
record RatioRegion(double[] weights, double score) implements Supremum.MovableRegion {
  @Override
  public double lower() {
    return 0;
  }

  @Override
  public double upper() {
    return 0;
  }

  @Override
  public void coefficients(double u, double[] into) {
    for (int k = 0; k < into.length; k++) {
      into[k] = (weights[k] - score) / score;
    }
  }

  @Override
  public double rate(double u) {
    return 1;
  }

  @Override
  public double offset(double other) {
    return (other - score) / score;
  }
}
