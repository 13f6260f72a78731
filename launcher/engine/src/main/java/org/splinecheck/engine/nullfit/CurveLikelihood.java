package org.splinecheck.engine.nullfit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.spi.MeanFunction;

/**
 * Fits a curve that gives the mean by a family's likelihood.
 *
 * <p>Where a response is on a limit, as that of a control with no deaths is, the best curve often
 * touches the limit. The likelihood has no flat top there, and a fitter cannot converge. Moving
 * such responses a little inside makes a logarithmic barrier, which is lowered until it no longer
 * matters.
 */
final class CurveLikelihood {
  /**
   * A curve that fits by least squares may leave the means that are possible, until it is drawn in.
   */
  private static final double[] SHRINKAGES = {0, 0.1, 0.4};

  /** Shares of the way from a response to its family's starting mean, which is half a trial. */
  private static final double[] BARRIERS = {1, 0.1, 0.01, 0.001};

  /** Beyond this many rows the shares shrink, so that together they never weigh more. */
  private static final double ROWS_MOVED = 10;

  private final Cases cases;
  private final String family;
  private final NullFitter curves;
  private final MeanFunction mean;

  CurveLikelihood(Cases cases, String family, NullFitter curves) {
    this.cases = cases;
    this.family = family;
    this.curves = curves;
    mean = cases.model().mean();
  }

  /** Returns the parameters of greatest likelihood, from a start or from none. */
  double[] fit(Scoring scoring, double @Nullable [] start) {
    if (start != null) {
      return climb(scoring, start);
    }
    DevianceResiduals residuals = new DevianceResiduals(mean, scoring);
    ComputationException failure = null;
    double centre = scoring.centre();
    for (double shrinkage : SHRINKAGES) {
      try {
        double[] rough =
            curves.leastSquares(
                Arrays.stream(cases.response()).map(y -> y + shrinkage * (centre - y)).toArray());
        if (residuals.admits(rough)) {
          return climb(scoring, rough);
        }
      } catch (ComputationException failed) {
        failure = failure == null ? failed : failure;
      }
    }
    try {
      return curves.search(residuals);
    } catch (ComputationException | InputException failed) {
      throw new ComputationException(
          (failure == null ? failed : failure).getMessage()
              + " With the family "
              + family
              + " the curve is the mean, so it must stay "
              + (scoring.family().isProportion() ? "between 0 and 1" : "where a mean can be")
              + ": --bounds can hold it there.",
          failed);
    }
  }

  private double[] climb(Scoring scoring, double[] start) {
    double[] theta = start;
    long onLimit =
        Arrays.stream(scoring.responses()).filter(y -> scoring.family().variance(y) == 0).count();
    if (onLimit > 0) {
      double[] before = start;
      try {
        for (double barrier : BARRIERS) {
          before = theta;
          theta = refit(scoring.inside(barrier * Math.min(1, ROWS_MOVED / onLimit)), theta);
        }
      } catch (ComputationException undetermined) {
        // Moving the responses can take away a feature that the curve needs.
        return refit(scoring, theta);
      }
      if (followsBarrier(scoring, mean.values(before), mean.values(theta))) {
        return theta;
      }
    }
    return refit(scoring, theta);
  }

  private double[] refit(Scoring scoring, double[] start) {
    return curves.refit(new DevianceResiduals(mean, scoring), scoring.responses(), start);
  }

  /** Returns whether only the barrier keeps some mean off its limit. */
  private static boolean followsBarrier(Scoring scoring, double[] before, double[] after) {
    double[] y = scoring.responses();
    return IntStream.range(0, y.length)
        .anyMatch(
            row ->
                scoring.family().variance(y[row]) == 0
                    && Math.abs(after[row] - y[row]) < 0.5 * Math.abs(before[row] - y[row]));
  }
}
