package org.splinecheck.nulldist.errors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.ErrorModel;
import org.splinecheck.spi.ErrorCovariance;
import org.splinecheck.spi.ErrorEstimate;
import org.splinecheck.spi.ErrorProblem;
import org.splinecheck.spi.Options;
import org.splinecheck.spi.Whitening;

/**
 * Models the variance as exp of a few smooth terms, chosen by AIC, by a gamma regression of the
 * null model's squared residuals e²/(1 - h). The mean is then fitted again with those weights, and
 * so on.
 *
 * <p>Residuals from the spline, or differences between neighbours, would keep a misfit out of the
 * variance. But they depend on the errors' signs, so the weights would favour stretches where the
 * errors happen to agree, and the wild bootstrap would reject too often.
 */
public final class UnequalVariance implements ErrorCovariance {
  /** Rows beyond this many add nothing to so small a model. */
  private static final int ROWS_FITTED = 20_000;

  private static final int ROUNDS = 4;
  private static final int DF_PER_TERM = 5;
  private static final double MOST_LOG_RATIO = Math.log(1e10);

  @Override
  public String name() {
    return "unequal";
  }

  @Override
  public String description() {
    return "Independent errors whose variance changes smoothly with a covariate or the mean";
  }

  @Override
  public ErrorModel resembles() {
    return ErrorModel.UNEQUAL;
  }

  @Override
  public Set<String> allowsFor() {
    return Set.of("unequal-variance");
  }

  @Override
  public boolean dependsOnAlternative() {
    return false;
  }

  @Override
  public ErrorEstimate estimate(ErrorProblem problem, Options options) {
    double[] weights = weights(problem, relativeVariances(problem));
    DoubleSummaryStatistics range = Arrays.stream(weights).summaryStatistics();
    double ratio = Math.sqrt(range.getMax() / range.getMin());
    return ErrorEstimate.of(
            Whitening.ofWeights(weights),
            "unequal, the sd varying " + Figures.rounded(ratio) + "-fold")
        .withParameter("sd_ratio", ratio);
  }

  private static double[] weights(ErrorProblem problem, double[] variances) {
    Whitening known = problem.known();
    double[] weights = new double[variances.length];
    Arrays.setAll(weights, row -> known.weight(row) / variances[row]);
    return weights;
  }

  /** Returns each row's variance relative to the geometric mean, beyond what its weight says. */
  private static double[] relativeVariances(ErrorProblem problem) {
    int[] rows = problem.subsample(ROWS_FITTED);
    int df = rows.length - problem.modelRank();
    List<List<IntToDoubleFunction>> candidates =
        VarianceTerms.candidates(problem, rows).stream()
            .filter(terms -> terms.size() <= 2 || terms.size() * DF_PER_TERM <= df)
            .toList();
    double[] variances = new double[problem.rows()];
    Arrays.fill(variances, 1);
    for (int round = 0; round < ROUNDS; round++) {
      GammaRegression regression = squaredResiduals(problem, variances, rows);
      GammaRegression.Fitted best =
          candidates.stream()
              .flatMap(terms -> regression.fit(terms).stream())
              .min(Comparator.comparingDouble(GammaRegression.Fitted::aic))
              .orElseThrow(
                  () ->
                      new ComputationException(
                          "The variance could not be modelled. Use --weights in place of --errors unequal."));
      Arrays.setAll(variances, best::logMean);
      double floor = Arrays.stream(variances).max().orElseThrow() - MOST_LOG_RATIO;
      double centre =
          Arrays.stream(variances).map(log -> Math.max(log, floor)).average().orElseThrow();
      Arrays.setAll(variances, row -> Math.exp(Math.max(variances[row], floor) - centre));
    }
    return variances;
  }

  private static GammaRegression squaredResiduals(
      ErrorProblem problem, double[] variances, int[] rows) {
    ErrorProblem.Residuals residuals =
        problem.residuals(Whitening.ofWeights(weights(problem, variances)));
    double[] e = residuals.values();
    double[] leverages = residuals.leverages();
    int[] free = Arrays.stream(rows).filter(row -> leverages[row] < 1 - 1e-8).toArray();
    return new GammaRegression(
        free,
        Arrays.stream(free)
            .mapToDouble(row -> e[row] * e[row] * variances[row] / (1 - leverages[row]))
            .toArray(),
        Arrays.stream(free).mapToDouble(row -> 1 - leverages[row]).toArray());
  }
}
