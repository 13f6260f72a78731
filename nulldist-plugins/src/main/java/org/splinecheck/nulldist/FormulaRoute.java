package org.splinecheck.nulldist;

import java.util.List;
import java.util.Optional;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.PValue;
import org.splinecheck.spi.NullDistribution.Outcome;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.Spectrum;
import org.splinecheck.spi.Supremum;
import org.splinecheck.spi.TestStatistic;

/** The exact formulas of normal theory. */
record FormulaRoute(Spectrum spectrum) implements Route {
  /** A supremum on its boundary has p = 1, whatever the errors are. */
  static final Route BOUNDARY =
      (open, inquiry) -> {
        for (Inquiry.Question question : open) {
          if (question.statistic() instanceof Supremum supremum && inquiry.score(supremum) <= 0) {
            inquiry.settle(
                question, new Outcome(inquiry.score(supremum), PValue.ofLog(0, Exact.NAME)));
          }
        }
      };

  private static final List<Formula> FORMULAS =
      List.of(new Exact(), new QuadraticMethod.ByDavies());

  /** Returns the formula for a statistic, if there is one. */
  static Optional<Formula> formula(TestStatistic statistic) {
    for (Formula formula : FORMULAS) {
      if (formula.serves(statistic)) {
        return Optional.of(formula);
      }
    }
    return Optional.empty();
  }

  @Override
  public void answer(List<Inquiry.Question> open, Inquiry inquiry) {
    for (Inquiry.Question question : open) {
      Optional<Formula> formula = formula(question.statistic());
      if (formula.isPresent() && question.statistic() instanceof Score statistic) {
        double score = inquiry.score(statistic);
        try {
          inquiry.settle(
              question, new Outcome(score, formula.get().pValue(statistic, spectrum, score)));
        } catch (ComputationException inaccurate) {
          // A later route simulates it.
        }
      }
    }
  }
}
