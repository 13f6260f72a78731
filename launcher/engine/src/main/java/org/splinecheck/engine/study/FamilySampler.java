package org.splinecheck.engine.study;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hipparchus.random.RandomDataGenerator;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.ResponseFamily;
import org.splinecheck.spi.Family;

/** Draws one cell's responses from a family, with the truth as their mean. */
final class FamilySampler implements Sampler {
  private final String name;
  private final double[] means;
  private final double[] weights;
  private final double dispersion;
  private Family.Sampler @Nullable [] rows;

  FamilySampler(Noise.OfFamily noise, Scope scope, double[] means) {
    name = noise.family();
    this.means = means;
    weights = scope.values("weights", noise.weights(), Scope.Range.POSITIVE);
    dispersion = scope.value("dispersion", noise.dispersion(), Scope.Range.POSITIVE);
  }

  @Override
  public boolean drawsResponses() {
    return true;
  }

  @Override
  public void fill(double[] responses, RandomDataGenerator random, Context context) {
    if (rows == null) {
      rows =
          prepare(
              context
                  .specification()
                  .with("family", List.of(name))
                  .find(OptionKey.FAMILY)
                  .orElseThrow());
    }
    RandomGenerator stream = new SplittableRandom(random.nextLong());
    boolean counts = context.specification().outcomes().isPresent();
    for (int row = 0; row < responses.length; row++) {
      double response = rows[row].draw(stream);
      responses[row] = counts ? Math.rint(weights[row] * response) : response;
    }
  }

  private Family.Sampler[] prepare(ResponseFamily choice) {
    Family family = choice.family();
    if (family.isDispersionKnown() && dispersion != 1) {
      throw new InputException(
          "The dispersion of "
              + choice.name()
              + " is 1. For counts that vary more, draw from negative-binomial with a theta.");
    }
    Family.Sampler[] samplers = new Family.Sampler[means.length];
    for (int row = 0; row < samplers.length; row++) {
      double mean = means[row];
      double precision = weights[row] / dispersion;
      if (!(family.variance(mean) >= 0)) {
        throw new InputException(
            "The truth is "
                + Scope.plain(mean)
                + " in row "
                + (row + 1)
                + ", which is no mean of "
                + choice.name()
                + ". It is the mean itself: write plogis(...) or exp(...) around a linear predictor.");
      } else if (family.isProportion() && Math.abs(precision - Math.rint(precision)) > 1e-9) {
        throw new InputException(
            "The trials of a proportion, its weights over its dispersion, must be whole, not "
                + Scope.plain(precision)
                + ".");
      }
      samplers[row] =
          family.variance(mean) == 0
              ? random -> mean
              : family
                  .sampler(mean, precision)
                  .orElseThrow(
                      () ->
                          new InputException(
                              "The family "
                                  + choice.name()
                                  + " cannot draw responses. Use other noise."));
    }
    return samplers;
  }
}
