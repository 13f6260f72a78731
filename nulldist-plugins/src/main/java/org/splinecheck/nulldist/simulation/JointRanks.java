package org.splinecheck.nulldist.simulation;

import java.util.Arrays;
import java.util.List;

/**
 * The null distribution of the least of several p-values, from one set of draws. The data are
 * ranked among the draws on each score, as one more draw, so the level is exact.
 */
final class JointRanks {
  private JointRanks() {}

  /** Returns the estimate, given how many draws reach the data on each score. */
  static Estimate estimate(List<SimulatedScores> samples, long[] hits, int draws) {
    long fewest = Arrays.stream(hits).min().orElseThrow();
    if (fewest == draws) {
      return new Estimate(draws, draws, 1);
    }
    boolean[] extreme = new boolean[draws];
    for (int part = 0; part < hits.length; part++) {
      // Where the data rank lower than on their best score, they push no draw down a place.
      int places = (int) (hits[part] == fewest ? fewest : fewest + 1);
      double cut =
          places < draws ? samples.get(part).fromTop(places, draws) : Double.NEGATIVE_INFINITY;
      double[] values = samples.get(part).values();
      for (int draw = 0; draw < draws; draw++) {
        extreme[draw] |= values[draw] > cut;
      }
    }
    long union = 0;
    for (boolean hit : extreme) {
      union += hit ? 1 : 0;
    }
    // If p = 1 - (1 - m)^c for the least p-value m, the error in m reaches p by this factor.
    double m = (1.0 + fewest) / (2.0 + draws);
    double p = (1.0 + union) / (2.0 + draws);
    double c = Math.min(hits.length, Math.log1p(-p) / Math.log1p(-m));
    return new Estimate(union, draws, Math.max(1, c * c * m * (1 - p) / (p * (1 - m))));
  }

  /** Returns minus the logarithm of each draw's least p-value. */
  static double[] scores(List<SimulatedScores> samples, int draws) {
    double[] scores = new double[draws];
    for (SimulatedScores sample : samples) {
      sample.expectReuse();
      double[] values = sample.values();
      for (int draw = 0; draw < draws; draw++) {
        double score = Math.log(draws / (double) sample.countFrom(values[draw], draws));
        scores[draw] = Math.max(scores[draw], score);
      }
    }
    return scores;
  }
}
