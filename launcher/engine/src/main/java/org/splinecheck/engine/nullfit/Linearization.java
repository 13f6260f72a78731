package org.splinecheck.engine.nullfit;

import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.specification.ResponseFamily;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.FittedFamily;
import org.splinecheck.spi.Link;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.Whitening;

/**
 * A family's fit, as the weighted linear problem that stands for it. The tests work on the scale of
 * the link, and this takes what they find back to that of the response.
 */
public final class Linearization {
  private final ResponseFamily choice;
  private final FittedFamily fitted;
  private final double[] responses;
  private final @Nullable LinkedMean linked;
  private final double[] slopes;
  private final double[] working;
  private final double[] workingWeights;
  private final double least;
  private final double greatest;

  /** Linearizes at a fit, whose function gives the linear predictor. */
  Linearization(ResponseFamily choice, Scoring scoring, Expansion expansion) {
    this(
        choice,
        scoring,
        expansion.mean() instanceof LinkedMean mean ? mean : null,
        expansion.mean().values(expansion.theta()));
  }

  /** Linearizes at some predictors, whose array becomes the working response. */
  private Linearization(
      ResponseFamily choice, Scoring scoring, @Nullable LinkedMean linked, double[] predictors) {
    this.choice = choice;
    this.linked = linked;
    Family family = scoring.family();
    responses = scoring.responses();
    working = predictors;
    double[] means = new double[working.length];
    slopes = new double[working.length];
    workingWeights = new double[working.length];
    for (int row = 0; row < means.length; row++) {
      means[row] = choice.link().mean(working[row]);
      slopes[row] = choice.link().slope(working[row]);
      working[row] += (responses[row] - means[row]) / slopes[row];
      workingWeights[row] =
          scoring.weights()[row] * slopes[row] / family.variance(means[row]) * slopes[row];
    }
    fitted = new FittedFamily(family, means, scoring.weights(), 1);
    least = family.variance(0) == 0 ? 0 : Double.NEGATIVE_INFINITY;
    greatest = family.variance(1) == 0 ? 1 : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the linearization at a fit of the working response that leaves these whitened
   * residuals. A long step can overshoot on the link's scale or leave the possible means on the
   * response's, so each row takes the shorter of the two.
   */
  public Linearization leaving(double[] residuals) {
    Link link = choice.link();
    double[] predictors = new double[residuals.length];
    for (int row = 0; row < predictors.length; row++) {
      double mean = means()[row];
      double from = working[row] - (responses[row] - mean) / slopes[row];
      double step = working[row] - residuals[row] / Math.sqrt(workingWeights[row]) - from;
      double straight = link.predictor(mean + slopes[row] * step) - from;
      step = straight / step > 0 && straight / step < 1 ? straight : step;
      while (Math.abs(step) > 0 && !isNear(row, from + step)) {
        step = Double.isFinite(step) ? step / 2 : 0;
      }
      predictors[row] = from + step;
    }
    return new Linearization(
        choice, new Scoring(family(), link, responses, weights()), linked, predictors);
  }

  /** Returns whether a predictor gives a mean whose variance has not all but vanished. */
  private boolean isNear(int row, double predictor) {
    double ratio =
        family().variance(choice.link().mean(predictor)) / family().variance(means()[row]);
    return ratio > 0.01 && Double.isFinite(ratio);
  }

  /** Returns the family as it was chosen. */
  public ResponseFamily choice() {
    return choice;
  }

  /** Returns the distribution of the responses, given the rank of the model. */
  public FittedFamily fitted(int rank) {
    if (choice.isDispersionKnown()) {
      return fitted;
    }
    double pearson = 0;
    for (int row = 0; row < responses.length; row++) {
      pearson += Math.pow((responses[row] - means()[row]) / fitted.spread(row), 2);
    }
    return new FittedFamily(
        fitted.family(), means(), fitted.weights(), pearson / (responses.length - rank));
  }

  /** Returns the family, with its own parameters estimated. */
  public Family family() {
    return fitted.family();
  }

  /** Returns the fitted means, which must not be changed. */
  public double[] means() {
    return fitted.means();
  }

  /** Returns the known weights, which must not be changed. */
  public double[] weights() {
    return fitted.weights();
  }

  /** Returns the deviance. */
  public double deviance() {
    double sum = 0;
    for (int row = 0; row < responses.length; row++) {
      sum += weights()[row] * family().deviance(responses[row], means()[row]);
    }
    return sum;
  }

  /** Returns η + (y - μ)/μ'. */
  public double[] workingResponse() {
    return working;
  }

  /** Returns the whitening by wμ'²/V, which turns working residuals into Pearson's up to a sign. */
  public Whitening whitening() {
    return Whitening.ofWeights(workingWeights);
  }

  /** Returns a model's function on the scale of the link. */
  public MeanFunction onLinkScale(MeanFunction model) {
    return linked == null ? model : linked.of(model);
  }

  /**
   * Turns changes in each row's predictor into changes in its mean, in place. The map is linear:
   * the spline is then a weighted average of the plain residuals, which stays right however far off
   * the model is, where the inverse link of one scoring step would overshoot.
   */
  public double[] toResponse(double[] changes) {
    for (int row = 0; row < changes.length; row++) {
      double mean = means()[row];
      changes[row] = Math.max(least - mean, Math.min(greatest - mean, slopes[row] * changes[row]));
    }
    return changes;
  }

  /** Returns the mean at a predictor, after a change that is mapped in the same way. */
  public double moved(double predictor, double change) {
    return possible(choice.link().mean(predictor) + choice.link().slope(predictor) * change);
  }

  /** Returns the nearest value that a mean can have. */
  public double possible(double mean) {
    return Math.max(least, Math.min(greatest, mean));
  }
}
