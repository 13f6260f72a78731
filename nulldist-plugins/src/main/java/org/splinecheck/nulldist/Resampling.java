package org.splinecheck.nulldist;

import java.util.Optional;
import java.util.function.BiFunction;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.nulldist.simulation.Draws;
import org.splinecheck.nulldist.simulation.FamilyDraws;
import org.splinecheck.nulldist.simulation.ResidualDraws;
import org.splinecheck.spi.FittedFamily;
import org.splinecheck.spi.NotApplicableException;
import org.splinecheck.spi.NullDistribution;
import org.splinecheck.spi.NullProblem;
import org.splinecheck.spi.Observation;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.TestStatistic;

/** The methods whose draws depend on the response, so are made afresh for each. */
public abstract sealed class Resampling extends Described {

  private final BiFunction<NullProblem, Observation, Draws> draws;

  private Resampling(
      String name, String description, BiFunction<NullProblem, Observation, Draws> draws) {
    super(name, description);
    this.draws = draws;
  }

  @Override
  public final boolean serves(TestStatistic statistic) {
    return true;
  }

  @Override
  public final boolean resamples(ErrorModel errors) {
    return true;
  }

  @Override
  public final NullDistribution prepare(NullProblem problem, Options options) {
    Optional<Simulator> ofFamily =
        problem
            .design()
            .family()
            .filter(fit -> !fit.family().isNormal())
            .flatMap(fit -> under(problem, fit));
    if (ofFamily.isPresent()) {
      return new Distribution(ofFamily.get()::test, observation -> ofFamily.get().describe());
    }
    return new Distribution(
        observation -> simulator(problem, observation).test(observation),
        observation -> simulator(problem, observation).describe());
  }

  /** Returns the draws that take the place of its own under a family, or refuses the family. */
  Optional<Simulator> under(NullProblem problem, FittedFamily fit) {
    if (problem.design().spectrum().isDispersionKnown()) {
      throw new NotApplicableException(
          "The null method "
              + name()
              + " does not suit the family "
              + fit.family().name()
              + ": its residuals are skewed, each in its own way, so they cannot be shuffled or flipped. Use --null auto or parametric-bootstrap.");
    }
    return Optional.empty();
  }

  final Simulator simulator(NullProblem problem, Observation observation) {
    return Simulator.of(problem, draws.apply(problem, observation), name());
  }

  /** Raz's randomization test. */
  public static final class Permutation extends Resampling {
    /** Creates the method. */
    public Permutation() {
      super(
          "permutation",
          "Shuffles the residuals (Raz); for errors that are alike but not normal; serves every test",
          ResidualDraws::permuted);
    }
  }

  /** The wild bootstrap with random signs. */
  public static final class WildBootstrap extends Resampling {
    /** Creates the method. */
    public WildBootstrap() {
      super(
          "wild-bootstrap",
          "Gives the residuals random signs; for unequal variances; serves every test",
          ResidualDraws::wild);
    }
  }

  /** The bootstrap from the fitted model. */
  public static final class ParametricBootstrap extends Resampling {
    /** Creates the method. */
    public ParametricBootstrap() {
      super(
          "parametric-bootstrap",
          "Simulates from the fitted model and refits a curve each time; serves every test",
          ResidualDraws::refitted);
    }

    @Override
    Optional<Simulator> under(NullProblem problem, FittedFamily fit) {
      if (!FamilyDraws.canDraw(fit)) {
        throw new NotApplicableException(
            "The family " + fit.family().name() + " cannot draw responses. Use --null auto.");
      }
      return Optional.of(FamilyRoute.simulator(problem, fit));
    }
  }
}
