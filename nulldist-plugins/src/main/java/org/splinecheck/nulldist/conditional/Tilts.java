package org.splinecheck.nulldist.conditional;

import java.util.ArrayList;
import java.util.List;
import org.splinecheck.nulldist.importance.NormalTilt;
import org.splinecheck.spi.Spectrum;

/**
 * The tilts towards some evenly spread slices of an event. They show where its probability lies,
 * and which z² it turns on.
 */
final class Tilts {
  /** A tilt need not sit exactly on its saddlepoint. */
  static final double BALANCE = 0.05;

  private static final int MOST = 10;

  final List<NormalTilt> possible = new ArrayList<>();

  /** The rough log probability of the likeliest of these slices, and of each. */
  final double logHeight;

  final List<Double> logProbabilities = new ArrayList<>();

  private final List<double[]> coefficients = new ArrayList<>();
  private final Spectrum spectrum;

  Tilts(double[][] slices, double[] rates, double offset, Spectrum spectrum) {
    this.spectrum = spectrum;
    int count = Math.min(MOST, slices.length);
    double height = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      int j = (int) ((i + 0.5) * slices.length / count);
      double shift = offset * rates[j];
      double[] a = new double[spectrum.rank()];
      for (int k = 0; k < a.length; k++) {
        a[k] = (slices[j][k] - shift) / (1 + shift);
      }
      NormalTilt tilt = NormalTilt.towards(a, spectrum.remainderDf(), BALANCE);
      double log = tilt.roughLogProbability();
      if (Double.isFinite(log)) {
        possible.add(tilt);
        logProbabilities.add(log);
        coefficients.add(a);
        height = Math.max(height, log);
      }
    }
    logHeight = height;
  }

  /**
   * Returns the size of head that leaves least of the slices' variance across the lines. It is even
   * if it can be, since the tail on a line is then elementary.
   */
  int head() {
    int contrasts = spectrum.contrasts();
    double[] left = new double[Math.min(spectrum.rank() + 1, contrasts)];
    for (int j = 0; j < possible.size(); j++) {
      NormalTilt tilt = possible.get(j);
      double[] a = coefficients.get(j);
      double weight = Math.exp(0.5 * (logProbabilities.get(j) - logHeight));
      double sum = 0;
      for (int m = 2; m < left.length; m += 2) {
        sum += a[m - 2] / tilt.precisions()[m - 2] + a[m - 1] / tilt.precisions()[m - 1];
        double along = sum / tilt.deviation();
        double across = 1 - 2 * along * along * contrasts / ((double) m * (contrasts - m));
        left[m] += weight * across * across;
      }
    }
    int best = 1;
    for (int m = 2; m < left.length; m += 2) {
      best = m == 2 || left[m] < left[best] ? m : best;
    }
    return best;
  }

  /**
   * Returns the k at which lumps start. To give a lump its mean coefficient changes the probability
   * of a slice by a share of about Σ(Δp/p)²/4, where Δp are the precisions less their mean.
   *
   * @param tolerance the most that this may be for one lump, as a share of the event's probability
   */
  boolean[] lumpStarts(double tolerance) {
    boolean[] starts = new boolean[spectrum.rank()];
    double[] allowed = new double[possible.size()];
    double[] strengths = new double[allowed.length];
    for (int j = 0; j < allowed.length; j++) {
      // A slice that needs no tilt here does need one at a higher score.
      strengths[j] = Math.max(possible.get(j).twoTheta(), 2 / possible.get(j).deviation());
      // The slices between two of these may be as likely as the likelier.
      double log = logProbabilities.get(j);
      log = Math.max(log, logProbabilities.get(Math.max(0, j - 1)));
      log = Math.max(log, logProbabilities.get(Math.min(allowed.length - 1, j + 1)));
      allowed[j] = 4 * tolerance * Math.exp(Math.min(10, logHeight - log));
    }
    double[] sums = new double[allowed.length];
    double[] squares = new double[allowed.length];
    for (int k = 1, first = 0; k < starts.length; k++) {
      starts[k] = allowed.length == 0;
      for (int j = 0; j < allowed.length && !starts[k]; j++) {
        double[] a = coefficients.get(j);
        double change = strengths[j] * (a[first] - a[k]) / possible.get(j).precisions()[first];
        sums[j] = (k == first + 1 ? 0 : sums[j]) + change;
        squares[j] = (k == first + 1 ? 0 : squares[j]) + change * change;
        starts[k] = squares[j] - sums[j] * sums[j] / (k - first + 1) > allowed[j];
      }
      first = starts[k] ? k : first;
    }
    return starts;
  }
}
