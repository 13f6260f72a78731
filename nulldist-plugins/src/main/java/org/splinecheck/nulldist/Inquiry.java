package org.splinecheck.nulldist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.PValue;
import org.splinecheck.spi.LeastPValue;
import org.splinecheck.spi.NullDistribution.Outcome;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.TestStatistic;

/** The p-values of one response on their way through the routes. Each is found only once. */
final class Inquiry {
  final Observation observation;

  private final List<Route> routes;
  private final Map<Question, Outcome> outcomes = new HashMap<>();
  private final Map<Score, Double> scores = new HashMap<>();

  /** A statistic whose p-value is wanted, or only its side of a level. */
  record Question(TestStatistic statistic, OptionalDouble level) {
    // Written out, because generating a record's own costs a short run more than its arithmetic.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Question question
          && statistic.equals(question.statistic)
          && level.equals(question.level);
    }

    @Override
    public int hashCode() {
      return statistic.hashCode();
    }
  }

  /**
   * The part of a {@link LeastPValue} that has the least p-value.
   *
   * @param index its place among the parts
   * @param own its own outcome
   */
  record Lead(LeastPValue least, int index, Outcome own) {
    /** Returns the outcome of the whole, given its p-value. */
    Outcome with(PValue p) {
      return new Outcome(0 - own.p().log(), p, Optional.of(least.parts().get(index)));
    }

    /** Returns the outcome by Bonferroni's bound. */
    Outcome bounded() {
      PValue p = own.p();
      double log = Math.min(0, p.log() + Math.log(least.parts().size()));
      return with(new PValue(log, OptionalDouble.empty(), true, p.method(), p.draws()));
    }
  }

  /** Creates an inquiry along these routes, the last of which must answer everything. */
  Inquiry(List<Route> routes, Observation observation) {
    this.routes = routes;
    this.observation = observation;
  }

  /** Returns the outcomes, each by the first route that gives one. */
  List<Outcome> ask(List<Question> questions) {
    for (Route route : routes) {
      List<Question> open = new ArrayList<>();
      for (Question question : questions) {
        if (isOpen(question) && !open.contains(question)) {
          open.add(question);
        }
      }
      if (!open.isEmpty()) {
        route.answer(open, this);
      }
    }
    List<Outcome> found = new ArrayList<>();
    for (Question question : questions) {
      found.add(Objects.requireNonNull(outcomes.get(question)));
    }
    return found;
  }

  /** Asks for the p-values of the parts, and returns the least. */
  Lead lead(LeastPValue least, OptionalDouble level) {
    List<Question> parts = new ArrayList<>();
    for (LeastPValue.Part part : least.parts()) {
      parts.add(new Question(part.score(), level));
    }
    List<Outcome> found = ask(parts);
    int leader = 0;
    for (int i = 1; i < found.size(); i++) {
      leader = found.get(i).p().log() < found.get(leader).p().log() ? i : leader;
    }
    return new Lead(least, leader, found.get(leader));
  }

  boolean isOpen(Question question) {
    return !outcomes.containsKey(question);
  }

  /** Returns the response's score. */
  double score(Score score) {
    return scores.computeIfAbsent(score, key -> key.of(observation));
  }

  void settle(Question question, Outcome outcome) {
    outcomes.put(question, outcome);
  }
}
