package org.splinecheck.nulldist.conditional;

import org.hipparchus.random.SobolSequenceGenerator;
import org.splinecheck.nulldist.simulation.Variates;

/**
 * Independent scrambles of Sobol's sequence, a block at a time: point i of a block belongs to
 * scramble i mod {@link #SCRAMBLES}.
 *
 * <p>The scrambling is Owen's nested one, by a hash in which each bit depends on those above it.
 * Coordinates beyond {@link #DIMENSIONS} reuse the sequence in another order.
 */
final class SobolSequence {
  static final int SCRAMBLES = 16;
  static final int BLOCK = 256;

  private static final int DIMENSIONS = 64;
  private static final int BITS = 30;
  private static final int[][] DIRECTIONS = directions();

  private SobolSequence() {}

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

  /** Returns one coordinate of a block's points, each uniform in (0, 1). */
  static double[] uniforms(long seed, int block, int coordinate) {
    int[] directions = DIRECTIONS[coordinate % DIMENSIONS];
    int round = coordinate / DIMENSIONS;
    Variates keys = new Variates(seed, 4, coordinate);
    Variates orders = new Variates(seed, 5, round);
    double[] values = new double[BLOCK];
    for (int scramble = 0; scramble < SCRAMBLES; scramble++) {
      long key = keys.bits();
      long order = orders.bits();
      for (int i = 0; i < BLOCK / SCRAMBLES; i++) {
        int index = block * (BLOCK / SCRAMBLES) + i;
        if (round > 0) {
          index = Integer.reverse(nest(Integer.reverse(index), order)) & ((1 << BITS) - 1);
        }
        int reversed = 0;
        for (int bits = index; bits != 0; bits &= bits - 1) {
          reversed ^= directions[Integer.numberOfTrailingZeros(bits)];
        }
        long digits = Integer.toUnsignedLong(Integer.reverse(nest(reversed, key)));
        values[i * SCRAMBLES + scramble] = ((double) digits + 0.5) * 0x1p-32;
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
