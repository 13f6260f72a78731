package org.splinecheck.report.html;

import java.util.List;

/** Sets charts under one legend and over one caption. */
final class Figure {
  private Figure() {}

  /** Returns a figure; several charts stand two to a row. */
  static Markup of(List<Legend.Key> keys, List<Markup> charts, String caption) {
    return of(charts.size() > 1 ? "pairs" : "single", keys, charts, caption);
  }

  /** Returns a figure whose charts stand three to a row. */
  static Markup ofThirds(List<Legend.Key> keys, List<Markup> charts, String caption) {
    return of("thirds", keys, charts, caption);
  }

  private static Markup of(
      String layout, List<Legend.Key> keys, List<Markup> charts, String caption) {
    Markup figure = new Markup().open("figure");
    if (!keys.isEmpty()) {
      figure.add(Legend.of(keys));
    }
    figure.open("div", "class", layout);
    charts.forEach(figure::add);
    figure.close();
    if (!caption.isBlank()) {
      figure.element("figcaption", caption.strip());
    }
    return figure.close();
  }

  /** Returns a chart under a title of its own, unless that is empty. */
  static Markup titled(String title, Markup chart) {
    return title.isEmpty()
        ? chart
        : new Markup().open("div").element("p", title, "class", "panel").add(chart).close();
  }
}
