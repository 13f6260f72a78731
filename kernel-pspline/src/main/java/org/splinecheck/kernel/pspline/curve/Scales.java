package org.splinecheck.kernel.pspline.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.splinecheck.spi.FitProblem;
import org.splinecheck.spi.ParameterSpace;

/**
 * Draws values that a parameter of unknown meaning might have: a place among the covariate's
 * values, a width, a rate or a period on its scale, a pure number, or some product of the data's
 * units.
 */
final class Scales {
  /** Fixed, so that a fit never depends on the run. */
  private static final long SEED = 1;

  private final SplittableRandom random = new SplittableRandom(SEED);
  private final Axis[] covariates;
  private final Axis response;
  private final int rows;
  private final ParameterSpace space;

  /** For each parameter, the sizes that the formula suggests and the usual draws would miss. */
  private final List<List<Double>> magnitudes = new ArrayList<>();

  /** Only the ends are kept, so that the draws do not depend on the order of the rows. */
  private record Axis(double min, double max) {
    static Axis of(double[] values) {
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      for (double value : values) {
        min = Math.min(min, value);
        max = Math.max(max, value);
      }
      return new Axis(min, max);
    }

    double size() {
      return min == 0 && max == 0 ? 1 : Math.max(-min, max);
    }

    double range() {
      return max > min ? max - min : size();
    }
  }

  Scales(FitProblem problem) {
    List<double[]> columns = problem.covariates();
    covariates = new Axis[Math.max(1, columns.size())];
    for (int c = 0; c < covariates.length; c++) {
      covariates[c] = columns.isEmpty() ? new Axis(0, 1) : Axis.of(columns.get(c));
    }
    response = Axis.of(problem.response());
    rows = problem.response().length;
    space = problem.space();
    for (int j = 0; j < problem.function().parameters().size(); j++) {
      magnitudes.add(space.magnitudes(j).stream().filter(this::isUnusual).toList());
    }
  }

  private boolean isUnusual(double size) {
    return Arrays.stream(covariates)
        .flatMapToDouble(x -> DoubleStream.of(1, x.range(), 1 / x.range()))
        .noneMatch(usual -> Math.abs(Math.log10(size / usual)) < 1);
  }

  /** Returns a whole number below a bound. */
  int pick(int bound) {
    return random.nextInt(bound);
  }

  /** Returns a value for a parameter, within its limits if a few tries can find one. */
  double draw(int parameter) {
    double low = space.low(parameter);
    double high = space.high(parameter);
    if (low < high && Double.isFinite(high - low) && pick(2) == 0) {
      return random.nextDouble(low, high);
    }
    List<Double> sizes = magnitudes.get(parameter);
    double value = 0;
    for (int tries = 0; tries < 10; tries++) {
      value =
          sizes.isEmpty() || pick(3) == 0
              ? draw()
              : (pick(10) < 7 ? 1 : -1) * decades(-1.5, 1.5) * sizes.get(pick(sizes.size()));
      if (value >= low && value <= high) {
        return value;
      }
    }
    return value < low ? low + Math.abs(value) : high - Math.abs(value);
  }

  /** Returns a value of almost any size. */
  double wild() {
    return (pick(2) * 2 - 1) * decades(-40, 40);
  }

  private double draw() {
    Axis x = covariates[pick(covariates.length)];
    double sign = pick(10) < 7 ? 1 : -1;
    return switch (pick(14)) {
      case 0, 1 -> (pick(6) == 0 ? -1 : 1) * (x.min() + x.range() * random.nextDouble(-0.1, 1.1));
      case 2, 3 -> sign * decades(-1, 2) / x.range();
      case 4, 5 -> sign * decades(-2, 1) * x.range();
      case 6, 7 -> sign * decades(-1, 1);
      case 8 -> sign * decades(-1, 0.5) * response.size();
      case 9 -> sign * decades(-5, 2) * Math.pow(x.size(), pick(2) * 2 - 1);
      case 10 -> sign * decades(-1, 2) * Math.pow(x.size(), pick(6) - 3);
      case 11, 12 -> wave(x);
      default ->
          sign
              * decades(-1.5, 1.5)
              * Math.pow(x.range(), pick(3) - 1)
              * Math.pow(response.size(), pick(3) - 1);
    };
  }

  /** Returns a value within a factor of ten of another. */
  double near(double value) {
    return value * decades(-1, 1);
  }

  /** Returns a frequency or a period, in turns or in radians, that the rows could resolve. */
  private double wave(Axis x) {
    double frequency = random.nextDouble(0.5, 1 + Math.min(rows / 2.0, 100)) / x.range();
    frequency *= pick(2) == 0 ? 1 : 2 * Math.PI;
    return pick(2) == 0 ? frequency : 1 / frequency;
  }

  private double decades(double from, double to) {
    return Math.pow(10, random.nextDouble(from, to));
  }
}
