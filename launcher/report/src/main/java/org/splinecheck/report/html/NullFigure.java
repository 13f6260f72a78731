package org.splinecheck.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.NullSummary;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.TestResult;
import org.splinecheck.report.words.Numbers;

/** Each test's null distribution, with the observed value. */
final class NullFigure {
  private static final int BINS = 40;

  /** Describing a distribution keeps every draw, where a p-value only counts them. */
  private static final long MOST_DRAWS = 5_000_000;

  private NullFigure() {}

  static Markup of(Result result) {
    List<TestResult> tests = result.tests();
    if (tests.stream().anyMatch(test -> test.p().draws() > MOST_DRAWS)) {
      return Words.aside(
          "Not drawn, since the simulation would be long. The command splinecheck null gives these distributions.");
    }
    List<NullSummary> summaries;
    try {
      summaries = result.nullDistributions();
    } catch (InputException | ComputationException e) {
      return Words.aside("Not drawn. " + e.getMessage());
    }
    List<Markup> charts = new ArrayList<>();
    boolean twoSteps = false;
    for (int i = 0; i < tests.size(); i++) {
      TestResult test = tests.get(i);
      if (summaries.get(i).sample().length == 0) {
        continue;
      }
      twoSteps |= test.steps().isPresent();
      String title =
          Words.test(test, tests)
              + test.steps()
                  .map(
                      steps -> ", second step: " + Numbers.pEquals(steps.splineP(), result.alpha()))
                  .orElse(": " + Numbers.pEquals(test.p(), result.alpha()));
      Chart.Size size = tests.size() == 1 ? Chart.Size.WIDE : Chart.Size.HALF;
      charts.add(Figure.titled(title, chart(size, test, summaries.get(i))));
    }
    return Figure.of(
        List.of(
            Legend.area("bars", "simulated under the model"),
            Legend.area("atom", "exactly zero"),
            Legend.line("limit", "95% point"),
            Legend.line("observed", "observed")),
        charts,
        "What each test would give if the model were true. Scores are turned so that large ones speak"
            + " against the model; at zero the spline adds nothing."
            + (twoSteps ? " For a test in two steps, this is the step of the spline." : ""));
  }

  private static Markup chart(Chart.Size size, TestResult test, NullSummary summary) {
    double[] sample = Arrays.stream(summary.sample()).filter(Double::isFinite).sorted().toArray();
    double tail = sample[(int) (0.998 * (sample.length - 1))];
    Range bulk = Range.of(Math.min(0, sample[0]), tail, summary.q95());
    bulk = bulk.width() > 0 ? bulk : bulk.with(bulk.low() + 1);
    boolean beyond = bulk.share(test.score()) > 2;
    Range range = beyond ? bulk : bulk.with(test.score());
    double atom = summary.massAtZero() < 0.01 ? 0 : 100 * summary.massAtZero();
    double[] percent = new double[BINS];
    for (double value : sample) {
      if ((value != 0 || atom == 0) && value <= range.high()) {
        percent[Math.min(BINS - 1, (int) (BINS * range.share(value)))] += 100.0 / sample.length;
      }
    }
    double tallest = Math.max(1, Range.of(percent).high());
    // The mass at zero can be most of the distribution; it may run off the top, and is labelled.
    double top = 1.25 * (atom < 2 * tallest ? Math.max(atom, tallest) : tallest);
    Chart chart =
        new Chart(
            size,
            Axis.linear("score", range.padded(0.05)),
            Axis.linear("% of draws", new Range(0, top)));
    chart.draw(bars(chart, range, percent), "bars");
    if (atom > 0) {
      chart.draw(
          new SvgPath().box(chart.x(0) - 7, chart.y(atom), 6, chart.height() - chart.y(atom)),
          "atom");
    }
    chart.vertical(summary.q95(), "limit");
    double at = beyond ? chart.width() - 2 : chart.x(test.score());
    if (beyond) {
      SvgPath arrow = new SvgPath().move(at - 40, 46).across(40);
      chart.draw(arrow.move(at - 8, 41).line(at, 46).line(at - 8, 51), "observed");
    } else {
      chart.vertical(test.score(), "observed");
    }
    chart.note(at, 34, Numbers.of(test.score(), 3) + (beyond ? ", off the scale" : ""));
    if (atom > 0) {
      chart.note(chart.x(0), 14, Math.round(atom) + "% at zero");
    }
    return chart.svg("Null distribution of " + test.name() + ", with the observed score");
  }

  /** Returns the bars of a histogram whose bins divide a range evenly. */
  static SvgPath bars(Chart chart, Range range, double[] heights) {
    SvgPath bars = new SvgPath();
    double width = (chart.x(range.high()) - chart.x(range.low())) / heights.length;
    for (int bin = 0; bin < heights.length; bin++) {
      double top = chart.y(heights[bin]);
      if (heights[bin] > 0) {
        bars.box(chart.x(range.low()) + bin * width, top, width - 0.6, chart.height() - top);
      }
    }
    return bars;
  }
}
