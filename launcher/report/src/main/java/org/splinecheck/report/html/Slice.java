package org.splinecheck.report.html;

import java.util.Arrays;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.Fit;

/**
 * The fits along one covariate, with the others at the baseline.
 *
 * @param grid the covariate's values, in order, at which the curves were evaluated
 */
record Slice(Baseline baseline, Covariate covariate, double[] grid, FittedCurves curves) {
  /** The rows as they are drawn, beside the fits and beside the departure. */
  record Points(double[] response, double[] residuals) {}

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

  /** Returns whether other covariates are held, so that the rows have to be adjusted. */
  boolean isPartial() {
    return baseline.row().columns().size() > 1;
  }

  /** Returns how much the departure varies along the slice. */
  double swing() {
    return Range.of(curves.departure()).width();
  }

  /**
   * Returns the rows. With other covariates they are partial residuals: each row's residual from
   * the spline fit, added to the slice's curve at that row.
   */
  Points points() {
    Fit fit = baseline.fit();
    if (!isPartial()) {
      return new Points(fit.response(), fit.residuals());
    }
    double[] x = covariate.column().numbers();
    double[] residuals = fit.residuals();
    double[] atRows = fit.departures();
    double[] departure = curves.departure();
    double[] response = new double[x.length];
    for (int row = 0; row < x.length; row++) {
      double noise = residuals[row] - atRows[row];
      response[row] = noise + between(curves.fits().spline(), x[row]);
      residuals[row] = noise + between(departure, x[row]);
    }
    return new Points(response, residuals);
  }

  private double between(double[] curve, double x) {
    int found = Arrays.binarySearch(grid, x + 0.0);
    if (found >= 0) {
      return curve[found];
    }
    int above = -found - 1;
    double share = (x - grid[above - 1]) / (grid[above] - grid[above - 1]);
    return curve[above - 1] + share * (curve[above] - curve[above - 1]);
  }
}
