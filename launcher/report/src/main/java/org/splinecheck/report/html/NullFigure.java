package org.splinecheck.report.html;

import java.util.Arrays;
import java.util.List;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.NullSummary;
import org.splinecheck.api.PValue;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.report.words.Numbers;

/**
 * A line on each test, beside a small histogram of its null distribution. The histogram is of the
 * score, and the table gives the statistic, so it has no scale that could be read against that.
 */
final class NullFigure {
  private static final int WIDTH = 200;
  private static final int HEIGHT = 36;
  private static final int BINS = 36;
  private static final int BIN = 5;
  private static final int LEFT = 8;

  /** Describing a distribution keeps every draw, where a p-value only counts them. */
  private static final long MOST_DRAWS = 5_000_000;

  private NullFigure() {}

  static Markup of(Result result) {
    List<TestResult> tests = result.tests();
    List<NullSummary> laws = List.of();
    String caption =
        "Each histogram shows what the test would give if the model were true, with the evidence against"
            + " it growing to the right. The p-value is the share at or beyond the observed mark; an"
            + " arrow stands for a mark far off the scale.";
    if (tests.stream().anyMatch(test -> test.p().draws() > MOST_DRAWS)) {
      caption =
          "No null distributions are drawn, since the simulation would be long. The command splinecheck null gives them.";
    } else {
      try {
        laws = result.nullDistributions();
      } catch (InputException | ComputationException e) {
        caption = "No null distributions are drawn. " + e.getMessage();
      }
    }
    Markup lines = new Markup().open("div", "class", "nulls");
    for (int i = 0; i < tests.size(); i++) {
      TestResult test = tests.get(i);
      lines
          .open("p")
          .element("strong", Words.test(test, tests))
          .text(" " + line(result, i))
          .close();
      lines.add(laws.isEmpty() ? blank() : histogram(test, laws.get(i)));
    }
    return Figure.of(
        laws.isEmpty()
            ? List.of()
            : List.of(
                Legend.area("bars", "simulated under the model"),
                Legend.area("atom", "the spline adds nothing"),
                Legend.line("observed", "observed")),
        List.of(lines.close()),
        caption);
  }

  /** Returns what a test is, and the p-value that its histogram shows. */
  private static String line(Result result, int index) {
    TestResult test = result.tests().get(index);
    boolean scanned = index == 0 && result.directions().size() > 1;
    PValue p =
        test.steps()
            .map(TestResult.Steps::splineP)
            .orElse(scanned ? result.directions().get(0).p() : test.p());
    return "("
        + (scanned ? result.fit().direction() + " alone, " : "")
        + (test.steps().isPresent() ? "second step, " : "")
        + (scanned
            ? (p.isUpperBound() ? "p " : "p = ") + Numbers.p(p)
            : Numbers.pEquals(p, result.alpha()))
        + "). "
        + (test.description().isEmpty() ? "" : test.description() + ".");
  }

  private static Markup blank() {
    return new Markup().element("span", "");
  }

  private static Markup histogram(TestResult test, NullSummary law) {
    double[] sample = Arrays.stream(law.sample()).filter(Double::isFinite).sorted().toArray();
    if (sample.length == 0) {
      return blank();
    }
    Range bulk = Range.of(Math.min(0, sample[0]), sample[(int) (0.998 * (sample.length - 1))]);
    bulk = bulk.width() > 0 ? bulk : bulk.with(bulk.low() + 1);
    boolean beyond = bulk.share(test.score()) > 2;
    Range range = beyond ? bulk : bulk.with(test.score());
    double atom = law.massAtZero() < 0.01 ? 0 : law.massAtZero();
    double[] shares = new double[BINS];
    for (double value : sample) {
      if ((value != 0 || atom == 0) && value <= range.high()) {
        shares[Math.min(BINS - 1, (int) (BINS * range.share(value)))] += 1.0 / sample.length;
      }
    }
    // The mass at zero can be most of the distribution, and is cut off at the top.
    double tallest = Math.max(0.01, Range.of(shares).high());
    double top = Math.max(tallest, Math.min(atom, 1.5 * tallest));
    SvgPath bars = new SvgPath();
    for (int bin = 0; bin < BINS; bin++) {
      if (shares[bin] > 0) {
        double height = Math.max(0.7, HEIGHT * shares[bin] / top);
        bars.box(LEFT + bin * BIN, HEIGHT - height, BIN - 0.6, height);
      }
    }
    Markup svg = new Markup();
    svg.open(
        "svg",
        "class",
        "spark",
        "viewBox",
        "0 0 " + WIDTH + " " + (HEIGHT + 1),
        "role",
        "img",
        "aria-label",
        "Null distribution of " + test.name() + ", with the observed value");
    svg.empty("path", "class", "bars", "d", bars);
    if (atom > 0) {
      double height = HEIGHT * Math.min(1, atom / top);
      svg.empty(
          "path",
          "class",
          "atom",
          "d",
          new SvgPath().box(place(range, 0) - 6, HEIGHT - height, BIN, height));
    }
    svg.empty("path", "class", "frame", "d", new SvgPath().move(0, HEIGHT + 0.5).across(WIDTH));
    SvgPath mark =
        beyond
            ? new SvgPath()
                .move(WIDTH - 32, 18)
                .across(30)
                .move(WIDTH - 9, 13)
                .line(WIDTH - 2, 18)
                .line(WIDTH - 9, 23)
            : new SvgPath().move(place(range, test.score()), 0).down(HEIGHT);
    return svg.empty("path", "class", "observed", "d", mark).close();
  }

  private static double place(Range range, double score) {
    return LEFT + BINS * BIN * range.share(score);
  }
}
