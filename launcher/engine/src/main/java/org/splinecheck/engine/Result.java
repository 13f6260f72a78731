package org.splinecheck.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.splinecheck.api.InputException;
import org.splinecheck.api.NullSummary;
import org.splinecheck.api.Warning;

/** The answer to "does the model fit?". */
public interface Result {
  /** Returns the number of rows used. */
  int n();

  /** Returns the number of rows left out, for the reasons that {@code rows-dropped} gives. */
  int rowsDropped();

  /** Returns the null model. */
  ModelFit model();

  /**
   * Returns the alternative that was named, or else the one along the model's covariates. In a scan
   * the tests after the first are made against it alone.
   */
  KernelFit kernel();

  /** Returns the family, unless the model was fitted by plain least squares. */
  default Optional<FamilyFit> family() {
    return Optional.empty();
  }

  /** Returns the figures of calibration, if predictions were tested. */
  default Optional<CalibrationFit> calibration() {
    return Optional.empty();
  }

  /** Returns the error model. */
  ErrorFit errors();

  /**
   * Returns the tests, in the order asked for. In a scan the first one's p-value covers all the
   * directions, and the rest of it describes the leading one.
   */
  List<TestResult> tests();

  /**
   * Returns the first test of this name.
   *
   * @throws InputException if it was not run
   */
  default TestResult test(String name) {
    return tests().stream()
        .filter(test -> test.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new InputException("The test " + name + " was not run. Ask for it."));
  }

  /** Returns the directions in which the first test was taken, in order of evidence. */
  default List<DirectionResult> directions() {
    return List.of();
  }

  /** Returns phrases for what was not examined, such as "columns outside the model". */
  default List<String> unexamined() {
    return List.of();
  }

  /** Returns the cross-checks of a scan that rejects. One that has no power here is left out. */
  default List<CrossCheck> checks() {
    return List.of();
  }

  /** Returns a sentence on what to try next, if the model is rejected. */
  default Optional<String> nextStep() {
    return Optional.empty();
  }

  /** Returns the spline fit, which gives the size and place of any misfit. */
  Fit fit();

  /**
   * Returns the model against the data at each value of x, if that is the only covariate and has at
   * most 30.
   */
  default List<Level> levels() {
    return List.of();
  }

  /** Computes each row's weight and standardized residual, and finds the rows that stand out. */
  default RowDiagnostics rowDiagnostics() {
    double sd = Math.sqrt(model().rss() / model().df());
    double[] residuals = fit().residuals();
    return new RowDiagnostics(
        Arrays.stream(residuals).map(residual -> 1).toArray(),
        Arrays.stream(residuals).map(residual -> residual / sd).toArray(),
        List.of());
  }

  /** Returns the level of the verdict. */
  double alpha();

  /** Returns the verdict: whether the first test's p-value is at most the level. */
  default boolean rejected() {
    return tests().get(0).p().rejectsAt(alpha());
  }

  /** Returns how the departure compares with the tolerance, if one was set. */
  Optional<Tolerance> tolerance();

  /** Returns what the reader should know. */
  List<Warning> warnings();

  /**
   * Computes the null distribution of each test for this design, in the order of {@link #tests()}.
   * For a test in two steps it is that of the second.
   *
   * @throws InputException if the null method gives only p-values
   */
  List<NullSummary> nullDistributions();
}
