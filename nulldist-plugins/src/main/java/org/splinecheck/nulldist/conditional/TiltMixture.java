package org.splinecheck.nulldist.conditional;

import static org.splinecheck.nulldist.conditional.SobolSequence.BLOCK;

import java.util.Arrays;
import java.util.List;
import org.splinecheck.nulldist.importance.NormalTilt;
import org.splinecheck.spi.Spectrum;

/**
 * Lines that head for a rare region: a mixture of the tilts towards its slices, in shares that
 * follow their probabilities. Under one tilt with precisions p, the direction of d coordinates has
 * the density Πp^(1/2) (Σ p z²/Σz²)^(-d/2) against the uniform one; a line has that of its head
 * times that of its rest. The weights are in units of the likeliest slice's probability.
 */
final class TiltMixture {
  /** The rarer slices get more than their share, so that no weight is very large. */
  private static final double TEMPER = 0.8;

  final int head;

  private final Spectrum spectrum;
  private final List<NormalTilt> tilts;
  private final Lumps precisions;
  private final double[] cumulative;
  private final double[] logFactors;

  TiltMixture(Slices slices, Spectrum spectrum) {
    this.spectrum = spectrum;
    head = slices.tilts.head();
    tilts = slices.tilts.possible;
    if (tilts.isEmpty()) {
      throw new OutOfReach();
    }
    cumulative = new double[tilts.size()];
    logFactors = new double[tilts.size()];
    double[][] rows = new double[tilts.size()][];
    double[] ofRemainder = new double[tilts.size()];
    double total = 0;
    for (int j = 0; j < rows.length; j++) {
      double logShare = TEMPER * (slices.tilts.logProbabilities.get(j) - slices.tilts.logHeight);
      total += Math.exp(logShare);
      cumulative[j] = total;
      // The bound is Πp^(-1/2), with R's terms.
      logFactors[j] = logShare + slices.tilts.logHeight - tilts.get(j).logBound();
      rows[j] = tilts.get(j).precisions();
      ofRemainder[j] = 1 + tilts.get(j).twoTheta();
    }
    for (int j = 0; j < rows.length; j++) {
      cumulative[j] /= total;
      logFactors[j] -= Math.log(total);
    }
    boolean[] each = new boolean[spectrum.rank()];
    Arrays.fill(each, true);
    precisions = new Lumps(rows, ofRemainder, each, head, spectrum);
  }

  Lines lines(EvenDraws draws) {
    int rank = spectrum.rank();
    double[][] plain = draws.squares(rank);
    double[] remainder = draws.remainder(spectrum.remainderDf(), rank).clone();
    double[] choices = draws.choices();
    int[] chosen = new int[BLOCK];
    for (int i = 0; i < BLOCK; i++) {
      while (chosen[i] + 1 < cumulative.length && cumulative[chosen[i]] < choices[i]) {
        chosen[i]++;
      }
      remainder[i] /= 1 + tilts.get(chosen[i]).twoTheta();
    }
    double[][] squares = new double[rank][BLOCK];
    double[] variances = new double[tilts.size()];
    for (int k = 0; k < rank; k++) {
      for (int j = 0; j < variances.length; j++) {
        variances[j] = 1 / tilts.get(j).precisions()[k];
      }
      scale(plain[k], variances, chosen, squares[k]);
    }
    return new Lines(squares, remainder, logWeights(new Lines(squares, remainder, null)));
  }

  private static void scale(double[] plain, double[] variances, int[] chosen, double[] scaled) {
    for (int i = 0; i < BLOCK; i++) {
      scaled[i] = plain[i] * variances[chosen[i]];
    }
  }

  private double[] logWeights(Lines lines) {
    double[][] inHead = Scratch.HEADS.rows(tilts.size());
    double[][] inRest = Scratch.RESTS.rows(tilts.size());
    precisions.means(lines, inHead, inRest);
    int rest = spectrum.contrasts() - head;
    double[] terms = new double[tilts.size()];
    double[] logWeights = new double[BLOCK];
    for (int i = 0; i < BLOCK; i++) {
      double largest = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < terms.length; j++) {
        terms[j] =
            logFactors[j] - 0.5 * (head * Math.log(inHead[j][i]) + rest * Math.log(inRest[j][i]));
        largest = terms[j] > largest ? terms[j] : largest;
      }
      double sum = 0;
      for (double term : terms) {
        sum += Math.exp(term - largest);
      }
      logWeights[i] = -largest - Math.log(sum);
    }
    return logWeights;
  }
}
