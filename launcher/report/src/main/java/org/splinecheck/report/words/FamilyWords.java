package org.splinecheck.report.words;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.splinecheck.engine.FamilyFit;
import org.splinecheck.engine.Result;

/** A family's fit and the figures of calibration, in words. */
public final class FamilyWords {
  private FamilyWords() {}

  /** Returns the family with its link and its figures, on one line. */
  public static String summary(Result result, FamilyFit family) {
    return family.name()
        + ", "
        + family.link()
        + " link"
        + family.success().map(value -> ", success '" + value + "'").orElse("")
        + "; deviance "
        + Numbers.of(family.deviance())
        + " on "
        + result.model().df()
        + " df"
        + (family.isDispersionKnown() ? "" : ", dispersion " + Numbers.of(family.dispersion()))
        + family.parameters().entrySet().stream()
            .map(each -> ", " + each.getKey() + " " + Numbers.of(each.getValue()))
            .collect(Collectors.joining());
  }

  /** Returns what the fits are values of. */
  public static String scale(Result result) {
    return result.family().filter(FamilyFit::isProportion).isPresent()
        ? "probability of "
            + result
                .family()
                .flatMap(FamilyFit::success)
                .map(value -> result.model().response() + " = " + value)
                .orElse(result.model().response().replaceFirst("^cbind\\(([^,()]*),.*", "$1"))
        : result.model().response();
  }

  /** Returns the figures of calibration, if predictions were tested. */
  static Optional<String> calibration(Result result) {
    return result
        .calibration()
        .map(
            fit ->
                "The calibration intercept is "
                    + figure(fit.intercept())
                    + " and the slope "
                    + figure(fit.slope())
                    + ", where 0 and 1 are ideal; the "
                    + (result.family().orElseThrow().isProportion()
                        ? "Brier score"
                        : "mean squared error")
                    + " is "
                    + Numbers.of(fit.brier(), 3)
                    + ", and the mean gap "
                    + Numbers.of(fit.meanGap(), 2)
                    + ".");
  }

  private static String figure(OptionalDouble value) {
    return value.isPresent() ? Numbers.of(value.getAsDouble(), 3) : "not finite";
  }
}
