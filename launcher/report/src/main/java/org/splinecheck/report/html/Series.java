package org.splinecheck.report.html;

/**
 * The look of the nth of several curves. Colour, dashes and marker all change from one to the next.
 */
record Series(int index) {
  private static final double RADIUS = 4.2;

  String hue() {
    return "hue" + index % 7;
  }

  String line() {
    return "series " + hue() + " dash" + index % 5;
  }

  String marker() {
    return "marker " + hue() + (index / 4 % 2 == 1 ? " hollow" : "");
  }

  /** Adds a marker: a disc, a square, a triangle or a diamond. */
  SvgPath mark(SvgPath path, double x, double y) {
    int corners = index % 4 == 0 ? 10 : index % 4 == 2 ? 3 : 4;
    double turn = index % 4 == 1 ? Math.PI / 4 : 0;
    double radius = index % 4 == 0 ? 0.75 * RADIUS : RADIUS;
    path.move(x + radius * Math.sin(turn), y - radius * Math.cos(turn));
    for (int corner = 1; corner < corners; corner++) {
      double angle = turn + 2 * Math.PI * corner / corners;
      path.line(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
    return path.close();
  }

  Legend.Key key(String label) {
    Markup sample = new Markup();
    sample.empty("path", "class", line(), "d", new SvgPath().move(0, 6).across(28));
    sample.empty("path", "class", marker(), "d", mark(new SvgPath(), 14, 6));
    return new Legend.Key(sample, label);
  }
}
