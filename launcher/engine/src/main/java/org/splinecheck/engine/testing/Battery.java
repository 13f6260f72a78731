package org.splinecheck.engine.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.NullSummary;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.TestRequest;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.spi.Design;
import org.splinecheck.spi.FRatio;
import org.splinecheck.spi.LeastPValue;
import org.splinecheck.spi.NotApplicableException;
import org.splinecheck.spi.NullDistribution;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.QuadraticForm;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.SmoothingCriterion;
import org.splinecheck.spi.Statistic;
import org.splinecheck.spi.TestStatistic;

/** The tests of an analysis, prepared for one design together with their null distribution. */
final class Battery implements NullProblem {
  private final TestPlan plan;
  private final ReducedDesign design;
  private final List<TestRequest> requests = new ArrayList<>();

  /** One statistic per request, and then the F step if the null method is to judge it. */
  private final List<TestStatistic> statistics = new ArrayList<>();

  private final NullDistribution distribution;

  Battery(TestPlan plan, ReducedDesign design) {
    this.plan = plan;
    this.design = design;
    for (TestRequest request : plan.requests()) {
      plan.prepare(request, design)
          .ifPresent(
              statistic -> {
                requests.add(request);
                statistics.add(statistic);
              });
    }
    if (requests.isEmpty()) {
      throw new InputException(
          "No test applies to these data with the null method "
              + plan.method().name()
              + ". Try --null auto.");
    }
    FRatio fStep = TwoSteps.fStep(design.spectrum());
    boolean judgesStep =
        plan.resamples() || (design.family().isPresent() && plan.method().plugin().serves(fStep));
    if (judgesStep && requests.stream().anyMatch(this::inTwoSteps)) {
      statistics.add(fStep);
    }
    distribution = plan.method().plugin().prepare(this, plan.method().options());
  }

  private boolean inTwoSteps(TestRequest request) {
    return design.spectrum().addedDf() > 0 && !request.choice().plugin().coversAddedTerms();
  }

  /** Returns whether any test may search over γ. */
  boolean searches() {
    return !statistics.stream()
        .allMatch(each -> each instanceof QuadraticForm || each instanceof FRatio);
  }

  /** Returns this battery, less any optional test that this response defeats. */
  Battery suiting(Observation observation) {
    for (int i = 0; i < requests.size(); i++) {
      if (requests.get(i).isOptional() && statistics.get(i) instanceof Score score) {
        try {
          score.of(observation);
        } catch (NotApplicableException e) {
          return new Battery(plan.without(requests.get(i)), design).suiting(observation);
        }
      }
    }
    return this;
  }

  List<TestResult> test(Observation observation) {
    List<NullDistribution.Outcome> outcomes = distribution.test(observation);
    List<TestResult> results = new ArrayList<>();
    for (int i = 0; i < requests.size(); i++) {
      Choice<Statistic> test = requests.get(i).choice();
      NullDistribution.Outcome outcome = outcomes.get(i);
      if (!Double.isFinite(outcome.score())) {
        throw new ComputationException(
            "The statistic of "
                + test.name()
                + " is not finite on these data. Use another --test.");
      }
      TestResult result =
          new TestResult(
              test.name(),
              test.options().asMap(),
              test.plugin().report(outcome.score() * chiSquareDf(statistics.get(i)), design),
              outcome.score(),
              outcome.p(),
              Optional.empty(),
              outcome
                  .leader()
                  .map(
                      part ->
                          new TestResult.Leader(
                              part.name(), design.direction().finds(part.finds(), observation))),
              df(statistics.get(i)),
              test.plugin().description());
      if (inTwoSteps(requests.get(i))) {
        result =
            TwoSteps.combine(
                result,
                outcomes.size() > requests.size()
                    ? outcomes.get(requests.size())
                    : TwoSteps.exact(observation),
                design.spectrum());
      }
      if (result.p().stdError().orElse(0) > plan.precision().orElse(1)) {
        throw new ComputationException(
            "The p-value of "
                + test.name()
                + " would take too many draws to reach that --precision by the null method "
                + outcome.p().method()
                + ". Ask for less, or choose another --test or --null.");
      }
      results.add(result);
    }
    return List.copyOf(results);
  }

  /** A χ² is scored over its degrees of freedom, as the limit of F, but is reported whole. */
  private static int chiSquareDf(TestStatistic statistic) {
    return statistic instanceof FRatio ratio && ratio.isChiSquare() ? ratio.numeratorDf() : 1;
  }

  private static List<Integer> df(TestStatistic statistic) {
    if (!(statistic instanceof FRatio f)) {
      return List.of();
    }
    return f.isChiSquare() ? List.of(f.numeratorDf()) : List.of(f.numeratorDf(), f.denominatorDf());
  }

  /** Returns the estimate of γ of the first test, or of its leading part, if that has one. */
  OptionalDouble gamma(TestResult first, Observation observation) {
    TestStatistic statistic = statistics.get(0);
    if (statistic instanceof LeastPValue least) {
      for (LeastPValue.Part part : least.parts()) {
        if (first.leader().filter(leader -> leader.name().equals(part.name())).isPresent()) {
          statistic = part.score();
        }
      }
    }
    return statistic instanceof SmoothingCriterion criterion
        ? OptionalDouble.of(criterion.gamma(observation))
        : OptionalDouble.empty();
  }

  List<NullSummary> describe(Observation observation) {
    List<NullSummary> summaries = distribution.describe(observation);
    if (summaries.isEmpty()) {
      throw new InputException(
          "The null method "
              + plan.method().name()
              + " gives only p-values. Use --null monte-carlo.");
    }
    return List.copyOf(summaries.subList(0, requests.size()));
  }

  @Override
  public ReducedDesign design() {
    return design;
  }

  @Override
  public List<TestStatistic> statistics() {
    return Collections.unmodifiableList(statistics);
  }

  @Override
  public List<TestStatistic> statistics(Design refitted) {
    List<TestStatistic> again = new ArrayList<>();
    requests.forEach(
        request ->
            again.add(request.choice().plugin().prepare(refitted, request.choice().options())));
    if (statistics.size() > requests.size()) {
      again.add(TwoSteps.fStep(refitted.spectrum()));
    }
    return again;
  }

  @Override
  public long seed() {
    return plan.specification().seed();
  }

  @Override
  public OptionalLong draws() {
    return plan.specification()
        .find(OptionKey.DRAWS)
        .map(OptionalLong::of)
        .orElse(OptionalLong.empty());
  }

  /** Combining two steps may double an error. */
  @Override
  public OptionalDouble precision() {
    OptionalDouble asked = plan.precision();
    return asked.isPresent() && requests.stream().anyMatch(this::inTwoSteps)
        ? OptionalDouble.of(asked.getAsDouble() / 2)
        : asked;
  }

  @Override
  public OptionalDouble level(int statistic) {
    boolean halved = statistic == requests.size() || inTwoSteps(requests.get(statistic));
    OptionalDouble level = plan.level(statistic == 0 || statistic == requests.size());
    return halved && level.isPresent()
        ? OptionalDouble.of(TwoSteps.levelOfEach(level.getAsDouble()))
        : level;
  }

  @Override
  public void inParallel(int tasks, Supplier<IntConsumer> worker) {
    plan.workers().run("simulating", tasks, worker);
  }
}
