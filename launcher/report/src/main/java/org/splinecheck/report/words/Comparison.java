package org.splinecheck.report.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.splinecheck.engine.Result;
import org.splinecheck.io.Outcome;

/**
 * Several models of one response, side by side.
 *
 * @param outcomes the analyses, none of them grouped
 */
public record Comparison(List<Outcome> outcomes) {
  /** Returns a comparison for each response of a file that two or more models were fitted to. */
  public static List<Comparison> of(List<Outcome> all) {
    Map<List<Object>, List<Outcome>> byResponse = new LinkedHashMap<>();
    for (Outcome outcome : all) {
      if (!outcome.isGrouped()
          && !outcome.results().isEmpty()
          && outcome.nullDistributions().isEmpty()) {
        List<Object> key =
            List.of(
                outcome.data(),
                result(outcome).model().response(),
                outcome.options().getOrDefault("subset", List.of()));
        byResponse.computeIfAbsent(key, unseen -> new ArrayList<>()).add(outcome);
      }
    }
    return byResponse.values().stream()
        .filter(
            outcomes ->
                outcomes.stream()
                        .map(outcome -> result(outcome).model().formula())
                        .distinct()
                        .count()
                    > 1)
        .map(Comparison::new)
        .toList();
  }

  private static Result result(Outcome outcome) {
    return outcome.results().get(0);
  }

  /** Returns the heading. */
  public String title() {
    return "Models of " + result(outcomes.get(0)).model().response();
  }

  /** Returns the names of the columns. The first is text, and so is the last. */
  public List<String> header() {
    return List.of(
        "analysis", "terms", "p-value", "AICc", "above best", "departure", "lack of fit");
  }

  /** Returns a row for each analysis, in order. */
  public List<List<String>> rows() {
    double least = best().map(Comparison::aicc).orElse(Double.NaN);
    return outcomes.stream()
        .map(
            outcome -> {
              Result result = result(outcome);
              return List.of(
                  name(outcome),
                  Integer.toString(result.n() - result.model().df()),
                  Numbers.p(result.tests().get(0).p(), result.alpha()),
                  tenths(aicc(outcome)),
                  tenths(aicc(outcome) - least),
                  Numbers.of(result.fit().departure(), 3),
                  result.rejected() ? "yes" : "none found");
            })
        .toList();
  }

  /** Returns how to read the table. */
  public String summary() {
    if (!shareRows()) {
      return "These models were fitted to different rows, so their AICc cannot be compared.";
    }
    return best()
        .map(
            best ->
                "The lowest AICc is that of "
                    + name(best)
                    + (result(best).rejected() ? ", which still does not fit" : "")
                    + ". AICc only ranks the models, and a gap under 2 means little; the p-value asks whether each one fits.")
        .orElse("Fewer than two of these models have an AICc, so they are not ranked.");
  }

  private Optional<Outcome> best() {
    List<Outcome> ranked =
        outcomes.stream().filter(outcome -> !Double.isNaN(aicc(outcome))).toList();
    return ranked.size() > 1 && shareRows()
        ? ranked.stream().min(Comparator.comparingDouble(Comparison::aicc))
        : Optional.empty();
  }

  private boolean shareRows() {
    double[] first = result(outcomes.get(0)).fit().response();
    return outcomes.stream()
        .allMatch(outcome -> Arrays.equals(first, result(outcome).fit().response()));
  }

  private static double aicc(Outcome outcome) {
    return result(outcome).model().aicc().orElse(Double.NaN);
  }

  private static String name(Outcome outcome) {
    return outcome
        .name()
        .filter(name -> !name.matches("\\d+"))
        .orElseGet(() -> result(outcome).model().formula());
  }

  private static String tenths(double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.1f", value);
  }
}
