package org.splinecheck.engine.fit;

import java.util.List;
import java.util.Optional;
import org.splinecheck.engine.CalibrationFit;
import org.splinecheck.engine.FamilyFit;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.nullfit.Linearization;
import org.splinecheck.engine.nullfit.NullFit;
import org.splinecheck.engine.nullfit.Recalibration;
import org.splinecheck.engine.rows.Responses;

/** The figures of a fit under a family, and of given predictions. */
public final class FamilySummary {
  private FamilySummary() {}

  /** Returns the family's figures, if there is one. */
  public static Optional<FamilyFit> family(NullFit fit) {
    return fit.family()
        .map(
            family ->
                new FamilyFit(
                    family.choice().name(),
                    family.choice().link().name(),
                    family.deviance(),
                    fit.space().distribution().orElseThrow().dispersion(),
                    family.choice().isDispersionKnown(),
                    family.family().isProportion(),
                    family.family().parameters(),
                    Responses.success(fit.cases().specification(), fit.cases().data())));
  }

  /** Returns the figures of calibration, if the model is some predictions. */
  public static Optional<CalibrationFit> calibration(Departure departure) {
    NullFit fit = departure.examination().nullFit();
    if (fit.cases().specification().predictions().isEmpty()) {
      return Optional.empty();
    }
    Linearization family = fit.family().orElseThrow();
    double[] outcomes = fit.cases().response();
    double[] predictions = fit.cases().model().mean().values(new double[0]);
    double[] gaps = departure.values();
    double total = 0;
    double brier = 0;
    double gap = 0;
    for (int row = 0; row < outcomes.length; row++) {
      double weight = family.weights()[row];
      double error = outcomes[row] - predictions[row];
      // The trials behind a proportion are each 0 or 1, and scatter about it.
      double within = family.family().isProportion() ? outcomes[row] * (1 - outcomes[row]) : 0;
      total += weight;
      brier += weight * (error * error + within);
      gap += weight * Math.abs(gaps[row]);
    }
    Recalibration lines = new Recalibration(fit, family);
    return Optional.of(
        new CalibrationFit(lines.intercept(), lines.slope(), brier / total, gap / total));
  }

  /** Returns the fits at some rows on the response's scale, given them on that of the link. */
  static Fit.Prediction onResponseScale(Fit.Prediction linked, Linearization family) {
    int n = linked.model().length;
    Fit.Prediction fits =
        new Fit.Prediction(new double[n], new double[n], new double[n], new double[n]);
    for (int row = 0; row < n; row++) {
      double eta = linked.model()[row];
      fits.model()[row] = family.moved(eta, 0);
      fits.linearized()[row] = family.moved(eta, linked.linearized()[row] - eta);
      fits.spline()[row] = family.moved(eta, linked.spline()[row] - eta);
      // The weights are the model's. Where the spline's mean has the larger variance, as beside
      // an overconfident prediction, the responses scatter more than they say.
      double assumed = family.family().variance(fits.model()[row]);
      double found = family.family().variance(fits.spline()[row]);
      fits.stdError()[row] =
          Math.abs(family.choice().link().slope(eta))
              * linked.stdError()[row]
              * (found > assumed && assumed > 0 ? Math.sqrt(found / assumed) : 1);
    }
    return fits;
  }

  /** Returns what to try when a model under a family bends along its linear predictor. */
  static String otherLinks(Linearization family) {
    List<String> others =
        family.family().links().stream()
            .filter(link -> !link.equals(family.choice().link()))
            .limit(2)
            .map(link -> family.choice().name() + ":link=" + link.name())
            .toList();
    return "The effects do not add on the "
        + family.choice().link().name()
        + " scale: "
        + (others.isEmpty() ? "" : "try --family " + String.join(" or ", others) + ", or ")
        + "add the interactions of the strongest terms.";
  }
}
