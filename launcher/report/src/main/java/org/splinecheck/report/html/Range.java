package org.splinecheck.report.html;

/** An interval; it is empty while {@code low > high}. */
record Range(double low, double high) {
  /** Returns the range of the finite values. */
  static Range of(double... values) {
    return new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY).with(values);
  }

  /** Returns this range, widened to hold those of the values that are finite. */
  Range with(double... values) {
    double least = low;
    double most = high;
    for (double value : values) {
      if (Double.isFinite(value)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    return new Range(least, most);
  }

  /** Returns this range with a share of its width added at each end. It is never a single point. */
  Range padded(double share) {
    double margin = width() > 0 ? share * width() : low == 0 ? 1 : Math.abs(low) / 10;
    return new Range(low - margin, high + margin);
  }

  /** Returns this range of some rows, widened for curves unless they run far from the rows. */
  Range showing(Range curves) {
    return with(curves.low, curves.high).within(padded(0.6)).padded(0.06);
  }

  Range within(Range limits) {
    return new Range(Math.max(low, limits.low), Math.min(high, limits.high));
  }

  double width() {
    return high - low;
  }

  double share(double value) {
    return (value - low) / width();
  }

  double at(double share) {
    return low + share * width();
  }
}
