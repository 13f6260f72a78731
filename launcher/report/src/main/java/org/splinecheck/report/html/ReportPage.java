package org.splinecheck.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splinecheck.engine.ErrorFit;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.report.words.Comparison;
import org.splinecheck.report.words.Numbers;

/** Writes results as one self-contained page. The same results always give the same bytes. */
public final class ReportPage {
  private ReportPage() {}

  /**
   * Returns the page for some analyses.
   *
   * @param comparisons the analyses that are models of one response
   * @param provenance what identifies the run, shown as a table in the map's order
   * @param repeatCommand the command that gives these results again; empty if there is none
   */
  public static String render(
      List<ReportSection> sections,
      List<Comparison> comparisons,
      Map<String, String> provenance,
      String repeatCommand) {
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
    comparisons.forEach(each -> page.element("h2", each.title()).add(comparison(each)));
    for (int i = 0; i < sections.size(); i++) {
      ReportSection section = sections.get(i);
      page.open("section", "class", several && i > 0 ? "analysis" : "first");
      if (several) {
        page.element("h2", title(sections, i));
      }
      page.element("p", subtitle(section), "class", "subtitle");
      page.add(ResultView.warnings(section.readerWarnings()));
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

  /**
   * Returns the page for a study of size and power, at the level {@code alpha}.
   *
   * @param simulated the truth, the noise, the design and the model that was tested
   */
  public static String renderPower(
      String title,
      double alpha,
      Map<String, String> simulated,
      List<PowerPoint> points,
      Map<String, String> provenance,
      String repeatCommand) {
    Markup page = begin(title);
    new PowerView(alpha, points).write(page, simulated, new Budget(page, 1));
    return end(page, provenance, repeatCommand);
  }

  /** Returns what the title does not say of an analysis: its rows, its weights and its errors. */
  private static String subtitle(ReportSection section) {
    List<Result> results =
        section.groups().stream().flatMap(group -> group.result().stream()).toList();
    List<String> parts = new ArrayList<>();
    if (section.name() != null) {
      formula(section).ifPresent(formula -> parts.add("Model: " + formula));
    }
    if (!results.isEmpty()) {
      long dropped = results.stream().mapToLong(Result::rowsDropped).sum();
      parts.add(
          Words.count(results.stream().mapToLong(Result::n).sum(), "row")
              + (dropped == 0 ? "" : ", and " + dropped + " left out"));
      ErrorFit errors = results.get(0).errors();
      boolean alike =
          results.stream()
              .allMatch(each -> each.errors().description().equals(errors.description()));
      parts.add(
          results
              .get(0)
              .family()
              .map(family -> "family: " + family.name() + ", with the " + family.link() + " link")
              .orElse("errors: " + (alike ? errors.description() : errors.name())));
    }
    for (String option : List.of("weights", "subset")) {
      section
          .options()
          .getOrDefault(option, List.of())
          .forEach(value -> parts.add(option + ": " + value));
    }
    return String.join(" · ", parts);
  }

  private static Markup overview(List<ReportSection> sections) {
    return new HtmlTable<>(IntStream.range(0, sections.size()).boxed().toList())
        .text("analysis", i -> title(sections, i))
        .text(
            "model", i -> sections.get(i).name() == null ? "" : formula(sections.get(i)).orElse(""))
        .text("verdict", i -> summary(sections.get(i)))
        .markup();
  }

  private static Markup comparison(Comparison models) {
    HtmlTable<List<String>> table = new HtmlTable<>(models.rows());
    List<String> header = models.header();
    int last = header.size() - 1;
    table.text(header.get(0), row -> row.get(0));
    IntStream.range(1, last).forEach(j -> table.number(header.get(j), row -> row.get(j)));
    return table
        .text(header.get(last), row -> row.get(last))
        .markup()
        .add(Words.aside(models.summary()));
  }

  private static String summary(ReportSection section) {
    if (isGrouped(section)) {
      return new GroupsView(section.groups()).summary();
    }
    return section.groups().get(0).result().map(ReportPage::summary).orElse("could not be tested");
  }

  private static String summary(Result result) {
    return Words.verdict(result)
        + ", "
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
    page.add(HtmlTable.facts(provenance)).close();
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
