package org.splinecheck.nulldist.errors.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.api.InputException;
import org.splinecheck.api.RandomEffect;
import org.splinecheck.api.Warning;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.ErrorEstimate;
import org.splinecheck.spi.ErrorProblem;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.RandomTerm;
import org.splinecheck.spi.SpectralFrame;
import org.splinecheck.spi.Whitening;

/** Random intercepts and slopes, nested or crossed, estimated by restricted maximum likelihood. */
public final class RandomEffects implements ErrorCovariance {
  /** With fewer clusters a standard deviation is uncertain by more than a third. */
  private static final int FEW_CLUSTERS = 5;

  private static final double RADIUS = 0.2;
  private static final double ACCURACY = 1e-5;

  @Override
  public String name() {
    return "random";
  }

  @Override
  public String description() {
    return "Clusters have their own intercepts or slopes; used for (1 | id) and for --cluster";
  }

  @Override
  public ErrorModel resembles() {
    return ErrorModel.AR1;
  }

  @Override
  public boolean takesRandomTerms() {
    return true;
  }

  @Override
  public Optional<ErrorEstimate> estimateUnderNull(ErrorProblem problem, Options options) {
    List<RandomTerm> terms = problem.randomTerms();
    if (terms.isEmpty()) {
      throw new InputException(
          "Random effects need clusters. Name their column with --cluster, or add a term such as"
              + " (1 | id) to the model.");
    }
    Estimability.checkTerms(terms);
    RandomDesign design = new RandomDesign(terms, problem.known());
    SpectralFrame model = problem.frame();
    Estimability.checkBeside(design, model);
    RestrictedLikelihood likelihood = new RestrictedLikelihood(design, model, 0);
    Lambda lambda = withoutSpline(design, likelihood, Lambda.identity(design.sizes()));
    Estimability.checkNoise(design, lambda);
    double sigma = Math.sqrt(likelihood.at(lambda).variance());
    List<RandomEffect> effects = new ArrayList<>();
    for (int t = 0; t < terms.size(); t++) {
      effects.addAll(design.terms().get(t).effects(lambda.triangles()[t], sigma));
    }
    ErrorEstimate estimate =
        ErrorEstimate.of(new ClusterWhitening(design, lambda), describe(terms))
            .withParameter("sigma", sigma)
            .withRandom(effects)
            .withNeighbours(() -> neighbours(design, model, lambda));
    return Optional.of(fewClusters(design).map(estimate::withWarning).orElse(estimate));
  }

  private static List<Whitening> neighbours(RandomDesign design, SpectralFrame model, Lambda peak) {
    RestrictedLikelihood likelihood = new RestrictedLikelihood(design, model, 0);
    return Curvature.neighbours(lambda -> likelihood.at(lambda).likelihood().withoutSpline(), peak)
        .stream()
        .<Whitening>map(lambda -> new ClusterWhitening(design, lambda))
        .toList();
  }

  /**
   * Uncorrelated effects of one grouping can stand in for each other, as an intercept and a slope
   * do when x is far from 0. Each then has a peak of its own, so each gets a start of its own.
   */
  private static Lambda withoutSpline(
      RandomDesign design, RestrictedLikelihood likelihood, Lambda start) {
    ToDoubleFunction<Lambda> flat = lambda -> likelihood.at(lambda).likelihood().withoutSpline();
    List<String> groups = design.terms().stream().map(term -> term.term().group()).toList();
    VarianceSearch best = new VarianceSearch(flat, start).grow().climb(0).polish(RADIUS, ACCURACY);
    for (int t = 0; t < groups.size(); t++) {
      int term = t;
      if (groups.indexOf(groups.get(t)) < t) {
        Lambda alone =
            start.map(
                entry ->
                    entry.term() != term && groups.get(entry.term()).equals(groups.get(term))
                        ? 0
                        : start.get(entry));
        VarianceSearch other = new VarianceSearch(flat, alone).climb(t).polish(RADIUS, ACCURACY);
        best = other.highest() > best.highest() ? other : best;
      }
    }
    return best.settleZeros().best();
  }

  @Override
  public ErrorEstimate estimate(ErrorProblem problem, Options options) {
    ErrorEstimate underNull = problem.underNull().orElseThrow();
    ClusterWhitening first = (ClusterWhitening) underNull.whitening();
    RandomDesign design = first.design();
    SpectralFrame frame = problem.frame();
    // The spline's unpenalized columns are in both models, whether or not the null model has them.
    Lambda flat =
        frame.fixedRank() == problem.modelRank()
            ? first.lambda()
            : withoutSpline(design, new RestrictedLikelihood(design, frame, 0), first.lambda());
    Lambda chosen = new BesideSpline(design, frame, flat).choose();
    Optional<RandomTerm> means = Nesting.sufficientMeans(problem);
    ErrorEstimate estimate =
        ErrorEstimate.of(
            chosen.isZero()
                ? problem.known()
                : chosen.equals(first.lambda()) ? first : new ClusterWhitening(design, chosen),
            underNull.description() + (means.isPresent() ? "; the tests use their means" : ""));
    return means.map(estimate::withTestsOnMeansOf).orElse(estimate);
  }

  private static String describe(List<RandomTerm> terms) {
    return RandomDesign.inOrder(terms).stream()
        .map(term -> term.count() + " clusters of " + term.group())
        .distinct()
        .collect(Collectors.joining(" and ", "random effects for ", ""));
  }

  private static Optional<Warning> fewClusters(RandomDesign design) {
    RandomTerm term = design.terms().get(design.terms().size() - 1).term();
    return term.count() >= FEW_CLUSTERS
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "few-clusters",
                "There are only "
                    + term.count()
                    + " clusters of "
                    + term.group()
                    + ", too few to estimate their variance well, so the standard errors and"
                    + " p-values are rough. Give more clusters, or add "
                    + term.group()
                    + " to the model as a factor."));
  }
}
