package org.splinecheck.report.html;

import java.util.List;

/** A legend, set in HTML so that the browser wraps labels of any length. */
final class Legend {
  /** A sample of a mark, and what it stands for. */
  record Key(Markup sample, String label) {}

  private Legend() {}

  static Key line(String style, String label) {
    return key(style, new SvgPath().move(0, 6).across(28), label);
  }

  static Key area(String style, String label) {
    return key(style, new SvgPath().box(0, 1, 28, 10), label);
  }

  static Key dot(String style, String label) {
    return key(style, new SvgPath().dot(22, 6), label);
  }

  private static Key key(String style, SvgPath path, String label) {
    return new Key(new Markup().empty("path", "class", style, "d", path), label);
  }

  static Markup of(List<Key> keys) {
    Markup list = new Markup().open("ul", "class", "legend");
    for (Key key : keys) {
      list.open("li").open("svg", "width", 28, "height", 12, "aria-hidden", true);
      list.add(key.sample()).close().text(key.label()).close();
    }
    return list.close();
  }
}
