package org.splinecheck.nulldist.simulation;

import java.util.List;
import org.splinecheck.api.ComputationException;
import org.splinecheck.spi.Score;

/** A source of data sets under the null. */
public interface Draws {
  /** Returns the number of draws in a block, which divides 512. */
  int blockSize();

  /** Returns the most draws that are worth making when the user has not said how many. */
  int limit();

  /** Returns working space for one thread, able to give these scores. */
  Batch batch(List<Score> scores);

  /** One block of draws at a time. */
  interface Batch {
    /** Makes the draws of a block. */
    void draw(int block);

    /** Returns a score of each draw, in an array that the next call may reuse. */
    double[] scores(Score score);

    /** Returns how many of the first {@code size} draws reach a threshold. */
    default int count(Threshold threshold, int size) {
      return SimulatedScores.countFrom(threshold.value(), scores(threshold.score()), size);
    }
  }

  /** Returns a score, having made sure that it is a number. */
  static double checked(double score) {
    if (Double.isNaN(score)) {
      throw new ComputationException(
          "A statistic was not a number on a simulated data set, so it has no p-value. Use"
              + " another test.");
    }
    return score;
  }
}
