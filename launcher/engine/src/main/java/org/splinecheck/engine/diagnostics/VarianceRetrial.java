package org.splinecheck.engine.diagnostics;

import java.util.Optional;
import java.util.function.Supplier;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.PValue;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.scan.Scan;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.ErrorCovariance;

/** Tries a rejection again with the variance modelled. */
record VarianceRetrial(Retrial retrial, Departure departure) {
  /** A p-value below this share of the level would stay below the level under a bootstrap. */
  private static final double CLEAR = 1e-4;

  /**
   * Taking the modelled weights as known overstates the evidence a little, and costs a hundredth of
   * a bootstrap. So that is run only where a doubt is possible and the rejection is close.
   */
  Optional<PValue> p(Choice<ErrorCovariance> errors, boolean mayDoubt) {
    if (!cases().randomTerms().isEmpty()) {
      return besideRandomEffects(errors);
    }
    double alpha = cases().specification().alpha();
    Optional<PValue> quick = underKnown(errors);
    return mayDoubt
            && quick.filter(p -> p.rejectsAt(alpha) && !p.rejectsAt(CLEAR * alpha)).isPresent()
        ? retrial.under(errors)
        : quick;
  }

  private Optional<PValue> underKnown(Choice<ErrorCovariance> errors) {
    Scan scan = retrial.scan();
    Supplier<Cases> weighted =
        () ->
            cases()
                .weighted(
                    scan.examiner()
                        .errors(scan.leader().direction(), scan.plan().deciding(errors))
                        .whitening());
    return cases()
        .specification()
        .builtIn(ErrorModel.IID)
        .flatMap(iid -> retrial.on(weighted, iid));
  }

  /**
   * Models the variance of what the random effects leave, and fits them again with those weights.
   */
  private Optional<PValue> besideRandomEffects(Choice<ErrorCovariance> errors) {
    Supplier<Cases> weighted =
        () -> {
          double[] left =
              cases().weights().undo(departure.examination().observed().residuals().clone());
          Vectors.addTo(left, 1, retrial.scan().examiner().fit().fitted());
          return cases()
              .weighted(
                  retrial
                      .designs()
                      .fit(cases().withResponse(left), errors)
                      .errors(
                          departure.examination().direction(),
                          retrial.scan().plan().deciding(errors))
                      .whitening());
        };
    return retrial.on(weighted, retrial.scan().plan().errors());
  }

  private Cases cases() {
    return departure.cases();
  }
}
