package org.splinecheck.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A pair of axes in static SVG, with marks on it. Styles are classes of {@code report.css}.
 *
 * <p>This stands in for a chart library. Those for Java measure their labels through AWT, which
 * fails on a server without fonts; those for the browser need scripts, which mail and document
 * systems strip. Here the reader's browser sets the text, and its width is only estimated.
 */
final class Chart {
  /** A chart's outer size, in pixels. */
  record Size(int width, int height) {
    static final Size WIDE = new Size(760, 280);
    static final Size HALF = new Size(370, 230);
    static final Size THIRD = new Size(246, 190);
  }

  private static final double LETTER = 7;
  private static final int TOP = 8;
  private static final int RIGHT = 14;
  private static final int BOTTOM = 42;

  private final Size size;
  private final Axis x;
  private final Axis y;
  private final List<Ticks.Tick> yTicks;
  private final int left;
  private final Markup marks = new Markup();
  private final List<double[]> labels = new ArrayList<>();

  Chart(Size size, Axis x, Axis y) {
    this.size = size;
    this.x = x;
    this.y = y;
    yTicks = y.ticks(height() / 30);
    // The least margin is a generous one, so that charts above each other line up.
    left = 28 + (int) (LETTER * Math.max(size.width() > 400 ? 6 : 4, longest(yTicks)));
  }

  /** Returns the width of the area inside the axes, whose top left corner is the origin. */
  int width() {
    return size.width() - left - RIGHT;
  }

  int height() {
    return size.height() - TOP - BOTTOM;
  }

  double x(double value) {
    return width() * x.share(value);
  }

  double y(double value) {
    return height() * (1 - y.share(value));
  }

  void draw(SvgPath path, String style) {
    if (!path.isEmpty()) {
      marks.empty("path", "class", style, "d", path);
    }
  }

  /** Draws a curve, which is broken where it is not finite. */
  void curve(double[] xs, double[] ys, String style) {
    SvgPath path = new SvgPath();
    for (int i = 0; i < xs.length; i++) {
      if (!Double.isFinite(ys[i])) {
        continue;
      }
      if (i > 0 && Double.isFinite(ys[i - 1])) {
        path.line(x(xs[i]), y(ys[i]));
      } else {
        path.move(x(xs[i]), y(ys[i]));
      }
    }
    draw(path, style);
  }

  /** Fills the space between two curves, where both are finite. */
  void band(double[] xs, double[] low, double[] high, String style) {
    SvgPath path = new SvgPath();
    for (Stretch run : Stretch.where(xs.length, i -> Double.isFinite(high[i] - low[i]))) {
      path.move(x(xs[run.first()]), y(low[run.first()]));
      for (int i = run.first(); i <= run.last(); i++) {
        path.line(x(xs[i]), y(high[i]));
      }
      for (int i = run.last(); i > run.first(); i--) {
        path.line(x(xs[i]), y(low[i]));
      }
      path.close();
    }
    draw(path, style);
  }

  void horizontal(double value, String style) {
    draw(new SvgPath().move(0, y(value)).across(width()), style);
  }

  void vertical(double value, String style) {
    draw(new SvgPath().move(x(value), 0).down(height()), style);
  }

  /** Rings a place given in pixels, and labels it unless another label is in the way. */
  void point(double atX, double atY, String label) {
    marks.empty("circle", "class", "ring", "cx", atX, "cy", atY, "r", 6);
    double line = Math.max(13, Math.min(height() - 5, atY + 4));
    String text = Markup.clip(label, 18);
    if (labels.stream()
        .noneMatch(
            other ->
                Math.abs(other[1] - line) < 16
                    && Math.abs(other[0] - atX) < 2 * (LETTER * text.length() + 10))) {
      labels.add(new double[] {atX, line});
      boolean before = atX > width() / 2.0;
      marks.element(
          "text",
          text,
          "x",
          atX + (before ? -9 : 9),
          "y",
          line,
          "class",
          before ? "note end" : "note");
    }
  }

  /** Returns the chart, with a description for those who cannot see it. */
  Markup svg(String description) {
    String box = "0 0 " + size.width() + " " + size.height();
    Markup svg = new Markup();
    svg.open("svg", "class", "chart", "viewBox", box, "role", "img", "aria-label", description);
    svg.open("g", "transform", "translate(" + left + " " + TOP + ")");
    SvgPath grid = new SvgPath();
    for (Ticks.Tick tick : yTicks) {
      grid.move(-4, y(tick.value())).across(width() + 4);
      svg.element("text", tick.label(), "x", -7, "y", y(tick.value()) + 4, "class", "end");
    }
    for (Ticks.Tick tick : xTicks()) {
      grid.move(x(tick.value()), 0).down(height() + 4);
      svg.element("text", tick.label(), "x", labelAt(tick), "y", height() + 18, "class", "middle");
    }
    svg.empty("path", "class", "grid", "d", grid);
    // An inner svg clips what it holds, and needs no id that must be unique on the page.
    svg.open("svg", "width", width(), "height", height()).add(marks).close();
    svg.empty("path", "class", "frame", "d", new SvgPath().box(0, 0, width(), height()));
    drawBreaks(svg);
    svg.element(
        "text", title(x, width()), "x", width() / 2, "y", height() + 36, "class", "axis middle");
    String upright = "translate(" + (14 - left) + " " + height() / 2 + ") rotate(-90)";
    svg.element("text", title(y, height()), "transform", upright, "class", "axis middle");
    return svg.close().close();
  }

  private void drawBreaks(Markup svg) {
    SvgPath breaks = new SvgPath();
    for (int shift = -2; shift <= 2; shift += 4) {
      if (x.scale() == Axis.Scale.LOG_AND_ZERO) {
        double at = Axis.BREAK * width() + shift;
        breaks.move(at - 2, height() + 5).line(at + 2, height() - 5);
      }
      if (y.scale() == Axis.Scale.LOG_AND_ZERO) {
        double at = (1 - Axis.BREAK) * height() + shift;
        breaks.move(-5, at + 2).line(5, at - 2);
      }
    }
    if (!breaks.isEmpty()) {
      svg.empty("path", "class", "frame", "d", breaks);
    }
  }

  private List<Ticks.Tick> xTicks() {
    boolean levels = x.scale() == Axis.Scale.LEVELS;
    for (int wanted = Math.max(2, width() / (levels ? 12 : 40)); ; wanted--) {
      List<Ticks.Tick> ticks = new ArrayList<>(x.ticks(wanted));
      if (x.scale() == Axis.Scale.LOG_AND_ZERO
          && ticks.size() > 2
          && !areApart(ticks.subList(0, 2), 14)) {
        ticks.remove(1);
      }
      if (wanted <= 1 || areApart(ticks, levels ? 4 : 14)) {
        return ticks;
      }
    }
  }

  private boolean areApart(List<Ticks.Tick> ticks, double gap) {
    return IntStream.range(1, ticks.size())
        .allMatch(
            i ->
                labelAt(ticks.get(i)) - labelAt(ticks.get(i - 1))
                    >= gap
                        + LETTER
                            * (ticks.get(i).label().length() + ticks.get(i - 1).label().length())
                            / 2);
  }

  /** The last label moves in rather than run off the chart. */
  private double labelAt(Ticks.Tick tick) {
    return Math.min(x(tick.value()), width() + RIGHT - LETTER * tick.label().length() / 2);
  }

  private static int longest(List<Ticks.Tick> ticks) {
    return ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
  }

  private static String title(Axis axis, int room) {
    String suffix = axis.isLog() ? " (log scale)" : "";
    return Markup.clip(axis.title(), Math.max(8, (int) (room / LETTER) - suffix.length())) + suffix;
  }
}
