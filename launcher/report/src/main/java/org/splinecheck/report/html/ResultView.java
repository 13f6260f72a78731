package org.splinecheck.report.html;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.Result;
import org.splinecheck.report.words.Verdict;

/** The part of the page for an analysis without groups: its verdict, and then a list of parts. */
final class ResultView {
  private final Markup page;
  private final String heading;
  private final Budget budget;
  private final Supplier<Observations> seen;
  private boolean isFull;

  private ResultView(Markup page, Result result, String heading, Budget budget) {
    this.page = page;
    this.heading = heading;
    this.budget = budget;
    seen = Suppliers.memoize(() -> Observations.of(result));
  }

  /** Writes the analysis, with headings of the given tag. */
  static void write(Markup page, Result result, String heading, Budget budget) {
    page.add(verdict(result.rejected(), Verdict.of(result), Verdict.detail(result)));
    page.add(ScanTables.notes(result)).add(warnings(result.warnings()));
    ResultView view = new ResultView(page, result, heading, budget);
    view.figures("Data and fit", seen -> FitFigures.of(seen, false));
    view.part("Directions", ScanTables.directions(result));
    view.figures("Each covariate", CovariatePanels::of);
    view.figures("Each level", ModelTables::levels);
    view.figures("Errors", ErrorFigures::of);
    view.part("Model", ModelTables.model(result, budget.forTable()));
    view.part("Tests", TestTables.of(result));
    budget.within(() -> NullFigure.of(result)).ifPresent(page::add);
  }

  /** Writes a part under its title, unless it is empty. */
  private void part(String title, Markup content) {
    if (!content.isEmpty()) {
      page.element(heading, title).add(content);
    }
  }

  /** Writes a part that reads the rows, and that gives way if the page is full. */
  private void figures(String title, Function<Observations, Markup> figures) {
    if (!isFull) {
      Optional<Markup> drawn = budget.within(() -> figures.apply(seen.get()));
      isFull = drawn.isEmpty();
      part(title, drawn.orElseGet(Budget::leftOut));
    }
  }

  static Markup verdict(boolean rejected, String verdict, String detail) {
    Markup box = new Markup().open("div", "class", rejected ? "verdict rejected" : "verdict");
    box.element("p", verdict);
    return (detail.isEmpty() ? box : box.element("p", detail)).close();
  }

  static Markup warnings(List<Warning> warnings) {
    Markup boxes = new Markup();
    for (Warning warning : warnings) {
      boxes.add(warning("Warning (" + warning.code() + ")", warning.message()));
    }
    return boxes;
  }

  static Markup warning(String lead, String message) {
    Markup box = new Markup().open("p", "class", "warning");
    return box.element("strong", lead + ": ").text(Markup.clip(message, 2000)).close();
  }
}
