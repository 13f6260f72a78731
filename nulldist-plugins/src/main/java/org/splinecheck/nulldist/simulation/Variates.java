package org.splinecheck.nulldist.simulation;

import java.util.Arrays;

/**
 * One random stream: SplitMix64 bits, a ziggurat for normals, and Marsaglia and Tsang's method for
 * χ². Libraries give one normal per call and per 64 bits; filling arrays with squares, two per 64
 * bits, is several times faster, and that is most of the cost of a draw.
 */
public final class Variates {
  private static final long INCREMENT = 0x9e3779b97f4a7c15L;
  private static final int LAYER_BITS = 10;
  private static final int LAYERS = 1 << LAYER_BITS;
  private static final int STEPS = 1 << (32 - LAYER_BITS);

  /** Where the tail starts and the area of a layer, such that 1,024 layers close exactly. */
  private static final double TAIL = 4.038849846109505;

  private static final double AREA = 0.0012263246463530852;

  private static final double[] HALF_STEP = new double[LAYERS];
  private static final int[] INSIDE = new int[LAYERS];
  private static final double[] DENSITY = new double[LAYERS + 1];

  static {
    double edge = TAIL;
    DENSITY[1] = StrictMath.exp(-0.5 * TAIL * TAIL);
    double outer = AREA / DENSITY[1];
    for (int layer = 0; layer < LAYERS; layer++) {
      HALF_STEP[layer] = outer / (2 * STEPS);
      INSIDE[layer] = 2 * (int) (edge / outer * STEPS);
      outer = edge;
      if (layer + 2 <= LAYERS) {
        DENSITY[layer + 2] = layer + 2 == LAYERS ? 1 : DENSITY[layer + 1] + AREA / edge;
        edge = Math.sqrt(-2 * StrictMath.log(DENSITY[layer + 2]));
      }
    }
  }

  private long state;

  /** Creates the stream of one block of one purpose. */
  public Variates(long seed, int purpose, long block) {
    state = mix(mix(mix(seed + INCREMENT) + purpose) + block * INCREMENT);
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Returns 64 random bits. */
  public long bits() {
    state += INCREMENT;
    return mix(state);
  }

  /** Returns a uniform number in (0, 1). */
  public double uniform() {
    return ((bits() >>> 12) + 0.5) * 0x1p-52;
  }

  /** Returns a standard normal. */
  public double normal() {
    long bits = bits();
    return (1 | (bits >> 63)) * halfNormal((int) bits);
  }

  /** Fills an array of even length with χ²₁. */
  public void fillSquares(double[] squares) {
    // The pairs take a run of the stream that is set aside first, so the counter stays in a
    // register.
    long counter = state;
    state += INCREMENT * (squares.length / 2);
    int i = 0;
    while ((i = fillFromCore(squares, i, counter)) < squares.length) {
      long bits = mix(counter + INCREMENT * (i / 2 + 1));
      double first = halfNormal((int) bits);
      double second = halfNormal((int) (bits >>> 32));
      squares[i++] = first * first;
      squares[i++] = second * second;
    }
  }

  /**
   * Fills pairs until one needs the slow path, and returns where. With no call in it, it unrolls.
   */
  private static int fillFromCore(double[] squares, int from, long start) {
    long counter = start + INCREMENT * (from / 2);
    for (int i = from; i < squares.length - 1; i += 2) {
      counter += INCREMENT;
      long bits = mix(counter);
      int low = (int) bits;
      int high = (int) (bits >>> 32);
      if (halves(low) >= INSIDE[low & (LAYERS - 1)]
          || halves(high) >= INSIDE[high & (LAYERS - 1)]) {
        return i;
      }
      double first = halves(low) * HALF_STEP[low & (LAYERS - 1)];
      double second = halves(high) * HALF_STEP[high & (LAYERS - 1)];
      squares[i] = first * first;
      squares[i + 1] = second * second;
    }
    return squares.length;
  }

  /** Returns an odd number of half steps: the middle of one of a layer's steps. */
  private static int halves(int bits) {
    return (bits >>> (LAYER_BITS - 1)) | 1;
  }

  /** Fills an array of even length with χ². */
  public void fillChiSquares(int df, double[] values) {
    if (df == 0) {
      Arrays.fill(values, 0);
    } else if (df == 1) {
      fillSquares(values);
    } else {
      double d = 0.5 * df - 1.0 / 3;
      double c = 1 / Math.sqrt(9 * d);
      for (int i = 0; i < values.length; i++) {
        values[i] = 2 * d * cube(d, c);
      }
    }
  }

  /**
   * Returns χ² on two or more df, given a standard normal. Nearly always it is a smooth function of
   * that normal, so it keeps the evenness of quasi-random points; else it is drawn afresh.
   */
  public double chiSquareNear(int df, double normal) {
    double d = 0.5 * df - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    double root = 1 + c * normal;
    return 2 * d * (accepts(d, c, normal, uniform()) ? root * root * root : cube(d, c));
  }

  private double cube(double d, double c) {
    while (true) {
      long bits = bits();
      double x = (1 | (bits >> 63)) * halfNormal((int) bits);
      double u = (((int) (bits >>> 32) & Integer.MAX_VALUE) + 0.5) * 0x1p-31;
      if (accepts(d, c, x, u)) {
        double root = 1 + c * x;
        return root * root * root;
      }
    }
  }

  private static boolean accepts(double d, double c, double x, double u) {
    double root = 1 + c * x;
    double v = root * root * root;
    // The log acceptance ratio is 3d times the remainder of log(1 + cx) after three terms, so at
    // least -x⁴/(108 d min(1, 1 + cx)). That squeeze tightens with df, unlike the usual one.
    double x2 = x * x;
    return (1 - u) * 108 * d * (1 + 0.5 * c * (x - Math.abs(x))) > x2 * x2
        || (root > 0 && Math.log(u) < 0.5 * x2 + d * (1 - v + Math.log(v)));
  }

  private double halfNormal(int bits) {
    int layer = bits & (LAYERS - 1);
    int halves = halves(bits);
    return halves < INSIDE[layer] ? halves * HALF_STEP[layer] : beyondCore(layer, halves);
  }

  private double beyondCore(int layer, int halves) {
    if (layer == 0) {
      while (true) {
        double excess = -Math.log(uniform()) / TAIL;
        if (-2 * Math.log(uniform()) > excess * excess) {
          return TAIL + excess;
        }
      }
    }
    double x = halves * HALF_STEP[layer];
    double height = DENSITY[layer] + uniform() * (DENSITY[layer + 1] - DENSITY[layer]);
    return height < Math.exp(-0.5 * x * x) ? x : halfNormal((int) bits());
  }
}
