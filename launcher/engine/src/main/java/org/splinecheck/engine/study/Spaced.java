package org.splinecheck.engine.study;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.random.RandomDataGenerator;
import org.splinecheck.api.InputException;

/** A covariate of n points in a range: evenly spaced, or drawn from beta(a, b). */
public record Spaced(
    String name, int n, double from, double to, boolean isRandom, double a, double b)
    implements CovariateBlock {
  /** Checks the values. */
  public Spaced {
    if (n < 2 || n > Blueprint.MOST_ROWS) {
      throw new InputException(
          "n must be a whole number from 2 to " + Blueprint.MOST_ROWS + ", not " + n + ".");
    }
    if (!(from < to && Double.isFinite(to - from))) {
      throw new InputException(
          name + " runs from " + from + " to " + to + ". Give finite ends, with from below to.");
    }
    if (!(a > 0 && b > 0 && Double.isFinite(a + b))) {
      throw new InputException(
          "The beta shapes of " + name + " must be above 0, not " + a + " and " + b + ".");
    }
  }

  @Override
  public List<String> names() {
    return List.of(name);
  }

  Spaced withN(int points) {
    return new Spaced(name, points, from, to, isRandom, a, b);
  }

  double[] values(RandomDataGenerator random) {
    double[] values = new double[n];
    Arrays.setAll(values, i -> from + (to - from) * share(i, random));
    if (!isRandom) {
      values[n - 1] = to;
    }
    return values;
  }

  private double share(int point, RandomDataGenerator random) {
    if (!isRandom) {
      return point / (n - 1.0);
    }
    return a == 1 && b == 1 ? random.nextDouble() : random.nextBeta(a, b);
  }
}
