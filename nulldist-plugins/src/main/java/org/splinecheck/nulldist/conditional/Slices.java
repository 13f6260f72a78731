package org.splinecheck.nulldist.conditional;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;

/** A region at even steps along a {@link Sweep}. Each slice is one event Σ a z² ≥ R. */
final class Slices {
  final Supremum.Region region;
  final double[][] coefficients;
  final double[] rates;
  final Tilts tilts;

  /** One for each slice but the first and the last. */
  final Arch[] arches;

  private final Spectrum spectrum;
  private final boolean[] lumpStarts;
  private final Map<Integer, Lumps> lumps = new ConcurrentHashMap<>();

  /**
   * Cuts a sweep, ends included.
   *
   * @param offset that of the event which the lumps are to suit
   * @param tolerance the share of its probability that one lump may cost
   * @throws OutOfReach unless the coefficients fall with k. Only then is a line sure to enter the
   *     region once and stay in it
   */
  Slices(Sweep sweep, double step, double offset, double tolerance, Spectrum spectrum) {
    this.spectrum = spectrum;
    region = sweep.region();
    int steps = sweep.steps(step, 2);
    coefficients = new double[steps + 1][spectrum.rank()];
    rates = new double[steps + 1];
    double[] u = new double[steps + 1];
    for (int j = 0; j <= steps; j++) {
      u[j] = sweep.u(j, steps);
      region.coefficients(u[j], coefficients[j]);
      rates[j] = region instanceof Supremum.MovableRegion movable ? movable.rate(u[j]) : 1;
      requireDescent(coefficients[j]);
    }
    arches = new Arch[Math.max(0, steps - 1)];
    for (int j = 1; j < steps; j++) {
      arches[j - 1] = new Arch(u[j] - u[j - 1], u[j + 1] - u[j], sweep.warp().lambda(u[j]));
    }
    tilts = new Tilts(coefficients, rates, offset, spectrum);
    // With one slice a lump saves nothing.
    lumpStarts = tilts.lumpStarts(steps == 0 ? 0 : tolerance);
  }

  private static void requireDescent(double[] a) {
    double rounding = 1e-12 * (Math.abs(a[0]) + Math.abs(a[a.length - 1]));
    for (int k = 1; k < a.length; k++) {
      if (!(a[k] <= a[k - 1] + rounding)) {
        throw new OutOfReach();
      }
    }
  }

  /** Returns the coefficients, cut after a head of this size. */
  Lumps lumps(int size) {
    return lumps.computeIfAbsent(
        size,
        key -> {
          double[] ofRemainder = new double[rates.length];
          Arrays.fill(ofRemainder, -1);
          return new Lumps(coefficients, ofRemainder, lumpStarts, size, spectrum);
        });
  }
}
