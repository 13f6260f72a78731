package org.splinecheck.kernel.polynomial;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splinecheck.api.InputException;
import org.splinecheck.spi.Alternative;
import org.splinecheck.spi.Covariates;
import org.splinecheck.spi.Kernel;
import org.splinecheck.spi.Options;

/**
 * A curve of its own in each level of a factor: W₁(s, t) = min(s, t) along the first covariate,
 * independently for each value of the second. U holds a constant for each level.
 */
public final class ByLevelKernel implements Kernel {
  private static final int MOST_LEVELS = 100;

  /** The levels share this many functions, so that their number costs no time. */
  private static final int FUNCTIONS = 200;

  private static final int FEWEST_IN_A_LEVEL = 4;

  @Override
  public String name() {
    return "by-level";
  }

  @Override
  public String description() {
    return "A curve along the first covariate for each level of the second";
  }

  @Override
  public Alternative prepare(Covariates covariates, Options options) {
    PolynomialKernel.requireTwo(name(), covariates, "the levels last, as in --smooth dose,batch");
    double[] levels = covariates.distinct(1);
    if (levels.length > MOST_LEVELS) {
      throw new InputException(
          covariates.names().get(1)
              + " has "
              + levels.length
              + " levels, and the by-level kernel takes "
              + MOST_LEVELS
              + ". Test each level alone with --by.");
    }
    double[] x = covariates.values(0);
    double[] level = covariates.values(1);
    DoubleStream.Builder[] points = new DoubleStream.Builder[levels.length];
    Arrays.setAll(points, g -> DoubleStream.builder());
    for (int row = 0; row < x.length; row++) {
      points[Arrays.binarySearch(levels, level[row] + 0.0)].add(x[row]);
    }
    int intervals = Math.max(FEWEST_IN_A_LEVEL, FUNCTIONS / levels.length);
    double[][] breaks = new double[levels.length][];
    boolean reduced = false;
    for (int g = 0; g < breaks.length; g++) {
      double[] distinct = distinct(points[g].build().toArray());
      reduced |= distinct.length > intervals + 1;
      breaks[g] = breaks(distinct, intervals);
    }
    if (Arrays.stream(breaks).allMatch(each -> each.length == 1)) {
      throw new InputException(
          covariates.names().get(0)
              + " does not vary within any level of "
              + covariates.names().get(1)
              + ", so no curve could show there. Use another --kernel.");
    }
    double[] all = covariates.distinct(0);
    return new BrokenLines(levels, breaks, all[all.length - 1] - all[0], reduced);
  }

  private static double[] distinct(double[] values) {
    Arrays.sort(values);
    return IntStream.range(0, values.length)
        .filter(i -> i == 0 || values[i] > values[i - 1])
        .mapToDouble(i -> values[i] + 0.0)
        .toArray();
  }

  private static double[] breaks(double[] distinct, int intervals) {
    double width = distinct[distinct.length - 1] - distinct[0];
    return distinct.length <= intervals + 1
        ? distinct
        : Arrays.stream(Breaks.spread(distinct, intervals))
            .map(t -> distinct[0] + t * width)
            .toArray();
  }
}
