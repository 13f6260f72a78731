package org.splinecheck.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.splinecheck.engine.Coefficient;
import org.splinecheck.engine.ModelFit;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.formula.BoundModel;
import org.splinecheck.engine.formula.Estimand;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.spi.Whitening;

/** The null model's coefficients, with standard errors from σ²(X'X)⁻¹. */
public final class LeastSquares {
  private final Span span;
  private final double[] coordinates;
  private final double rss;
  private final int df;
  private final boolean isDispersionKnown;
  private final EffectiveDf freedom;

  private LeastSquares(Observed observed, EffectiveDf freedom) {
    this.freedom = freedom;
    span = observed.design().model();
    coordinates = Arrays.copyOf(observed.coordinates(), span.rank());
    rss = Vectors.dot(observed.residuals(), observed.residuals());
    df = observed.design().rows() - span.rank();
    isDispersionKnown = observed.design().spectrum().isDispersionKnown();
  }

  /** Summarises the null model on a response, given the neighbours of its estimated errors. */
  public static ModelFit summarize(Cases cases, Observed observed, List<Whitening> neighbours) {
    LeastSquares fit =
        new LeastSquares(observed, new EffectiveDf(observed, cases.response(), neighbours));
    BoundModel model = cases.model();
    ReducedDesign design = observed.design();
    double[] theta = design.expansion().theta();
    List<Integer> kept = fit.span.kept();
    IntFunction<Estimand> estimands = model.reported(theta, kept);
    List<Coefficient> coefficients = new ArrayList<>();
    for (int j = 0; j < theta.length; j++) {
      Estimand estimand = estimands.apply(j);
      OptionalDouble held =
          model.isHeld(theta, j) ? OptionalDouble.of(estimand.value()) : OptionalDouble.empty();
      coefficients.add(
          kept.contains(j)
              ? fit.estimate(estimand)
              : new Coefficient(estimand.name(), held, OptionalDouble.empty()));
    }
    Goodness goodness = Goodness.of(cases, design, fit.rss);
    return new ModelFit(
        cases.formula(),
        model.responseName(),
        design.expansion().isLinear(),
        fit.rss,
        fit.df,
        List.copyOf(coefficients),
        goodness.aic(),
        goodness.aicc(),
        goodness.rSquared(),
        model.equation(),
        model.derived(theta).stream()
            .map(fit::estimate)
            .filter(each -> each.stdError().orElse(0) > 0)
            .toList());
  }

  private Coefficient estimate(Estimand estimand) {
    double[] along = span.rowOfQ(estimand.gradient());
    double value = estimand.value() + Vectors.dot(along, coordinates);
    double stdError = Span.length(along) * (isDispersionKnown ? 1 : Math.sqrt(rss / df));
    double margin =
        (isDispersionKnown
                ? ToleranceCheck.BAND
                : StudentT.quantile(0.975, freedom.of(estimand.gradient())))
            * stdError;
    return new Coefficient(
        estimand.name(),
        OptionalDouble.of(value),
        OptionalDouble.of(stdError),
        OptionalDouble.of(
            estimand.isPositive() ? value / Math.exp(margin / value) : value - margin),
        OptionalDouble.of(
            estimand.isPositive() ? value * Math.exp(margin / value) : value + margin));
  }
}
