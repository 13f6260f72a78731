package org.splinecheck.engine.nullfit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.specification.ResponseFamily;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Link;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.Whitening;

/**
 * Fits a model by a family's likelihood. A linear formula gives the linear predictor; a curve, like
 * given predictions, gives the mean.
 */
final class FamilyFitter {
  private static final int MOST_ROUNDS = 100;

  private final Cases cases;
  private final ResponseFamily choice;
  private final NullFitter curves;
  private final MeanFunction mean;
  private final Workers workers;

  FamilyFitter(Cases cases, ResponseFamily choice, NullFitter curves) {
    this.cases = cases;
    this.choice = choice;
    this.curves = curves;
    mean = curves.mean();
    workers = new Workers(cases.specification().threads(), (task, done, total) -> {});
  }

  /** Fits from a start, or from none. */
  private interface Step {
    double[] fit(Scoring scoring, double @Nullable [] start);
  }

  ModelSpace space() {
    if (cases.specification().predictions().isPresent()
        && cases.specification().hasRandomEffects()) {
      throw new InputException(
          "Random effects cannot be combined with --predictions. Leave out --cluster and test one row"
              + " of each cluster, or test the errors with a model, as in 'y - p ~ p + (1 | id)'.");
    }
    boolean givesMean = cases.specification().givesMean();
    double[] weights = new double[cases.rows()];
    Arrays.setAll(weights, cases.weights()::weight);
    Link link = givesMean ? Link.IDENTITY : choice.link();
    Scoring scoring = new Scoring(choice.family(), link, cases.response(), weights);
    double margin =
        mean.parameters().isEmpty() ? Certainties.margin(cases, choice) : LinkedMean.TOUCHING;
    Step step =
        curves.isLinear()
            ? new Irls(mean, cases.data(), workers)::fit
            : new CurveLikelihood(cases, choice.name(), curves)::fit;
    double[] theta = step.fit(scoring, null);
    for (int round = 0; !scoring.family().parameters().isEmpty(); round++) {
      Family before = scoring.family();
      double[] means = mean.values(theta);
      Arrays.setAll(means, row -> LinkedMean.inside(before, link.mean(means[row]), margin));
      scoring = scoring.with(before.estimated(scoring.responses(), means, weights));
      if (agree(before, scoring.family(), scoring.centre())) {
        break;
      } else if (round == MOST_ROUNDS) {
        throw new ComputationException(
            "The estimate of "
                + String.join(", ", before.parameters().keySet())
                + " did not converge. Give it as an option of the family, or use a quasi family.");
      }
      theta = step.fit(scoring, theta);
    }
    // The tests never fit a family's curve again, so its tangent plane serves any other response.
    Expansion expansion =
        givesMean
            ? new Expansion(
                new LinkedMean(mean, scoring.family(), choice.link(), margin),
                theta,
                theta.length == 0 ? null : (response, whitening, start) -> start)
            : new Expansion(mean, theta, null);
    Linearization family = new Linearization(choice, scoring, expansion);
    refuseImpossible(family);
    Whitening whitening = family.whitening();
    return new ModelSpace(expansion, whitening, ModelSpace.of(expansion, whitening).span(), family);
  }

  /** A parameter may run off to infinity, so two estimates are compared by their variances. */
  private static boolean agree(Family one, Family other, double mean) {
    return Math.abs(one.variance(mean) / other.variance(mean) - 1) < 1e-9;
  }

  private void refuseImpossible(Linearization family) {
    for (int row = 0; row < cases.rows(); row++) {
      if (!(family.family().variance(family.means()[row]) > 0)
          || !Double.isFinite(family.workingResponse()[row])) {
        throw new InputException(
            "On "
                + cases.data().where(row)
                + " the model gives a mean that the family "
                + choice.name()
                + " with the "
                + choice.link().name()
                + " link cannot have. Use another link or another model.");
      }
    }
  }
}
