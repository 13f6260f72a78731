package org.splinecheck.engine.nullfit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.reduction.Subsample;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.engine.specification.OptionKey;
import org.splinecheck.engine.specification.Specification;
import org.splinecheck.engine.wiring.Choice;
import org.splinecheck.engine.wiring.Kind;
import org.splinecheck.engine.wiring.Registry;
import org.splinecheck.spi.FitProblem;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.NullModel;
import org.splinecheck.spi.Whitening;

/** Hands a model to the null-model plugin that suits it, whitened. */
public final class NullFitter {
  private static final int ROWS_SEARCHED = 2000;

  private final Cases cases;
  private final Specification specification;
  private final Choice<NullModel> choice;
  private final MeanFunction mean;

  /** Chooses the plugin. */
  public NullFitter(Cases cases) {
    this.specification = cases.specification();
    this.cases = cases;
    this.mean = BoundedMean.of(cases.model());
    Registry registry = specification.registry();
    List<Choice<NullModel>> offered =
        specification
            .find(OptionKey.NULL_MODEL)
            .map(List::of)
            .orElseGet(() -> registry.present(Kind.NULL_MODEL, registry.defaults().nullModels()));
    choice =
        offered.stream()
            .filter(each -> each.plugin().accepts(mean))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "The null model "
                            + offered.get(0).name()
                            + " cannot fit "
                            + cases.formula()
                            + ". Those present are: "
                            + String.join(", ", registry.all(NullModel.class).keySet())
                            + ". A nonlinear curve needs taylor, from the module kernel-pspline."));
  }

  /** Returns whether the design is the same whatever the response. */
  public boolean isShared() {
    return isLinear() && specification.family().isEmpty();
  }

  MeanFunction mean() {
    return mean;
  }

  boolean isLinear() {
    return mean.linearParameters().length == mean.parameters().size();
  }

  /** Fits the model, and returns its columns there. */
  public ModelSpace space() {
    return specification
        .family()
        .map(family -> new FamilyFitter(cases, family, this).space())
        .orElseGet(() -> ModelSpace.of(expand(cases.response()), cases.weights()));
  }

  /** Fits the curve to any response by least squares. */
  double[] leastSquares(double[] response) {
    return expand(response).theta();
  }

  /** Fits another function of the curve's parameters to a response, unweighted, from a start. */
  double[] refit(MeanFunction function, double[] response, double[] from) {
    return fit(cases.data(), function, response, Whitening.none(), named(from), List.of());
  }

  /** Fits another function of the curve's parameters to the response, unweighted, by a search. */
  double[] search(MeanFunction function) {
    double[] weights =
        IntStream.range(0, cases.rows()).mapToDouble(cases.weights()::weight).toArray();
    return fit(
        cases.data(),
        function,
        cases.response(),
        Whitening.none(),
        start(),
        cases.model().guesses(weights));
  }

  private Map<String, Double> start() {
    return cases.model().start(specification.find(OptionKey.START).orElse(Map.of()));
  }

  private Expansion expand(double[] response) {
    Map<String, Double> start = start();
    Whitening whitening = cases.weights();
    if (isLinear()) {
      return new Expansion(mean, fit(response, whitening, start, List.of()), null);
    }
    double[] weights = IntStream.range(0, response.length).mapToDouble(whitening::weight).toArray();
    List<double[]> guesses = cases.model().guesses(weights);
    Optional<double[]> rough =
        response.length > 10 * ROWS_SEARCHED
            ? onSubsample(response, weights, start, guesses)
            : Optional.empty();
    double[] theta =
        rough
            .map(from -> refit(response, whitening, from))
            .orElseGet(() -> fit(response, whitening, start, guesses));
    return new Expansion(mean, theta, this::refit);
  }

  /**
   * A search costs thousands of evaluations, and a few rows find the right valley as well as all.
   */
  private Optional<double[]> onSubsample(
      double[] response, double[] weights, Map<String, Double> start, List<double[]> guesses) {
    int[] rows = Subsample.of(weights.length, ROWS_SEARCHED);
    Table few = cases.data().select(rows);
    try {
      return Optional.of(
          fit(
              few,
              cases.model().meanAt(few),
              Arrays.stream(rows).mapToDouble(row -> response[row]).toArray(),
              Whitening.ofWeights(Arrays.stream(rows).mapToDouble(row -> weights[row]).toArray()),
              start,
              guesses));
    } catch (InputException | ComputationException tooFew) {
      return Optional.empty();
    }
  }

  private double[] refit(double[] response, Whitening whitening, double[] from) {
    return fit(response, whitening, named(from), List.of());
  }

  private Map<String, Double> named(double[] from) {
    Map<String, Double> start = new LinkedHashMap<>();
    for (int j = 0; j < from.length; j++) {
      start.put(mean.parameters().get(j), from[j]);
    }
    return start;
  }

  private double[] fit(
      double[] response, Whitening whitening, Map<String, Double> start, List<double[]> guesses) {
    return fit(cases.data(), cases.model().mean(), response, whitening, start, guesses);
  }

  private double[] fit(
      Table rows,
      MeanFunction function,
      double[] response,
      Whitening whitening,
      Map<String, Double> start,
      List<double[]> guesses) {
    boolean plain = whitening.equals(Whitening.none());
    List<double[]> covariates =
        cases.model().numericCovariates().stream()
            .map(name -> rows.column(name).numbers())
            .toList();
    FitProblem problem =
        new FitProblem(
            plain ? function : new Whitened(function, whitening),
            plain ? response : whitening.apply(response.clone()),
            start,
            guesses,
            covariates,
            cases.model()::admits,
            cases.model().space());
    return choice.plugin().expansionPoint(problem, choice.options());
  }

  private record Whitened(MeanFunction mean, Whitening whitening) implements MeanFunction {
    @Override
    public List<String> parameters() {
      return mean.parameters();
    }

    @Override
    public double[] values(double[] theta) {
      return whitening.apply(mean.values(theta));
    }

    @Override
    public double[][] jacobian(double[] theta) {
      return Arrays.stream(mean.jacobian(theta)).map(whitening::apply).toArray(double[][]::new);
    }

    @Override
    public int[] linearParameters() {
      return mean.linearParameters();
    }
  }
}
