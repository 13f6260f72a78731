package org.splinecheck.report.words;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splinecheck.api.Column;
import org.splinecheck.engine.DirectionResult;
import org.splinecheck.engine.FamilyFit;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.engine.Tolerance;
import org.splinecheck.io.output.ResultLabels;

/** A result in plain sentences. Names in them are the user's own, and are not yet escaped. */
public final class Verdict {
  private static final int COLUMNS_SHOWN = 3;

  private Verdict() {}

  /** Returns the verdict. It never says that a model is right, which no test can show. */
  public static String of(Result result) {
    TestResult test = result.tests().get(0);
    String evidence = " (" + test.name() + " " + Numbers.pEquals(test.p(), result.alpha()) + ")";
    String level = " at the " + Numbers.of(100 * result.alpha(), 8) + "% level";
    if (result.rejected()) {
      boolean firm =
          result.checks().stream().allMatch(check -> check.p().rejectsAt(result.alpha()));
      return firm
          ? (result.calibration().isPresent()
                  ? "The predictions are not calibrated: the outcomes depart from them"
                  : "The model does not fit: the data depart from it")
              + " by more than chance explains"
              + level
              + evidence
              + "."
          : "The model is rejected"
              + level
              + evidence
              + ", but a cross-check is not, so the fault may lie in the errors and not in the model's shape.";
    }
    if (test.p().isUpperBound()) {
      return "There were too few draws to judge the model" + level + evidence + "; raise --draws.";
    }
    return "No lack of fit was found"
        + level
        + evidence
        + ", which does not prove the model right.";
  }

  /** Returns the verdict on some groups, at least one of which was tested. */
  public static String ofGroups(List<GroupResult> groups) {
    List<Result> results = groups.stream().flatMap(group -> group.result().stream()).toList();
    long rejected = results.stream().filter(Result::rejected).count();
    long adjusted = groups.stream().filter(Verdict::survivesAdjustment).count();
    int failed = groups.size() - results.size();
    String level = " at the " + Numbers.of(100 * results.get(0).alpha(), 8) + "% level";
    String tested = ResultLabels.count(results.size(), "group");
    String found =
        rejected == 0
            ? "No lack of fit was found in "
                + tested
                + level
                + ", which does not prove the model right."
            : "Lack of fit was found in "
                + rejected
                + " of "
                + tested
                + level
                + ", and in "
                + (adjusted == 0 ? "none" : Long.toString(adjusted))
                + " after adjusting for their number (Benjamini-Hochberg).";
    return found
        + (failed == 0
            ? ""
            : " " + ResultLabels.count(failed, "more group") + " could not be tested.");
  }

  /** Returns whether a group is still rejected once the number of groups is allowed for. */
  public static boolean survivesAdjustment(GroupResult group) {
    return group
        .result()
        .filter(result -> group.adjusted().get(0).rejectsAt(result.alpha()))
        .isPresent();
  }

  /** Returns what kind of misfit there is, its size and place, and how it meets any tolerance. */
  public static String detail(Result result) {
    return Stream.of(
            leader(result),
            Optional.of(departure(result)),
            FamilyWords.calibration(result),
            tolerance(result))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  /** Returns the cross-checks with their p-values. */
  public static String checks(Result result) {
    return result.checks().stream()
        .map(
            check ->
                check.name()
                    + (check.p().rejectsAt(result.alpha())
                        ? " rejects too"
                        : " does not reject (" + Numbers.pEquals(check.p(), result.alpha()) + ")"))
        .collect(Collectors.joining("; "));
  }

  /** Returns where the evidence is strongest, and of what, if the model is rejected. */
  public static Optional<String> leader(Result result) {
    Optional<TestResult.Leader> leader = result.tests().get(0).leader();
    if (!result.rejected() || (leader.isEmpty() && result.directions().size() < 2)) {
      return Optional.empty();
    }
    return Optional.of(
        "The strongest evidence is"
            + leader.map(part -> " of " + part.finds()).orElse("")
            + result.directions().stream().findFirst().map(Verdict::where).orElse("")
            + leader.map(part -> " (" + part.name() + ")").orElse("")
            + ".");
  }

  private static String where(DirectionResult direction) {
    List<String> columns = direction.columns();
    return switch (direction.kind()) {
      case PAIR -> " between " + columns.get(0) + " and " + columns.get(1);
      case BY_LEVEL -> " of " + columns.get(1) + ", along " + columns.get(0);
      case FITTED -> " along the fitted values";
      case SEVERAL -> " along several covariates together";
      default -> " along " + direction.name();
    };
  }

  /** Returns the signed size and the place of the largest departure. */
  public static String departure(Result result) {
    Fit fit = result.fit();
    if (fit.maxDeparture() == 0) {
      return result.rejected()
          ? "The misfit is too rough for a spline to draw, so look at the residuals."
          : "The fitted spline does not depart from the model.";
    }
    int columns = fit.at().size() + fit.atLevels().size();
    return "The largest departure"
        + (result.rejected() ? " is " : ", which may be chance, is ")
        + Numbers.of(fit.maxDeparture(), 3)
        + (fit.departure() > 0 ? " above" : " below")
        + (result.calibration().isPresent() ? " the predictions in " : " the model in ")
        + (result.family().filter(FamilyFit::isProportion).isPresent()
            ? "the " + FamilyWords.scale(result)
            : result.model().response()
                + " ("
                + Numbers.of(fit.maxDeparturePercent(), 2)
                + "% of its range)")
        + (columns == 0 ? "" : ", at " + place(fit))
        + ".";
  }

  /** Returns where the largest departure lies, such as {@code dose = 2.5, day = 2024-03-01}. */
  public static String place(Fit fit) {
    List<String> cells =
        Stream.concat(
                fit.at().entrySet().stream()
                    .map(at -> at.getKey() + " = " + coordinate(fit, at.getKey(), at.getValue())),
                fit.atLevels().entrySet().stream().map(at -> at.getKey() + " = " + at.getValue()))
            .toList();
    return cells.size() > COLUMNS_SHOWN + 1
        ? String.join(", ", cells.subList(0, COLUMNS_SHOWN)) + " and so on"
        : String.join(", ", cells);
  }

  /** Returns a value of a covariate; that of a date column is a date. */
  static String coordinate(Fit fit, String name, double value) {
    boolean isDate =
        fit.data().columns().stream()
            .anyMatch(column -> column.name().equals(name) && column.isDate());
    return isDate ? Column.ofDays(name, new double[] {value}).label(0) : Numbers.of(value, 10);
  }

  /** Returns how the departure compares with the tolerance, if one was set. */
  public static Optional<String> tolerance(Result result) {
    return result.tolerance().map(tolerance -> judged(tolerance, result.rejected()));
  }

  /**
   * Returns a tolerance in words. A percentage always says of what, since the two kinds differ
   * widely.
   */
  public static String limit(Tolerance tolerance) {
    OptionalDouble ofRange = tolerance.percentOfRange();
    String fixed =
        Numbers.of(tolerance.limit())
            + (ofRange.isPresent()
                ? " (" + Numbers.of(ofRange) + "% of the response's range, not of each value)"
                : "");
    String relative = Numbers.of(tolerance.percentOfModel()) + "% of the model's value";
    return tolerance.percentOfModel().isEmpty()
        ? fixed
        : tolerance.limit() == 0 ? relative : "the greater of " + fixed + " and " + relative;
  }

  private static String judged(Tolerance tolerance, boolean rejected) {
    String limit = "the tolerance of " + limit(tolerance);
    Optional<String> window =
        tolerance
            .window()
            .map(
                rows ->
                    "the mean residual at "
                        + rows.place()
                        + " is "
                        + Numbers.of(rows.mean(), 3)
                        + " (90% interval "
                        + Numbers.of(rows.low(), 3)
                        + " to "
                        + Numbers.of(rows.high(), 3)
                        + ")");
    return switch (tolerance.verdict()) {
      case WITHIN ->
          (rejected ? "Even so, the departure" : "The departure")
              + " stays within "
              + limit
              + ", judged by the spline's 95% band and by "
              + tolerance.resolution()
              + ".";
      case BEYOND ->
          "The departure goes beyond "
              + limit
              + ": "
              + window.orElse("its whole 95% band does")
              + ".";
      case UNDECIDED ->
          "The data cannot show that the departure is within "
              + limit
              + ", or beyond it: "
              + window
                  .map(worst -> worst + ", but as the worst of several it may be partly chance")
                  .orElse("its 95% band reaches past it")
              + ".";
    };
  }
}
