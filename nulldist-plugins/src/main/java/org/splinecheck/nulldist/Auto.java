package org.splinecheck.nulldist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.NullSummary;
import org.splinecheck.spi.NullDistribution;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Score;
import org.splinecheck.spi.TestStatistic;

/**
 * The best method for each statistic: the first {@link Route} that answers. That is a formula where
 * there is one, else simulation until the standard error is under 0.002 and under 5% of p, else a
 * flagged upper bound. With unequal variances it is the wild bootstrap throughout. For a family see
 * {@link FamilyNull}.
 */
public final class Auto extends Described {
  /** Creates the method. */
  public Auto() {
    super(
        "auto",
        "A formula where there is one, else simulation to a standard error of 5% of p or less");
  }

  @Override
  public boolean serves(TestStatistic statistic) {
    return true;
  }

  @Override
  public boolean resamples(ErrorModel errors) {
    return errors == ErrorModel.UNEQUAL;
  }

  @Override
  public NullDistribution prepare(NullProblem problem, Options options) {
    return FamilyNull.of(problem, () -> ofErrors(problem, options));
  }

  private NullDistribution ofErrors(NullProblem problem, Options options) {
    if (resamples(problem.design().errors())) {
      Resampling wild = new Resampling.WildBootstrap();
      return new Distribution(
          observation -> {
            Route counting =
                new SimulationRoute(problem, wild.simulator(problem, observation), false);
            return test(problem, List.of(FormulaRoute.BOUNDARY, counting), observation);
          },
          wild.prepare(problem, options)::describe);
    }
    Simulator simulator = Simulator.normal(problem);
    List<Route> routes = new ArrayList<>();
    routes.add(FormulaRoute.BOUNDARY);
    routes.add(new FormulaRoute(problem.design().spectrum()));
    // Whoever fixes the number of draws gets that many data sets, counted.
    if (problem.draws().isEmpty()) {
      routes.add(new ConditionalRoute(problem));
    }
    routes.add(new SimulationRoute(problem, simulator, true));
    return new Distribution(
        observation -> test(problem, routes, observation),
        observation -> describe(problem, simulator));
  }

  static List<NullDistribution.Outcome> test(
      NullProblem problem, List<Route> routes, Observation observation) {
    List<Inquiry.Question> questions = new ArrayList<>();
    for (TestStatistic statistic : problem.statistics()) {
      questions.add(new Inquiry.Question(statistic, problem.level(questions.size())));
    }
    return new Inquiry(routes, observation).ask(questions);
  }

  private static List<NullSummary> describe(NullProblem problem, Simulator simulator) {
    List<NullSummary> summaries = new ArrayList<>(simulator.describe());
    for (int i = 0; i < summaries.size(); i++) {
      TestStatistic statistic = problem.statistics().get(i);
      Optional<Formula> formula = FormulaRoute.formula(statistic);
      if (formula.isPresent()) {
        summaries.set(
            i,
            formula
                .get()
                .describe((Score) statistic, problem.design().spectrum(), summaries.get(i)));
      }
    }
    return summaries;
  }
}
