package org.splinecheck.nulldist.conditional;

/** Sums over lines, for several events at once and for each scramble apart. */
final class LineSums {
  private static final int SCRAMBLES = SobolSequence.SCRAMBLES;

  /** The probability of each event, and of its part that lies in no earlier one. */
  private final double[][] whole;

  private final double[][] added;

  /** The density on each event's boundary, and on the part of it that lies in no other event. */
  private final double[] boundary;

  private final double[] exposed;
  private int blocks;

  LineSums(int events) {
    whole = new double[events][SCRAMBLES];
    added = new double[events][SCRAMBLES];
    boundary = new double[events];
    exposed = new double[events];
  }

  /** Adds a block: a row of the lines' probabilities for each event, and then one of densities. */
  void add(double[][] rows) {
    blocks++;
    int events = whole.length;
    if (events == 1) {
      for (int i = 0; i < SobolSequence.BLOCK; i++) {
        whole[0][i % SCRAMBLES] += rows[0][i];
        added[0][i % SCRAMBLES] += rows[0][i];
      }
      return;
    }
    for (int i = 0; i < SobolSequence.BLOCK; i++) {
      double union = 0;
      int widest = 0;
      for (int e = 0; e < events; e++) {
        double probability = rows[e][i];
        double greater = Math.max(union, probability);
        whole[e][i % SCRAMBLES] += probability;
        added[e][i % SCRAMBLES] += greater - union;
        boundary[e] += rows[events + e][i];
        widest = probability > union ? e : widest;
        union = greater;
      }
      exposed[widest] += rows[events + widest][i];
    }
  }

  void add(LineSums other) {
    blocks += other.blocks;
    for (int e = 0; e < whole.length; e++) {
      boundary[e] += other.boundary[e];
      exposed[e] += other.exposed[e];
      for (int scramble = 0; scramble < SCRAMBLES; scramble++) {
        whole[e][scramble] += other.whole[e][scramble];
        added[e][scramble] += other.added[e][scramble];
      }
    }
  }

  int blocks() {
    return blocks;
  }

  /** Returns one scramble's estimate of an event's probability. */
  double probability(int event, int scramble) {
    return whole[event][scramble] / linesEach();
  }

  /** Returns one scramble's estimate of what an event adds to the union of those before it. */
  double addition(int event, int scramble) {
    return added[event][scramble] / linesEach();
  }

  /** Returns how much the union of all the events grows with this one's probability. */
  double exposure(int event) {
    return boundary[event] > 0 ? exposed[event] / boundary[event] : 0;
  }

  /** Returns the estimate of an event's probability. */
  Average average(int event, double logUnit) {
    double[] estimates = new double[SCRAMBLES];
    for (int scramble = 0; scramble < SCRAMBLES; scramble++) {
      estimates[scramble] = probability(event, scramble);
    }
    return Average.of(estimates, logUnit, blocks);
  }

  private double linesEach() {
    return (double) blocks * SobolSequence.BLOCK / SCRAMBLES;
  }
}
