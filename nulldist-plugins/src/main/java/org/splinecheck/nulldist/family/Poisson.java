package org.splinecheck.nulldist.family;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.special.Gamma;

/** Counts of independent events. */
public final class Poisson extends QuasiPoisson {
  @Override
  public String name() {
    return "poisson";
  }

  @Override
  public String description() {
    return "Counts whose variance is their mean";
  }

  @Override
  public boolean isDispersionKnown() {
    return true;
  }

  @Override
  public Optional<String> objection(double response, double weight) {
    return Counts.objection(response, weight);
  }

  @Override
  public OptionalDouble aic(double[] responses, double[] means, double[] weights) {
    double sum = 0;
    for (int row = 0; row < means.length; row++) {
      double y = responses[row];
      if (!Counts.isWhole(y)) {
        return OptionalDouble.empty();
      }
      sum += weights[row] * (y * Math.log(means[row]) - means[row] - Gamma.logGamma(y + 1));
    }
    return OptionalDouble.of(-2 * sum);
  }
}
