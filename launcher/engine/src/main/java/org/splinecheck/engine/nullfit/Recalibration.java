package org.splinecheck.engine.nullfit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.splinecheck.api.ComputationException;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.MeanFunction;

/** The regressions of outcomes on the link of their predictions. */
public final class Recalibration {
  private final Scoring scoring;
  private final double[] predictors;
  private final NullFit fit;

  /** Prepares them, given the predictions as a fit with no parameters. */
  public Recalibration(NullFit fit, Linearization family) {
    this.fit = fit;
    scoring =
        new Scoring(
            family.family(), family.choice().link(), fit.cases().response(), family.weights());
    predictors = fit.fitted();
  }

  /** Returns the intercept with the slope held at 1, unless the outcomes are all alike. */
  public OptionalDouble intercept() {
    return last(List.of("intercept"));
  }

  /** Returns the slope, unless the predictions separate the outcomes. */
  public OptionalDouble slope() {
    return last(List.of("intercept", "slope")).stream().map(excess -> 1 + excess).findAny();
  }

  private OptionalDouble last(List<String> names) {
    Workers workers = new Workers(fit.cases().specification().threads(), (task, done, total) -> {});
    try {
      double[] theta =
          new Irls(new Line(names, predictors), fit.cases().data(), workers).fit(scoring, null);
      return Vectors.range(predictors).width() > 0 || names.size() == 1
          ? OptionalDouble.of(theta[theta.length - 1])
          : OptionalDouble.empty();
    } catch (ComputationException separated) {
      return OptionalDouble.empty();
    }
  }

  /** The function η + a, or η + a + bη. */
  private record Line(List<String> parameters, double[] predictors) implements MeanFunction {
    @Override
    public double[] values(double[] theta) {
      double slope = theta.length > 1 ? 1 + theta[1] : 1;
      return Arrays.stream(predictors).map(eta -> theta[0] + slope * eta).toArray();
    }

    @Override
    public double[][] jacobian(double[] theta) {
      double[] ones = new double[predictors.length];
      Arrays.fill(ones, 1);
      return Arrays.copyOf(new double[][] {ones, predictors.clone()}, theta.length);
    }
  }
}
