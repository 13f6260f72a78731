package org.splinecheck.nulldist.errors.random;

import java.util.ArrayList;
import java.util.List;
import org.splinecheck.nulldist.errors.ProfiledRatio;
import org.splinecheck.spi.ErrorProblem.Likelihood;
import org.splinecheck.spi.SpectralFrame;

/**
 * Estimates Λ beside the spline, and chooses the point between that and the null's estimate by the
 * rule of {@link ProfiledRatio}.
 *
 * <p>The search holds only the spline's leading eigenvectors, and takes more while those that it
 * left out could move the estimate. The tests themselves are made with all of them.
 */
final class BesideSpline {
  private static final int FEWEST_VECTORS = 12;
  private static final int USUAL_VECTORS = 24;

  /** The multiplications that a step may take, at first and at most. */
  private static final double USUAL_EFFORT = 2e6;

  private static final double MOST_EFFORT = 5e7;

  /** The relative error in the profiled ratio that may be left. */
  private static final double TOLERANCE = 1e-3;

  private static final int STEPS = 1 << 20;

  /** Shares of the null's standard deviations at which to look for a second peak. */
  private static final double[] SHARES = {0.6, 0.3, 0.1, 0.01};

  private final RandomDesign design;
  private final SpectralFrame frame;
  private final Lambda underNull;

  /** Takes the best Λ at γ = 0. */
  BesideSpline(RandomDesign design, SpectralFrame frame, Lambda underNull) {
    this.design = design;
    this.frame = frame;
    this.underNull = underNull;
  }

  /** Returns the Λ by which to whiten. */
  Lambda choose() {
    int most = vectors(MOST_EFFORT, 200);
    int used = vectors(USUAL_EFFORT, USUAL_VECTORS);
    Lambda found = underNull;
    while (true) {
      RestrictedLikelihood likelihood = new RestrictedLikelihood(design, frame, used);
      found = peak(likelihood, found);
      if (used >= most
          || leftOut(likelihood.at(found), used) < TOLERANCE * design.fewestClusters()) {
        return between(likelihood, found);
      }
      used = Math.min(most, 2 * used);
    }
  }

  private int vectors(double effort, int limit) {
    int affordable = (int) Math.min(limit, Math.sqrt(effort / design.size()));
    return Math.min(
        frame.eigenvalues().length,
        Math.max(Math.max(FEWEST_VECTORS, affordable), Math.min(limit, frame.fixedRank())));
  }

  /**
   * Bounds what the eigenvectors that were not used would add to the likelihood, or take from it.
   */
  private double leftOut(RestrictedLikelihood.Point point, int used) {
    double[] mu = frame.eigenvalues();
    double[] squares = frame.squares();
    double sum = 0;
    for (int k = used; k < mu.length; k++) {
      double spent = 1 - 1 / (1 + point.gamma() * mu[k]);
      sum += spent * Math.max(1, squares[k] / point.variance());
    }
    return sum;
  }

  /**
   * Where a covariate varies between clusters, a rough curve and a large variance explain the same
   * data, so the likelihood can have two peaks. The search starts from the best of several points
   * at which the spline plays a part.
   */
  private Lambda peak(RestrictedLikelihood likelihood, Lambda earlier) {
    Lambda start = null;
    double highest = Double.NEGATIVE_INFINITY;
    for (Lambda candidate : starts(earlier)) {
      Likelihood there = likelihood.at(candidate).likelihood();
      if (there.ratio() > 0 && there.withSpline() > highest) {
        highest = there.withSpline();
        start = candidate;
      }
    }
    if (start == null) {
      return underNull;
    }
    Lambda found =
        new VarianceSearch(lambda -> likelihood.at(lambda).likelihood().withSpline(), start)
            .polish(
                Math.min(0.2, 2 / Math.sqrt(design.fewestClusters())),
                0.005 / Math.sqrt(design.size()))
            .best();
    double gain =
        likelihood.at(found).likelihood().withSpline()
            - likelihood.at(underNull).likelihood().withSpline();
    return gain > 0 ? found : underNull;
  }

  private List<Lambda> starts(Lambda earlier) {
    List<Lambda> starts = new ArrayList<>(List.of(earlier));
    int terms = design.terms().size();
    for (double share : SHARES) {
      starts.add(underNull.map(entry -> share * underNull.get(entry)));
      for (int t = 0; terms > 1 && t < terms; t++) {
        int term = t;
        starts.add(
            underNull.map(entry -> (entry.term() == term ? share : 1) * underNull.get(entry)));
      }
    }
    return starts;
  }

  private Lambda between(RestrictedLikelihood likelihood, Lambda withSpline) {
    if (withSpline.equals(underNull)) {
      return underNull;
    }
    int step =
        ProfiledRatio.locate(
            at -> likelihood.at(onPath(withSpline, at)).likelihood(), 0, STEPS, TOLERANCE / 3);
    // With many clusters the null's own estimate is often near enough, which spares a reduction.
    return step == 0 ? underNull : onPath(withSpline, step);
  }

  /** The steps shorten near the spline's estimate, whose variances may be far the smaller. */
  private Lambda onPath(Lambda withSpline, int step) {
    return withSpline.toward(underNull, Math.pow(1 - (double) step / STEPS, 2));
  }
}
