package org.splinecheck.nulldist.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinecheck.nulldist.importance.NormalTilt;
import org.splinecheck.spi.Spectrum;

/**
 * Lines that head for a rare region: a mixture of the tilts towards its slices, in proportion to
 * their probabilities. Under one tilt with precisions p, the direction of d coordinates has the
 * density Πp^(1/2) (Σ p z²/Σz²)^(-d/2) against the uniform one; a line has that of its head times
 * that of its rest.
 */
final class TiltMixture {
  private static final int SIZE = SobolPoints.SIZE;
  private static final int MOST_TILTS = 12;

  /** The rarer slices get more than their share, so that no weight is very large. */
  private static final double TEMPER = 0.8;

  /** The logarithm of the unit of the weights, which is near the region's probability. */
  final double logUnit;

  final int head;

  private final Spectrum spectrum;
  private final List<NormalTilt> tilts = new ArrayList<>();
  private final double[] cumulative;
  private final double[] logFactors;

  TiltMixture(Slices slices, Spectrum spectrum, double logUnit) {
    this.spectrum = spectrum;
    this.logUnit = logUnit;
    int count = Math.min(MOST_TILTS, slices.size());
    cumulative = new double[count];
    logFactors = new double[count];
    double[] explained = new double[spectrum.rank() + 1];
    double total = 0;
    for (int j = 0; j < count; j++) {
      double[] a = slices.coefficients[j == 0 ? 0 : j * (slices.size() - 1) / (count - 1)];
      NormalTilt tilt = NormalTilt.towards(a, spectrum.remainderDf(), Slices.BALANCE);
      double logShare = TEMPER * (tilt.roughLogProbability() - logUnit);
      double share = Math.exp(logShare);
      if (share > 0) {
        total += share;
        cumulative[tilts.size()] = total;
        // The bound is Πp^(-1/2), with R's terms.
        logFactors[tilts.size()] = logShare - tilt.logBound();
        tilts.add(tilt);
        explain(a, tilt, share, explained);
      }
    }
    for (int j = 0; j < tilts.size(); j++) {
      cumulative[j] /= total;
      logFactors[j] -= Math.log(total);
    }
    head = Sampler.bestHead(explained, spectrum);
  }

  /** Adds, for each size of head, the share of a slice's variance that lies along the lines. */
  private void explain(double[] a, NormalTilt tilt, double weight, double[] explained) {
    double sum = 0;
    for (int m = 1; m <= a.length && m < spectrum.contrasts(); m++) {
      sum += a[m - 1] / tilt.precisions()[m - 1] / tilt.deviation();
      explained[m] += weight * sum * sum * (1.0 / m + 1.0 / (spectrum.contrasts() - m));
    }
  }

  boolean isEmpty() {
    return tilts.isEmpty();
  }

  Lines lines(SobolPoints points) {
    int rank = spectrum.rank();
    double[][] plain = points.squares(rank);
    double[] remainder = points.remainder(spectrum.remainderDf(), rank).clone();
    double[] choices = points.choices();
    double[][] chosen = new double[SIZE][];
    for (int i = 0; i < SIZE; i++) {
      int j = 0;
      while (j + 1 < tilts.size() && cumulative[j] < choices[i]) {
        j++;
      }
      chosen[i] = tilts.get(j).precisions();
      remainder[i] /= 1 + tilts.get(j).twoTheta();
    }
    double[][] squares = new double[rank][SIZE];
    for (int k = 0; k < rank; k++) {
      for (int i = 0; i < SIZE; i++) {
        squares[k][i] = plain[k][i] / chosen[i][k];
      }
    }
    Lines lines = new Lines(squares, rank, remainder, head);
    weigh(lines);
    return lines;
  }

  private void weigh(Lines lines) {
    double[][] terms = new double[tilts.size()][SIZE];
    double[] inRest = new double[SIZE];
    double[] largest = new double[SIZE];
    Arrays.fill(largest, Double.NEGATIVE_INFINITY);
    int rest = spectrum.contrasts() - head;
    for (int j = 0; j < terms.length; j++) {
      double[] term = terms[j];
      lines.means(tilts.get(j).precisions(), 1 + tilts.get(j).twoTheta(), term, inRest);
      for (int i = 0; i < SIZE; i++) {
        term[i] = logFactors[j] - 0.5 * (head * Math.log(term[i]) + rest * Math.log(inRest[i]));
        largest[i] = Math.max(largest[i], term[i]);
      }
    }
    for (int i = 0; i < SIZE; i++) {
      double sum = 0;
      for (double[] term : terms) {
        sum += Math.exp(term[i] - largest[i]);
      }
      lines.logWeights[i] = -logUnit - largest[i] - Math.log(sum);
    }
  }
}
