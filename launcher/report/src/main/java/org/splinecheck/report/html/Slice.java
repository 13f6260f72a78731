package org.splinecheck.report.html;

import java.util.Arrays;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;

/**
 * The fits along one covariate, with the others at the baseline.
 *
 * @param grid the covariate's values, in order, at which the curves were evaluated
 */
record Slice(Baseline baseline, Covariate covariate, double[] grid, FittedCurves curves) {
  static Slice of(Baseline baseline, Covariate covariate) {
    try {
      return at(baseline, covariate, covariate.grid());
    } catch (InputException undefinedBetween) {
      // A model with factor(x) has no value between the observed ones.
      return at(baseline, covariate, covariate.observed());
    }
  }

  private static Slice at(Baseline baseline, Covariate covariate, double[] grid) {
    FittedCurves curves = baseline.vary(Column.ofNumbers(covariate.name(), grid));
    if (baseline.row().columns().size() > 1
        && !Arrays.stream(curves.departure()).allMatch(Double::isFinite)) {
      throw new InputException(
          "The model has no value for some "
              + covariate.name()
              + " at "
              + baseline.held(covariate.name())
              + ".");
    }
    return new Slice(baseline, covariate, grid, curves);
  }

  /** Returns how much the departure varies along the slice. */
  double swing() {
    return Range.of(curves.departure()).width();
  }

  /**
   * Returns the slice with some rows. If other covariates are held, the rows are partial residuals:
   * each one's residual from the spline fit, added to the slice's curve.
   *
   * @param held the values that are held and that these rows do not share; empty if there are none
   */
  Profile with(Observations seen, int[] rows, String held) {
    double[] x = Values.at(covariate.column().numbers(), rows);
    double[] response = Values.at(seen.response(), rows);
    double[] residuals = Values.at(seen.residuals(), rows);
    double[] departure = curves.departure();
    for (int i = 0; i < rows.length && !held.isEmpty(); i++) {
      double noise = residuals[i] - seen.departures()[rows[i]];
      response[i] = noise + Values.between(grid, curves.fits().spline(), x[i]);
      residuals[i] = noise + Values.between(grid, departure, x[i]);
    }
    return new Profile(
        covariate.axis(), grid, curves, new Profile.Points(rows, x, response, residuals), held);
  }
}
