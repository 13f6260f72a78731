package org.splinecheck.engine.fit;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.design.Observed;
import org.splinecheck.engine.testing.Examination;

/** The spline fit's figures, with the means to evaluate it. */
public record SplineFit(
    double edf,
    double sigma,
    double maxDeparture,
    double maxDeparturePercent,
    Map<String, Double> at,
    List<Fit.PartialCoefficient> coefficients,
    Supplier<Examination> examination)
    implements Fit {

  @Override
  public Table data() {
    return examination.get().cases().data();
  }

  @Override
  public double[] response() {
    return examination.get().cases().response().clone();
  }

  @Override
  public double[] residuals() {
    Observed observed = examination.get().observed();
    return observed.design().whitening().undo(observed.residuals().clone());
  }

  @Override
  public double[] departures() {
    Observed observed = examination.get().observed();
    return observed.design().whitening().undo(new Smoother(observed).departure());
  }

  @Override
  public Prediction predict(Table rows) {
    return new Posterior(
            new Smoother(examination.get().observed()), examination.get().cases().model())
        .predict(rows);
  }
}
