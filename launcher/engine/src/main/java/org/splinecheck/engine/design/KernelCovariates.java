package org.splinecheck.engine.design;

import java.util.Arrays;
import java.util.List;
import org.splinecheck.engine.direction.Direction;
import org.splinecheck.engine.nullfit.ModelSpace;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.Covariates;

/** What a kernel is told of the data. */
record KernelCovariates(Direction direction, ModelSpace space) implements Covariates {
  private static final int MOST_POWERS = 4;

  @Override
  public List<String> names() {
    return direction.names();
  }

  @Override
  public double[] values(int covariate) {
    return direction.coordinates().get(covariate).values();
  }

  @Override
  public double[] distinct(int covariate) {
    return direction.coordinates().get(covariate).distinct();
  }

  @Override
  public int spannedPowers() {
    int powers = 0;
    while (powers < Math.min(MOST_POWERS, space.span().rank()) && spans(powers)) {
      powers++;
    }
    return powers;
  }

  private boolean spans(int power) {
    Span model = space.span();
    for (double[] x : direction.values()) {
      Vectors.Range range = Vectors.range(x);
      double[] column = new double[x.length];
      Arrays.fill(column, 1);
      for (int times = 0; times < power; times++) {
        for (int row = 0; row < x.length; row++) {
          column[row] *= 2 * range.share(x[row]) - 1;
        }
      }
      if (model.extend(1, j -> space.whitening().apply(column), Span.SPANNED).rank()
          > model.rank()) {
        return false;
      }
    }
    return true;
  }
}
