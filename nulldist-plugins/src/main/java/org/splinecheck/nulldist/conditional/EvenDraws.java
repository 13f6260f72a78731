package org.splinecheck.nulldist.conditional;

import static org.splinecheck.nulldist.conditional.SobolSequence.BLOCK;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.special.Erf;
import org.splinecheck.nulldist.simulation.Variates;

/**
 * A block of draws of z² and R from a {@link SobolSequence}. They depend on the seed alone, so all
 * designs share the first blocks.
 *
 * <p>A statistic sees many z² mostly through their sums over octaves of k, and the sequence is most
 * even in its first coordinates. So those give the sums, and later ones share each sum out.
 */
final class EvenDraws {
  /** With fewer z² than this, each has a coordinate to itself. */
  private static final int FEWEST_IN_OCTAVES = 12;

  /** The coordinates: z₁², z₂², and then the sums or the next z², but for these two. */
  private static final int CHOICE = 5;

  private static final int REMAINDER = 7;

  /** The z² from this one on come singly, and the sums before it take this many coordinates. */
  private static final int END_OF_OCTAVES = 128;

  private static final int OCTAVES = 6;

  /** Below this many degrees of freedom, R is a sum of further z². */
  private static final int FEW_DF = 8;

  private static final int SHARED_BLOCKS = 32;
  private static final int MOST_SHARED = 4 * SHARED_BLOCKS;
  private static final int MOST_REMAINDERS = 64;
  private static final Map<Long, EvenDraws> SHARED = new ConcurrentHashMap<>();

  private final long seed;
  private final int block;
  private final boolean inOctaves;
  private final Map<Integer, double[]> remainders = new ConcurrentHashMap<>();
  private volatile double[][] squares = new double[0][];

  private EvenDraws(long seed, int block, boolean inOctaves) {
    this.seed = seed;
    this.block = block;
    this.inOctaves = inOctaves;
  }

  static EvenDraws of(long seed, int block, int rank) {
    boolean inOctaves = rank >= FEWEST_IN_OCTAVES;
    if (block >= SHARED_BLOCKS) {
      return new EvenDraws(seed, block, inOctaves);
    }
    long key = 2 * (seed * SHARED_BLOCKS + block) + (inOctaves ? 1 : 0);
    EvenDraws draws = SHARED.get(key);
    if (draws == null || draws.seed != seed) {
      if (SHARED.size() >= MOST_SHARED) {
        SHARED.clear();
      }
      draws = new EvenDraws(seed, block, inOctaves);
      SHARED.put(key, draws);
    }
    return draws;
  }

  /** Returns at least {@code rank} arrays of independent χ²₁, which must not be changed. */
  double[][] squares(int rank) {
    double[][] known = squares;
    while (known.length < rank) {
      int from = known.length;
      boolean octave = inOctaves && from >= 2 && from < END_OF_OCTAVES;
      known = Arrays.copyOf(known, octave ? 2 * from : from + 1);
      for (int k = from; k < known.length; k++) {
        known[k] = uniforms(inOctaves && k >= 2 ? k + OCTAVES : k);
        for (int i = 0; i < BLOCK; i++) {
          double root = Erf.erfInv(known[k][i]);
          known[k][i] = 2 * root * root;
        }
      }
      if (octave) {
        rescale(known, from, uniforms(1 + Integer.numberOfTrailingZeros(from)));
      }
      squares = known;
    }
    return known;
  }

  /** Gives an octave a new sum, which is independent of the shares in it. */
  private static void rescale(double[][] squares, int from, double[] uniforms) {
    double[] factors = sum(squares, from, 2 * from);
    for (int i = 0; i < BLOCK; i++) {
      factors[i] = 2 * gammaQuantile(from / 2, uniforms[i]) / factors[i];
    }
    for (int k = from; k < 2 * from; k++) {
      for (int i = 0; i < BLOCK; i++) {
        squares[k][i] *= factors[i];
      }
    }
  }

  /** Inverts the upper tail e^(-x) Σ x^i/i!, over i below the shape, by Newton on its logarithm. */
  static double gammaQuantile(int shape, double tail) {
    double root = 1 - 1.0 / (9 * shape) - normalQuantile(tail) / Math.sqrt(9.0 * shape);
    double x = shape * Math.max(1e-3, root * root * root);
    for (int iteration = 0; iteration < 60; iteration++) {
      double term = 1;
      double sum = 1;
      for (int i = 1; i < shape; i++) {
        term *= x / i;
        sum += term;
      }
      double step = (Math.log(sum / tail) - x) * sum / term;
      x += step;
      if (Math.abs(step) < 1e-5 * x) {
        break;
      }
    }
    return x;
  }

  private static double normalQuantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  private static double[] sum(double[][] squares, int from, int to) {
    double[] sums = new double[BLOCK];
    for (int k = from; k < to; k++) {
      for (int i = 0; i < BLOCK; i++) {
        sums[i] += squares[k][i];
      }
    }
    return sums;
  }

  /** Returns a further uniform number for each draw. */
  double[] choices() {
    return SobolSequence.uniforms(seed, block, CHOICE);
  }

  /** Returns χ², independent of the first {@code rank} squares. It must not be changed. */
  double[] remainder(int df, int rank) {
    if (df < FEW_DF) {
      return sum(squares(rank + df), rank, rank + df);
    }
    if (remainders.size() > MOST_REMAINDERS) {
      remainders.clear();
    }
    return remainders.computeIfAbsent(df, this::chiSquares);
  }

  private double[] chiSquares(int df) {
    Variates random = new Variates(seed, 6, block);
    double[] values = SobolSequence.uniforms(seed, block, REMAINDER);
    for (int i = 0; i < BLOCK; i++) {
      values[i] = random.chiSquareNear(df, normalQuantile(values[i]));
    }
    return values;
  }

  /** Returns a coordinate, counting without the two that are set aside. */
  private double[] uniforms(int index) {
    int skipped = index < CHOICE ? 0 : index + 1 < REMAINDER ? 1 : 2;
    return SobolSequence.uniforms(seed, block, index + skipped);
  }
}
