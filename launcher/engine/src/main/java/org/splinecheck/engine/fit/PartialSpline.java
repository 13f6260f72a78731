package org.splinecheck.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.formula.BoundModel;
import org.splinecheck.engine.formula.Estimand;
import org.splinecheck.engine.nullfit.Expansion;
import org.splinecheck.engine.reduction.Reduction;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;

/**
 * The coefficients of the model's terms S that U does not span, with the spline in the model (Wahba
 * 1990, section 6.2). With M = I - A₀, where A₀ is the spline's own smoother, the partial-spline
 * estimate is (S'MS)⁻¹S'My, with variance σ²(S'MS)⁻¹S'M²S(S'MS)⁻¹, and the Denby-Speckman estimate
 * is (S'M²S)⁻¹S'M²y.
 */
public final class PartialSpline {
  private PartialSpline() {}

  /** Returns the coefficients. */
  public static List<Fit.PartialCoefficient> coefficients(Smoother smoother, BoundModel model) {
    Observed observed = smoother.observed();
    ReducedDesign design = observed.design();
    if (design.reduction().fixed().rank() == design.basis().basis().unpenalizedSize()) {
      return List.of();
    }
    if (design.model().absorbs()) {
      return AbsorbedSpline.coefficients(smoother, model);
    }
    Reduction spline = design.reductionWithoutModel();
    Expansion expansion = design.expansion();
    double[] theta = expansion.theta();
    List<Integer> kept = design.model().kept();
    IntFunction<double[]> column =
        j -> design.whitening().apply(expansion.mean().derivative(theta, kept.get(j)));
    int offset = design.basis().basis().unpenalizedSize();
    Span joint = spline.fixed().extend(kept.size(), column, Span.SPANNED);
    List<Integer> terms =
        joint.kept().stream().filter(j -> j >= offset).map(j -> j - offset).toList();
    Set<Integer> confounded = confounded(joint, terms, kept.size(), column);

    // With H = M^(1/2), both estimates are least squares: of Hy on HS, and of My on MS.
    double[] y = design.whitening().apply(observed.response().clone());
    UnaryOperator<double[]> half = root(spline, smoother.gamma());
    Span partial = Span.EMPTY.extend(terms.size(), j -> half.apply(column.apply(terms.get(j))), 0);
    double[] alongPartial = partial.remove(half.apply(y).clone());
    double[][] smoothed =
        IntStream.range(0, partial.rank())
            .mapToObj(j -> half.apply(partial.direction(j).clone()))
            .toArray(double[][]::new);
    Span speckman = Span.EMPTY.extend(smoothed.length, j -> smoothed[j].clone(), 0);
    double[] speckmanAlongPartial = speckman.coefficients(speckman.remove(half.apply(y)));

    IntFunction<Estimand> estimands = model.coefficients(theta, kept);
    List<Fit.PartialCoefficient> coefficients = new ArrayList<>();
    for (int term : terms.stream().filter(each -> !confounded.contains(each)).toList()) {
      Estimand estimand = estimands.apply(kept.get(term));
      double[] contrast = estimand.gradient();
      double[] along =
          partial.rowOfQ(terms.stream().mapToDouble(other -> contrast[kept.get(other)]).toArray());
      double[] weights = Vectors.combine(along, smoothed);
      double start = estimand.value();
      coefficients.add(
          new Fit.PartialCoefficient(
              estimand.name(),
              start + Vectors.dot(along, alongPartial),
              Math.sqrt(smoother.variance()) * Span.length(weights),
              start + Vectors.dot(along, speckmanAlongPartial)));
    }
    return List.copyOf(coefficients);
  }

  /**
   * Returns the terms that make up part of U together with others, as the two plateaus of a
   * logistic curve make up a constant. Beside the spline only their difference has an estimate.
   */
  private static Set<Integer> confounded(
      Span joint, List<Integer> terms, int columns, IntFunction<double[]> column) {
    Set<Integer> confounded = new HashSet<>();
    double[] lengths = terms.stream().map(column::apply).mapToDouble(Span::length).toArray();
    for (int other = 0; other < columns; other++) {
      if (!terms.contains(other)) {
        double[] coordinates = joint.remove(column.apply(other));
        double[] shares = joint.coefficients(coordinates);
        double length = Span.length(coordinates);
        for (int i = 0; i < lengths.length; i++) {
          if (Math.abs(shares[joint.rank() - lengths.length + i]) * lengths[i] > 1e-4 * length) {
            confounded.add(terms.get(i));
          }
        }
      }
    }
    return confounded;
  }

  /** Returns H = P - Γ·diag(1 - √s)·Γ', which works in place. */
  private static UnaryOperator<double[]> root(Reduction spline, double gamma) {
    double[] taken =
        Arrays.stream(spline.eigenvalues()).map(mu -> 1 - 1 / Math.sqrt(1 + gamma * mu)).toArray();
    return vector -> {
      spline.fixed().remove(vector);
      if (gamma > 0) {
        Vectors.addTo(vector, -1, spline.expand(Smoother.times(taken, spline.reduce(vector).z())));
      }
      return vector;
    };
  }
}
