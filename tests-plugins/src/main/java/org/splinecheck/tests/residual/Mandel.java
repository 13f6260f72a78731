package org.splinecheck.tests.residual;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.FRatio;
import org.splinecheck.spi.NotApplicableException;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.Statistic;

/**
 * Mandel's test: the F test, on 1 and n - p - 1 degrees of freedom, for the lowest power of x that
 * the model lacks. Against a straight line that is x².
 */
public final class Mandel implements Statistic {
  private static final int HIGHEST_POWER = 31;

  /** A column is new to the model when more than this share of its length is. */
  private static final double NEW = 1e-8;

  @Override
  public String name() {
    return "mandel";
  }

  @Override
  public String description() {
    return "Mandel's F test for one more power of x";
  }

  @Override
  public boolean coversAddedTerms() {
    return true;
  }

  @Override
  public FRatio prepare(Design design, Options options) {
    if (design.spectrum().isDispersionKnown()) {
      throw new NotApplicableException(
          "mandel does not suit this family, whose variance follows from its mean. Use lmp, or a quasi family.");
    }
    List<String> names = design.smooth().names();
    if (names.size() != 1) {
      throw new NotApplicableException(
          "mandel adds a power of one covariate, and there are "
              + String.join(", ", names)
              + ". Name one with --smooth.");
    }
    int df = design.rows() - design.modelRank() - 1;
    double[] added = nextPower(design);
    if (df < 1 || added.length == 0) {
      throw new NotApplicableException(
          "mandel has no degrees of freedom for one more power of "
              + names.get(0)
              + ". Measure at more values, or test a simpler model.");
    }
    Score ratio =
        observation -> {
          // A curve that is fitted again has other columns.
          double[] direction =
              observation.design().equals(design) ? added : nextPower(observation.design());
          double[] residuals = observation.residuals();
          double along = dot(direction, residuals);
          double rest = 0;
          for (int row = 0; row < direction.length; row++) {
            double left = residuals[row] - along * direction[row];
            rest += left * left;
          }
          return along == 0 ? 0 : df * along * along / rest;
        };
    return new FRatio(ratio, 1, df);
  }

  /** Returns the unit vector that the next power adds to the model, or an empty one. */
  private static double[] nextPower(Design design) {
    double[] x = design.smooth().values(0);
    double[] distinct = design.smooth().distinct(0);
    double low = distinct[0];
    double high = distinct[distinct.length - 1];
    boolean hasConstant = added(design, x, value -> 1).length == 0;
    double[] direction = {};
    for (int k = 1; k <= HIGHEST_POWER && direction.length == 0; k++) {
      int power = k;
      // With all lower powers present, Chebyshev's polynomial adds the same, and does not cancel.
      direction =
          added(
              design,
              x,
              value ->
                  hasConstant
                      ? Math.cos(power * Math.acos(2 * ((value - low) / (high - low)) - 1))
                      : Math.pow(value / Math.max(-low, high), power));
    }
    return direction;
  }

  private static double[] added(Design design, double[] x, DoubleUnaryOperator function) {
    double[] column = design.whitening().apply(Arrays.stream(x).map(function).toArray());
    double before = Math.sqrt(dot(column, column));
    double[] left = design.observe(column).residuals();
    double after = Math.sqrt(dot(left, left));
    return after > NEW * before
        ? Arrays.stream(left).map(value -> value / after).toArray()
        : new double[0];
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
