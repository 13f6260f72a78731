package org.splinecheck.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splinecheck.io.Results;
import org.splinecheck.io.StudyResults;
import org.splinecheck.report.html.PowerPoint;
import org.splinecheck.report.html.ReportPage;
import org.splinecheck.report.html.ReportSection;
import org.splinecheck.report.words.Comparison;

/**
 * Renders results as one HTML page, with plots. It has no script and fetches nothing, and the same
 * results always give the same page. Save it as UTF-8.
 *
 * <pre>{@code
 * Files.writeString(Path.of("report.html"), HtmlReport.render(results));
 * }</pre>
 */
public final class HtmlReport {
  private HtmlReport() {}

  /** Returns the page for some analyses. */
  public static String render(Results results) {
    return render(results, "");
  }

  /** Does the same, and shows the command or code that gives these results again. */
  public static String render(Results results, String command) {
    return ReportPage.render(
        results.outcomes().stream()
            .map(
                outcome ->
                    new ReportSection(
                        outcome.name().orElse(null),
                        outcome.groups(),
                        outcome.options(),
                        outcome.readerWarnings()))
            .toList(),
        Comparison.of(results.outcomes()),
        results.provenance(),
        command);
  }

  /** Returns the page for a study, with its power curves. */
  public static String render(StudyResults results) {
    return render(results, "");
  }

  /** Does the same, and shows the command or code that gives these results again. */
  public static String render(StudyResults results, String command) {
    Map<String, String> simulated = new LinkedHashMap<>(results.study().description());
    Map<String, List<String>> options = results.check().options();
    simulated.put(
        "model tested",
        String.join(
            ", ",
            options.getOrDefault(
                "curve", options.getOrDefault("model", List.of("a straight line")))));
    return ReportPage.renderPower(
        results.name(),
        results.check().alpha(),
        simulated,
        results.powers().stream().map(PowerPoint::of).toList(),
        results.provenance(),
        command);
  }
}
