package org.splinecheck.engine.nullfit;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.engine.reduction.Absorption;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.Link;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.Whitening;

/**
 * Fits a linear predictor by iteratively reweighted least squares. The columns are made orthonormal
 * once, so each step needs only one pass and well-conditioned normal equations.
 */
final class Irls {
  private static final int MOST_STEPS = 300;
  private static final int MOST_HALVINGS = 30;

  /** The fit has converged when a step would take less than this share off the deviance. */
  private static final double CONVERGED = 1e-18;

  /** The same, once rounding hides whether a step helps. */
  private static final double STALLED = 1e-10;

  private final MeanFunction predictor;
  private final Table rows;
  private final Workers workers;
  private final double[] offset;
  private final Span columns;

  /** Prepares to fit a function that is linear in its parameters, on some rows. */
  Irls(MeanFunction predictor, Table rows, Workers workers) {
    this.predictor = predictor;
    this.rows = rows;
    this.workers = workers;
    double[] zero = new double[predictor.parameters().size()];
    offset = predictor.values(zero);
    columns = Absorption.span(predictor, zero, Whitening.none());
  }

  private record Point(double[] coordinates, double[] predictors, Scoring.Sums sums) {}

  /**
   * Returns the parameters of greatest likelihood, those that are aliased being 0.
   *
   * @throws ComputationException if there are none
   */
  double[] fit(Scoring scoring, double @Nullable [] start) {
    double[] theta = new double[predictor.parameters().size()];
    if (columns.rank() > 0) {
      Point first = start == null ? start(scoring) : nearest(scoring, predictor.values(start));
      double[] kept = columns.coefficients(climb(scoring, first).coordinates);
      for (int j = 0; j < kept.length; j++) {
        theta[columns.kept().get(j)] = kept[j];
      }
    }
    return theta;
  }

  /** Starts as R does, from the responses themselves; failing that, from their mean. */
  private Point start(Scoring scoring) {
    double[] predictors = new double[offset.length];
    for (int row = 0; row < predictors.length; row++) {
      double mean = scoring.family().start(scoring.responses()[row], scoring.weights()[row]);
      predictors[row] = scoring.link().predictor(mean);
    }
    Optional<Point> first =
        sums(scoring, predictors, offset)
            .step()
            .get()
            .map(coordinates -> at(scoring, coordinates))
            .filter(point -> point.sums.isValid());
    if (first.isPresent()) {
      return first.get();
    }
    Arrays.fill(predictors, scoring.link().predictor(scoring.centre()));
    Point level = nearest(scoring, predictors);
    if (!level.sums.isValid()) {
      throw failure(
          scoring, "could not start: no coefficients were found that give possible means");
    }
    return level;
  }

  private Point nearest(Scoring scoring, double[] predictors) {
    Vectors.addTo(predictors, -1, offset);
    return at(scoring, columns.remove(predictors));
  }

  private Point at(Scoring scoring, double[] coordinates) {
    double[] predictors = along(coordinates, offset.clone());
    return new Point(coordinates, predictors, sums(scoring, predictors, null));
  }

  private Scoring.Sums sums(Scoring scoring, double[] predictors, double @Nullable [] origin) {
    return columns.absorbs()
        ? scoring.absorbing(predictors, origin, columns, predictor)
        : scoring.at(predictors, origin, columns, workers);
  }

  private double[] along(double[] coordinates, double[] sum) {
    columns.addTo(sum, coordinates);
    return sum;
  }

  private Point climb(Scoring scoring, Point start) {
    Point point = start;
    Separation last = null;
    double[] move = new double[offset.length];
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      double[] step = point.sums.step().get().orElse(null);
      if (step == null) {
        break;
      }
      Arrays.fill(move, 0);
      last = new Separation(scoring, point.predictors, along(step, move), step);
      double gain = Vectors.dot(step, point.sums.score());
      boolean converged = gain <= CONVERGED * point.sums.deviance() || last.isRounding();
      Point next = converged ? null : advance(scoring, point, step, gain);
      if (last.holds(next == null)) {
        throw last.refusal(predictor, columns, rows);
      } else if (converged || (next == null && gain <= STALLED * point.sums.deviance())) {
        return point;
      } else if (next == null) {
        break;
      }
      point = next;
    }
    throw last != null && last.holds(true)
        ? last.refusal(predictor, columns, rows)
        : failure(
            scoring, "did not converge: its best means may lie on the edge of what is possible");
  }

  /**
   * Returns the point after as much of a step as helps. Near the top the deviance is too flat to
   * tell, and the score shows whether the step went too far.
   */
  private @Nullable Point advance(Scoring scoring, Point from, double[] step, double gain) {
    double before = from.sums.deviance();
    double share = 1;
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, share /= 2) {
      double[] coordinates = from.coordinates.clone();
      Vectors.addTo(coordinates, share, step);
      Point trial = at(scoring, coordinates);
      double after = trial.sums.deviance();
      boolean helps =
          gain > 1e-6 * before
              ? after < before - 0.1 * share * gain
              : Vectors.dot(trial.sums.score(), step) > -0.5 * gain;
      if (trial.sums.isValid() && helps) {
        return trial;
      }
    }
    return null;
  }

  private static ComputationException failure(Scoring scoring, String what) {
    Link safest =
        scoring.family().isProportion()
            ? scoring.family().links().get(0)
            : scoring.family().links().contains(Link.LOG) ? Link.LOG : scoring.link();
    return new ComputationException(
        "The fit with the "
            + scoring.link().name()
            + " link "
            + what
            + ". Use "
            + (safest.equals(scoring.link()) ? "" : "link=" + safest.name() + ", or ")
            + "a smaller model.");
  }
}
