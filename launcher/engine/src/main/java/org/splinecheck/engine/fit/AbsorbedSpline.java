package org.splinecheck.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.formula.BoundModel;
import org.splinecheck.engine.formula.Estimand;
import org.splinecheck.engine.reduction.Reduction;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;

/**
 * The estimates of {@link PartialSpline} for a model with an absorbed factor, whose columns are too
 * many to make.
 *
 * <p>Both are least squares on y - Zb, for a ridge estimate b from z. The first takes b ~ N(0, γI).
 * As M⁻² = I + 2γΣ + γ²Σ², the second gives b the variance 2γ + γ²μ₀ along each loading of the
 * spline alone, whose eigenvalue is μ₀.
 *
 * <p>Other models do not come here, because z omits what the reduction takes for rounding. For a
 * term so smooth that the basis all but holds it, as x/(2 + x) on 3,000 rows, that moves the first
 * estimate by a thousandth of its standard error, and the ill-determined second by 3%.
 */
final class AbsorbedSpline {
  private final Smoother smoother;
  private final Reduction reduction;
  private final double[][] cross;

  /** The rows of diag(γ√μ s)·V', which takes z to b. */
  private final double[][] gains;

  private final double[] ridge;
  private final double[] speckman;

  private AbsorbedSpline(Smoother smoother) {
    this.smoother = smoother;
    reduction = smoother.observed().design().reduction();
    cross = reduction.fixedCrossProducts();
    double gamma = smoother.gamma();
    double[] mu = smoother.eigenvalues();
    int width = smoother.observed().design().basis().features();
    gains = new double[gamma == 0 ? 0 : mu.length][];
    Arrays.setAll(
        gains,
        k -> scaled(reduction.loadings()[k], gamma * Math.sqrt(mu[k]) / (1 + gamma * mu[k])));
    ridge = gamma == 0 ? new double[width] : Vectors.combine(smoother.observed().z(), gains);
    speckman = gamma == 0 ? ridge : speckman();
  }

  /** Returns the coefficients. */
  static List<Fit.PartialCoefficient> coefficients(Smoother smoother, BoundModel model) {
    ReducedDesign design = smoother.observed().design();
    List<Integer> terms = separable(design);
    if (terms.isEmpty()) {
      return List.of();
    }
    IntFunction<Estimand> estimands =
        model.coefficients(design.expansion().theta(), design.model().kept());
    AbsorbedSpline fit = new AbsorbedSpline(smoother);
    return terms.stream().map(j -> fit.estimate(estimands.apply(j))).toList();
  }

  /**
   * Returns the terms without which the others and U would span less. That leaves out those in U,
   * and those that make up part of it together, as the two plateaus of a logistic curve make up a
   * constant: beside the spline only their difference has an estimate.
   */
  private static List<Integer> separable(ReducedDesign design) {
    Span fixed = design.reduction().fixed();
    int unpenalized = design.basis().basis().unpenalizedSize();

    double[][] inU = new double[unpenalized][];
    Arrays.setAll(
        inU, j -> unit(fixed.remove(design.whitening().apply(design.basis().unpenalized(j)))));
    List<Integer> terms = new ArrayList<>();
    for (int term : design.model().kept().stream().sorted().toList()) {
      double[] alone = new double[design.expansion().theta().length + unpenalized];
      alone[term] = 1;
      // The direction that this term adds to all the other fixed columns.
      double[] own = unit(fixed.rowOfQ(alone));
      if (Span.length(Vectors.apply(inU, own)) <= Span.SPANNED) {
        terms.add(term);
      }
    }
    return terms;
  }

  private double[] speckman() {
    double gamma = smoother.gamma();
    Reduction alone = smoother.observed().design().reductionWithoutModel();
    double[] mu = alone.eigenvalues();
    double[][] prior = new double[mu.length][];
    Arrays.setAll(prior, k -> scaled(alone.loadings()[k], Math.sqrt(gamma * (2 + gamma * mu[k]))));
    return reduction.ridge(prior, smoother.observed().z());
  }

  /** The estimate is a'(Q'y - Q'Zb), and b comes from z, which is independent of Q'y. */
  private Fit.PartialCoefficient estimate(Estimand estimand) {
    int unpenalized = smoother.observed().design().basis().basis().unpenalizedSize();
    double[] gradient = estimand.gradient();
    double[] along =
        reduction.fixed().rowOfQ(Arrays.copyOf(gradient, gradient.length + unpenalized));
    double[] throughSpline = Vectors.combineSparse(along, cross, ridge.length);
    double plain = estimand.value() + Vectors.dot(along, smoother.observed().coordinates());
    return new Fit.PartialCoefficient(
        estimand.name(),
        plain - Vectors.dot(throughSpline, ridge),
        Math.sqrt(smoother.variance())
            * Math.hypot(Span.length(along), Span.length(Vectors.apply(gains, throughSpline))),
        plain - Vectors.dot(throughSpline, speckman));
  }

  private static double[] unit(double[] vector) {
    return scaled(vector, 1 / Math.max(Span.length(vector), Double.MIN_NORMAL));
  }

  private static double[] scaled(double[] vector, double factor) {
    double[] product = new double[vector.length];
    Vectors.addTo(product, factor, vector);
    return product;
  }
}
