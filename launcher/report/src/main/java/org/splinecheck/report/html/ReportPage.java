package org.splinecheck.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.report.words.Numbers;

/** Writes results as one self-contained page. The same results always give the same bytes. */
public final class ReportPage {
  private ReportPage() {}

  /**
   * Returns the page for some analyses.
   *
   * @param provenance what identifies the run, shown as a table in the map's order
   * @param repeatCommand the command that gives these results again; empty if there is none
   */
  public static String render(
      List<ReportSection> sections, Map<String, String> provenance, String repeatCommand) {
    boolean several = sections.size() > 1;
    Markup page =
        begin(
            sections.size() == 1
                ? "Lack-of-fit test: " + title(sections, 0)
                : "Lack-of-fit tests: " + sections.size() + " analyses");
    Budget budget = new Budget(page, sections.size());
    if (several) {
      page.add(overview(sections));
    }
    for (int i = 0; i < sections.size(); i++) {
      ReportSection section = sections.get(i);
      page.open("section", "class", several && i > 0 ? "analysis" : "first");
      if (several) {
        page.element("h2", title(sections, i));
      }
      if (section.name() != null) {
        formula(section).ifPresent(formula -> page.element("p", "Model: " + formula));
      }
      String heading = several ? "h3" : "h2";
      if (isGrouped(section)) {
        new GroupsView(section.groups()).write(page, heading, budget);
      } else {
        GroupResult only = section.groups().get(0);
        only.result().ifPresent(result -> ResultView.write(page, result, heading, budget));
        only.failure()
            .ifPresent(
                why -> page.add(ResultView.verdict(false, "The model could not be tested.", why)));
      }
      page.close();
      budget.sectionDone();
    }
    return end(page, provenance, repeatCommand);
  }

  /** Returns the page for a study of size and power, at the level {@code alpha}. */
  public static String renderPower(
      String title,
      double alpha,
      List<PowerPoint> points,
      Map<String, String> provenance,
      String repeatCommand) {
    Markup page = begin(title);
    new PowerView(alpha, points).write(page, new Budget(page, 1));
    return end(page, provenance, repeatCommand);
  }

  private static Markup overview(List<ReportSection> sections) {
    return new HtmlTable<>(IntStream.range(0, sections.size()).boxed().toList())
        .text("analysis", i -> title(sections, i))
        .text(
            "model", i -> sections.get(i).name() == null ? "" : formula(sections.get(i)).orElse(""))
        .text("verdict", i -> summary(sections.get(i)))
        .markup();
  }

  private static String summary(ReportSection section) {
    if (isGrouped(section)) {
      return new GroupsView(section.groups()).summary();
    }
    return section.groups().get(0).result().map(ReportPage::summary).orElse("could not be tested");
  }

  private static String summary(Result result) {
    return (result.rejected() ? "does not fit, " : "no lack of fit found, ")
        + Numbers.pEquals(result.tests().get(0).p(), result.alpha());
  }

  private static boolean isGrouped(ReportSection section) {
    return section.groups().size() != 1 || !section.groups().get(0).group().isEmpty();
  }

  private static String title(List<ReportSection> sections, int index) {
    ReportSection section = sections.get(index);
    return Optional.ofNullable(section.name())
        .or(() -> formula(section))
        .orElse("analysis " + (index + 1));
  }

  private static Optional<String> formula(ReportSection section) {
    return section.groups().stream()
        .flatMap(group -> group.result().stream())
        .map(result -> result.model().formula())
        .findFirst();
  }

  private static Markup begin(String title) {
    Markup page = new Markup().open("html", "lang", "en").open("head");
    page.empty("meta", "charset", "utf-8");
    // A second guard behind the escaping: the browser is to run nothing and to fetch nothing.
    page.empty(
        "meta",
        "http-equiv",
        "Content-Security-Policy",
        "content",
        "default-src 'none'; style-src 'unsafe-inline'");
    page.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    page.element("title", Markup.clip(title, 200)).element("style", styles()).close();
    return page.open("body").element("h1", title);
  }

  private static String end(Markup page, Map<String, String> provenance, String repeatCommand) {
    page.open("section", "class", "repeat").element("h2", "How to repeat this run");
    if (!repeatCommand.isEmpty()) {
      page.element("pre", repeatCommand);
    }
    page.add(ResultTables.facts(provenance)).close();
    return "<!DOCTYPE html>\n" + page.close().close() + "\n";
  }

  private static String styles() {
    try (InputStream in = ReportPage.class.getResourceAsStream("report.css")) {
      // A checkout on Windows may end its lines with a carriage return.
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          .replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
