package org.splinecheck.tests.residual;

import java.util.Optional;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.Spectrum;

/** As much of a design and a response as a test on residuals may use. */
record Residuals(
    int modelRank,
    ErrorModel errors,
    int[] order,
    int[] replicates,
    double[] weights,
    double[] response,
    double[] residuals)
    implements Design, Observation {

  @Override
  public int rows() {
    return residuals.length;
  }

  @Override
  public double weight(int row) {
    return weights[row];
  }

  @Override
  public Design design() {
    return this;
  }

  @Override
  public Spectrum spectrum() {
    // These tests ask it only whether the dispersion is known.
    return new Spectrum(new double[] {1}, 1, 0);
  }

  @Override
  public double[] leverages() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Optional<double[]> unprojectedEigenvalues() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Observation observe(double[] values) {
    throw new UnsupportedOperationException();
  }

  @Override
  public double[] squares() {
    throw new UnsupportedOperationException();
  }

  @Override
  public double remainder() {
    throw new UnsupportedOperationException();
  }

  @Override
  public double added() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Optional<Observation> refit(double[] values) {
    throw new UnsupportedOperationException();
  }
}
