package org.splinecheck.report.html;

/** The outline of an SVG path, in pixels. */
final class SvgPath {
  /** A curve may run off to a pole, and browsers draw huge coordinates badly. */
  private static final double FARTHEST = 20_000;

  private final StringBuilder steps = new StringBuilder();

  /** Returns a coordinate to a tenth of a pixel. */
  static String number(double pixels) {
    long tenths = Math.round(10 * Math.max(-FARTHEST, Math.min(FARTHEST, pixels)));
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  SvgPath move(double x, double y) {
    steps.append('M').append(number(x)).append(' ').append(number(y));
    return this;
  }

  SvgPath line(double x, double y) {
    steps.append('L').append(number(x)).append(' ').append(number(y));
    return this;
  }

  SvgPath across(double width) {
    steps.append('h').append(number(width));
    return this;
  }

  SvgPath down(double height) {
    steps.append('v').append(number(height));
    return this;
  }

  /**
   * Adds a step of no length, which a round cap shows as a dot in a quarter of a circle's bytes.
   */
  SvgPath dot(double x, double y) {
    return move(x, y).across(0);
  }

  SvgPath box(double x, double y, double width, double height) {
    return move(x, y).across(width).down(height).across(-width).close();
  }

  SvgPath close() {
    steps.append('z');
    return this;
  }

  boolean isEmpty() {
    return steps.isEmpty();
  }

  @Override
  public String toString() {
    return steps.toString();
  }
}
