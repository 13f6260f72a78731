package org.splinecheck.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splinecheck.api.NullSummary;
import org.splinecheck.api.PValue;

/**
 * What one test found.
 *
 * @param name the test
 * @param options its options
 * @param statistic the statistic, on its published scale
 * @param score the statistic turned so that large rejects, the scale of {@link NullSummary}
 * @param p the p-value for the user's own model
 * @param steps the two steps, if the kernel adds unpenalized terms to the model
 * @param leader for a combined test, the part with the least p-value
 * @param df the degrees of freedom of a statistic that has them: two for F, and one for χ²
 * @param description what the test is, in one line
 */
public record TestResult(
    String name,
    Map<String, Object> options,
    double statistic,
    double score,
    PValue p,
    Optional<Steps> steps,
    Optional<Leader> leader,
    List<Integer> df,
    String description) {
  /** Creates a result with no degrees of freedom and no description. */
  public TestResult(
      String name,
      Map<String, Object> options,
      double statistic,
      double score,
      PValue p,
      Optional<Steps> steps,
      Optional<Leader> leader) {
    this(name, options, statistic, score, p, steps, leader, List.of(), "");
  }

  /**
   * A test in two steps: the model (M1) against the model with the kernel's unpenalized terms (M2),
   * and that against the spline (M3). Then p = 1 - (1 - the smaller p)².
   *
   * @param fStatistic the F statistic of M1 against M2
   * @param fDf the number of terms added
   * @param residualDf the residual degrees of freedom of M2
   * @param fP the p-value of M1 against M2
   * @param splineP the p-value of M2 against M3
   */
  public record Steps(double fStatistic, int fDf, int residualDf, PValue fP, PValue splineP) {}

  /**
   * The part of a combined test that spoke.
   *
   * @param name the test
   * @param finds the departure that it is best at, such as "a broad bend"
   */
  public record Leader(String name, String finds) {}
}
