package org.splinecheck.engine.fit;

import java.util.Arrays;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.nullfit.Linearization;
import org.splinecheck.engine.nullfit.ModelSpace;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.SmoothingSearch;
import org.splinecheck.spi.Spectrum;

/**
 * A family's model plus the spline, with the variances that its own means give. The tests take one
 * scoring step from the model, at the model's variances. Where that is far off those are wrong too,
 * and plain noise looks like an excess. So the steps go on, each smoothed for an unknown
 * dispersion, which keeps the spline from chasing a real excess.
 *
 * @param family the linearization at which the last step was taken
 * @param residuals Pearson's, about the spline
 * @param dispersion (Σsz² + R)/N
 * @param spent Σ(1 - s)
 */
public record SettledSpline(
    Linearization family, double[] residuals, double dispersion, double spent) {
  private static final int MOST_STEPS = 8;

  /** The variances have settled when a step would change them by less than this, on average. */
  private static final double SETTLED = 0.02;

  /**
   * Returns the spline after the steps that follow this one, unless that leaves more scatter: at a
   * corner that it cannot follow, its own variances are the wrong ones.
   */
  public SettledSpline settled(ReducedDesign design) {
    SettledSpline spline = this;
    for (int step = 1; step < MOST_STEPS; step++) {
      Linearization next = spline.family.leaving(spline.residuals);
      if (spline.change(next) < SETTLED) {
        break;
      }
      try {
        ReducedDesign again = design.against(ModelSpace.of(design.expansion(), next.whitening()));
        spline = of(again.observeResponse(next.workingResponse()), next);
      } catch (InputException weightless) {
        break;
      }
    }
    return spline.dispersion < dispersion ? spline : this;
  }

  /** Returns one step from a linearization, given its working response, reduced. */
  public static SettledSpline of(Observed observed, Linearization family) {
    Spectrum spectrum = observed.design().spectrum();
    double[] mu = spectrum.eigenvalues();
    int df = spectrum.residualDf();
    double sum = observed.leftOver();
    double gamma =
        df < 2 || !(sum + Arrays.stream(observed.squares()).sum() > 0)
            ? 0
            : SmoothingSearch.gml(new Spectrum(mu, df, spectrum.addedDf()), 0.5)
                .find(observed.squares(), sum)
                .gamma();
    double[] taken = new double[mu.length];
    double spent = 0;
    for (int k = 0; k < mu.length; k++) {
      double kept = 1 / (1 + gamma * mu[k]);
      sum += kept * observed.squares()[k];
      spent += 1 - kept;
      taken[k] = (1 - kept) * observed.z()[k];
    }
    double[] residuals = observed.residuals().clone();
    Vectors.addTo(residuals, -1, observed.departure(taken));
    return new SettledSpline(family, residuals, sum / df, spent);
  }

  /** Returns the mean size of the log ratio of another's variances to these, where the noise is. */
  public double change(Linearization other) {
    double sum = 0;
    for (int row = 0; row < residuals.length; row++) {
      double ratio =
          other.family().variance(other.means()[row])
              / family.family().variance(family.means()[row]);
      sum += residuals[row] * residuals[row] * Math.abs(Math.log(ratio));
    }
    return sum / Math.max(Vectors.dot(residuals, residuals), Double.MIN_NORMAL);
  }
}
