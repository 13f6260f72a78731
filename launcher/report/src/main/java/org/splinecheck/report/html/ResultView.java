package org.splinecheck.report.html;

import org.splinecheck.api.Warning;
import org.splinecheck.engine.Result;
import org.splinecheck.report.words.Verdict;

/** The part of the page for an analysis without groups. */
final class ResultView {
  private ResultView() {}

  /** Writes the analysis, with headings of the given tag. */
  static void write(Markup page, Result result, String heading, Budget budget) {
    page.add(verdict(result.rejected(), Verdict.of(result), Verdict.detail(result)));
    page.add(ScanTables.notes(result)).add(warnings(result));
    page.element(heading, "Data and fit");
    page.add(budget.ifRoom(() -> FitFigures.of(Observations.of(result), false)));
    if (result.directions().size() > 1) {
      page.element(heading, "Directions").add(ScanTables.directions(result));
    }
    page.element(heading, "Tests").add(ResultTables.tests(result));
    page.element(heading, "Model").add(ResultTables.coefficients(result, budget.forTable()));
    page.add(ResultTables.settings(result));
    page.element(heading, "Null distributions");
    page.add(budget.ifRoom(() -> NullFigure.of(result)));
  }

  static Markup verdict(boolean rejected, String verdict, String detail) {
    Markup box = new Markup().open("div", "class", rejected ? "verdict rejected" : "verdict");
    box.element("p", verdict);
    return (detail.isEmpty() ? box : box.element("p", detail)).close();
  }

  static Markup warnings(Result result) {
    Markup boxes = new Markup();
    for (Warning warning : result.warnings()) {
      boxes.add(warning("Warning (" + warning.code() + ")", warning.message()));
    }
    return boxes;
  }

  static Markup warning(String lead, String message) {
    Markup box = new Markup().open("p", "class", "warning");
    return box.element("strong", lead + ": ").text(Markup.clip(message, 2000)).close();
  }
}
