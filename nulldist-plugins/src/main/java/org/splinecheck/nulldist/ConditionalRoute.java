package org.splinecheck.nulldist;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.splinecheck.api.PValue;
import org.splinecheck.nulldist.conditional.ConditionalEstimator;
import org.splinecheck.nulldist.simulation.Scores;
import org.splinecheck.spi.FRatio;
import org.splinecheck.spi.LeastPValue;
import org.splinecheck.spi.NullDistribution.Outcome;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.Spectrum;

/** The {@link ConditionalEstimator}, for suprema and for the least p-value of such scores. */
final class ConditionalRoute implements Route {
  /** A p-value is on its side of a level when it lies this many standard errors from it. */
  private static final double CLEAR = 4;

  private final Spectrum spectrum;
  private final ConditionalEstimator estimator;

  ConditionalRoute(NullProblem problem) {
    spectrum = problem.design().spectrum();
    estimator = new ConditionalEstimator(problem);
  }

  @Override
  public void answer(List<Inquiry.Question> open, Inquiry inquiry) {
    for (Inquiry.Question question : open) {
      List<Score> scores = Scores.of(question.statistic());
      if (inquiry.isOpen(question) && scores.stream().allMatch(estimator::serves)) {
        Optional<Outcome> outcome =
            question.statistic() instanceof LeastPValue least
                ? ofLeast(least, question.level(), inquiry)
                : ofScore(scores.get(0), question.level(), inquiry);
        outcome.ifPresent(found -> inquiry.settle(question, found));
      }
    }
  }

  private Optional<Outcome> ofScore(Score score, OptionalDouble level, Inquiry inquiry) {
    double observed = inquiry.score(score);
    Optional<PValue> p =
        estimator.isRadial(score)
            ? byRadius(inquiry.observation)
            : estimator.pValue(score, observed, level);
    return p.map(found -> new Outcome(observed, found));
  }

  /** With equal eigenvalues a score rises with Σz²/R, so its test is the F test. */
  private Optional<PValue> byRadius(Observation observation) {
    double sum = 0;
    for (double square : observation.squares()) {
      sum += square;
    }
    int df = spectrum.remainderDf();
    if (df == 0 || !(observation.remainder() > 0)) {
      return Optional.empty();
    }
    double f = (sum / spectrum.rank()) / (observation.remainder() / df);
    return Optional.of(PValue.ofLog(FRatio.logTail(f, spectrum.rank(), df), Exact.NAME));
  }

  private Optional<Outcome> ofLeast(LeastPValue least, OptionalDouble level, Inquiry inquiry) {
    List<Score> parts = Scores.of(least);
    // The least p-value that rejects lies between the level and its share for each part.
    Inquiry.Lead lead =
        inquiry.lead(
            least,
            level.isPresent()
                ? OptionalDouble.of(level.getAsDouble() / Math.sqrt(parts.size()))
                : level);
    PValue p = lead.own().p();
    if (p.log() == 0 || parts.stream().allMatch(estimator::isRadial)) {
      return Optional.of(lead.with(p));
    }
    double margin = Math.exp(CLEAR * p.relativeError().orElse(0));
    if (p.isUpperBound() || p.value() * margin * parts.size() < level.orElse(0)) {
      return Optional.of(lead.bounded());
    }
    if (p.value() > margin * level.orElse(1)) {
      return Optional.of(lead.with(betweenBounds(p, parts.size())));
    }
    return estimator
        .pValueOfLeast(parts, lead.index(), lead.own().score(), p, level)
        .map(lead::with);
  }

  /** Returns the middle of the range from the least p-value to that of independent parts. */
  private static PValue betweenBounds(PValue least, int parts) {
    double low = least.value();
    double high = 1 - Math.pow(1 - low, parts);
    return new PValue(
        Math.log(0.5 * (low + high)),
        OptionalDouble.of(0.5 * Math.abs(high - low) / (high + low)),
        false,
        ConditionalEstimator.NAME,
        least.draws());
  }
}
