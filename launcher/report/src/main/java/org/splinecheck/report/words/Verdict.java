package org.splinecheck.report.words;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinecheck.api.Column;
import org.splinecheck.api.PValue;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.io.output.ResultLabels;

/** A result in plain sentences. Names in them are the user's own, and are not yet escaped. */
public final class Verdict {
  private Verdict() {}

  /** Returns the verdict. It never says that a model is right, which no test can show. */
  public static String of(Result result) {
    TestResult test = result.tests().get(0);
    String evidence = " (" + test.name() + " " + Numbers.pEquals(test.p(), result.alpha()) + ")";
    String level = " at the " + Numbers.of(100 * result.alpha(), 8) + "% level";
    if (result.rejected()) {
      return "The model does not fit: the data depart from it by more than chance explains"
          + level
          + evidence
          + ".";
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
    return group.result().filter(result -> rejects(group.adjusted().get(0), result)).isPresent();
  }

  /** Allows for the rounding of a logarithm, as {@link Result#rejected} does. */
  private static boolean rejects(PValue p, Result result) {
    return p.log() <= Math.log(result.alpha()) + 1e-12;
  }

  /** Returns which part of a combined test spoke, if one rejected. */
  public static Optional<String> leader(Result result) {
    return result.tests().stream()
        .filter(test -> rejects(test.p(), result))
        .flatMap(test -> test.leader().stream())
        .findFirst()
        .map(
            leader ->
                "The strongest evidence is of " + leader.finds() + " (" + leader.name() + ").");
  }

  /** Returns the size and place of the largest departure. */
  public static String departure(Result result) {
    Fit fit = result.fit();
    if (fit.at().isEmpty() && fit.maxDeparture() == 0) {
      return "The fitted spline does not depart from the model.";
    }
    return "The largest departure from the model is "
        + Numbers.of(fit.maxDeparture(), 3)
        + " in "
        + result.model().response()
        + " ("
        + Numbers.of(fit.maxDeparturePercent(), 2)
        + "% of its range)"
        + (fit.at().isEmpty() ? "" : ", at " + place(fit))
        + ".";
  }

  /** Returns where the largest departure lies, such as {@code dose = 2.5, day = 2024-03-01}. */
  public static String place(Fit fit) {
    return fit.at().entrySet().stream()
        .map(at -> at.getKey() + " = " + coordinate(fit, at.getKey(), at.getValue()))
        .collect(Collectors.joining(", "));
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
    return result
        .tolerance()
        .map(
            tolerance -> {
              String limit = "the tolerance of " + Numbers.of(tolerance.limit());
              return switch (tolerance.verdict()) {
                case WITHIN -> "The departure, with its 95% band, stays within " + limit + ".";
                case BEYOND -> "The departure, with its whole 95% band, goes beyond " + limit + ".";
                case UNDECIDED ->
                    "The data cannot tell whether the departure is within "
                        + limit
                        + ": its 95% band straddles it.";
              };
            });
  }
}
