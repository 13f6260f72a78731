package org.splinecheck.nulldist.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.splinecheck.spi.ErrorProblem;

/**
 * The forms that the log variance may take, in any smooth covariate or in the fitted value: a
 * constant; a line or a parabola in its rank; the same in its logarithm, which covers constant
 * relative error; and, for many rows, broken lines in its rank. A term is a function of the row.
 */
final class VarianceTerms {

  private static final int VALUES_PER_PIECE = 40;

  private VarianceTerms() {}

  private static double one(int row) {
    return 1;
  }

  static List<List<IntToDoubleFunction>> candidates(ErrorProblem problem, int[] rows) {
    List<double[]> drivers = new ArrayList<>(problem.covariates());
    double[] fitted = problem.fitted();
    if (width(fitted) > 1e-9 * width(problem.response())) {
      drivers.add(fitted);
    }
    List<List<IntToDoubleFunction>> candidates = new ArrayList<>();
    candidates.add(List.of(VarianceTerms::one));
    drivers.forEach(driver -> addForms(driver, rows, candidates));
    return candidates;
  }

  private static double width(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private static void addForms(
      double[] driver, int[] rows, List<List<IntToDoubleFunction>> candidates) {
    double[] sorted =
        Arrays.stream(rows).mapToDouble(row -> driver[row]).sorted().distinct().toArray();
    IntToDoubleFunction rank = row -> rank(sorted, driver[row]);
    DoubleSummaryStatistics range = Arrays.stream(driver).summaryStatistics();
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double shift = range.getMin() * range.getMax() > 0 ? 0 : 0.02 * size;
    IntToDoubleFunction log = row -> Math.log((Math.abs(driver[row]) + shift) / size);
    for (IntToDoubleFunction t : List.of(rank, log)) {
      candidates.add(List.of(VarianceTerms::one, t));
      candidates.add(List.of(VarianceTerms::one, t, row -> Math.pow(t.applyAsDouble(row), 2)));
    }
    for (int pieces = 4; pieces <= 16 && VALUES_PER_PIECE * pieces <= sorted.length; pieces *= 2) {
      candidates.add(brokenLine(rank, pieces));
    }
  }

  private static double rank(double[] sorted, double value) {
    int found = Arrays.binarySearch(sorted, value);
    double position = found < 0 ? -found - 1.5 : found;
    return Math.max(0, Math.min(1, position / Math.max(1, sorted.length - 1)));
  }

  private static List<IntToDoubleFunction> brokenLine(IntToDoubleFunction t, int pieces) {
    return IntStream.rangeClosed(0, pieces)
        .<IntToDoubleFunction>mapToObj(
            knot -> row -> Math.max(0, 1 - Math.abs(pieces * t.applyAsDouble(row) - knot)))
        .toList();
  }
}
