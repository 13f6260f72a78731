package org.splinecheck.nulldist.conditional;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.special.Erf;
import org.splinecheck.nulldist.simulation.Variates;

/**
 * A block of points from independent scrambles of Sobol's sequence: point i belongs to scramble i
 * mod {@link #SCRAMBLES}. They depend on the seed alone, so every design shares the first blocks.
 *
 * <p>The scrambling is Owen's nested one, by a hash in which each bit depends on those above it
 * (Burley 2020). Coordinates beyond {@link #DIMENSIONS} reuse the sequence in another order.
 */
final class SobolPoints {
  static final int SCRAMBLES = 16;
  static final int SIZE = 256;

  private static final int DIMENSIONS = 64;
  private static final int BITS = 30;
  private static final int[][] DIRECTIONS = directions();

  /** The coordinates that pick a tilt and that give R. The others give z². */
  private static final int CHOICE = 5;

  private static final int REMAINDER = 6;

  /** Below this many degrees of freedom, R is a sum of coordinates of its own. */
  private static final int FEW = 8;

  private static final int SHARED_BLOCKS = 32;
  private static final int MOST_SHARED = 4 * SHARED_BLOCKS;
  private static final int MOST_REMAINDERS = 64;
  private static final Map<Long, SobolPoints> SHARED = new ConcurrentHashMap<>();

  private final long seed;
  private final int block;
  private final Map<Integer, double[]> remainders = new ConcurrentHashMap<>();
  private volatile double[][] squares = new double[0][];

  private SobolPoints(long seed, int block) {
    this.seed = seed;
    this.block = block;
  }

  static SobolPoints of(long seed, int block) {
    if (block >= SHARED_BLOCKS) {
      return new SobolPoints(seed, block);
    }
    long key = seed * SHARED_BLOCKS + block;
    SobolPoints points = SHARED.get(key);
    if (points == null || points.seed != seed) {
      if (SHARED.size() >= MOST_SHARED) {
        SHARED.clear();
      }
      points = new SobolPoints(seed, block);
      SHARED.put(key, points);
    }
    return points;
  }

  /** Returns the direction numbers, with their bits reversed. */
  private static int[][] directions() {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(DIMENSIONS);
    int[][] directions = new int[DIMENSIONS][BITS];
    for (int bit = 0; bit < BITS; bit++) {
      // The generator runs in Gray code, in which this index has the one bit.
      double[] point = sequence.skipTo((2 << bit) - 1);
      for (int d = 0; d < DIMENSIONS; d++) {
        directions[d][bit] = Integer.reverse((int) (long) (point[d] * 0x1p32));
      }
    }
    return directions;
  }

  /** Returns at least {@code rank} arrays of χ²₁, which must not be changed. */
  double[][] squares(int rank) {
    double[][] known = squares;
    if (known.length < rank) {
      int from = known.length;
      known = Arrays.copyOf(known, rank);
      for (int k = from; k < rank; k++) {
        known[k] = uniforms(k < CHOICE ? k : k + 2);
        for (int i = 0; i < SIZE; i++) {
          double root = Erf.erfInv(known[k][i]);
          known[k][i] = 2 * root * root;
        }
      }
      squares = known;
    }
    return known;
  }

  /** Returns a uniform number for each point. */
  double[] choices() {
    return uniforms(CHOICE);
  }

  /** Returns χ², independent of the first {@code rank} squares. It must not be changed. */
  double[] remainder(int df, int rank) {
    if (df < FEW) {
      double[][] all = squares(rank + df);
      double[] sums = new double[SIZE];
      for (int k = rank; k < rank + df; k++) {
        for (int i = 0; i < SIZE; i++) {
          sums[i] += all[k][i];
        }
      }
      return sums;
    }
    if (remainders.size() > MOST_REMAINDERS) {
      remainders.clear();
    }
    return remainders.computeIfAbsent(df, this::chiSquares);
  }

  private double[] chiSquares(int df) {
    Variates random = new Variates(seed, 5, block);
    double[] values = uniforms(REMAINDER);
    for (int i = 0; i < SIZE; i++) {
      values[i] = random.chiSquareNear(df, Math.sqrt(2) * Erf.erfInv(2 * values[i] - 1));
    }
    return values;
  }

  private double[] uniforms(int coordinate) {
    int[] directions = DIRECTIONS[coordinate % DIMENSIONS];
    int round = coordinate / DIMENSIONS;
    Variates keys = new Variates(seed, 4, coordinate);
    Variates orders = new Variates(seed, 6, round);
    double[] values = new double[SIZE];
    for (int scramble = 0; scramble < SCRAMBLES; scramble++) {
      long key = keys.bits();
      long order = orders.bits();
      int index = block * (SIZE / SCRAMBLES);
      for (int i = scramble; i < SIZE; i += SCRAMBLES, index++) {
        int place =
            round == 0 ? index : Integer.reverse(nest(Integer.reverse(index), order)) << 2 >>> 2;
        int reversed = 0;
        for (int bits = place; bits != 0; bits &= bits - 1) {
          reversed ^= directions[Integer.numberOfTrailingZeros(bits)];
        }
        values[i] = (Integer.toUnsignedLong(Integer.reverse(nest(reversed, key))) + 0.5) * 0x1p-32;
      }
    }
    return values;
  }

  /** A permutation in which each bit is flipped, or not, by the key and the bits below it. */
  private static int nest(int bits, long key) {
    int x = bits + (int) key;
    x ^= x * 0x6c50b47c;
    x *= (int) (key >>> 32) | 1;
    x ^= x * 0xb82f1e52;
    x += (int) (key >>> 16);
    x ^= x * 0xc7afe638;
    x ^= x * 0x8d22f6e6;
    return x;
  }
}
