package org.splinecheck.report.html;

import java.util.Arrays;
import java.util.List;
import org.splinecheck.api.Column;

/**
 * Places values along one side of a chart.
 *
 * @param range the ends; on a logarithmic axis, their base-10 logarithms
 * @param levels the labels of the places 0, 1, 2 and so on, on an axis of levels
 */
record Axis(String title, Scale scale, Range range, List<String> levels) {
  enum Scale {
    LINEAR,
    DATE,
    /** A place for each level of a factor. */
    LEVELS,
    LOG,
    /** Logarithmic, with a place for 0 to the left of a break, as doses are drawn. */
    LOG_AND_ZERO
  }

  /** The share of the axis at which 0 stands, when it stands apart. */
  static final double ZERO = 0.03;

  /** The share of the axis at which the break after 0 stands. */
  static final double BREAK = 0.075;

  private static final double MARGIN = 0.03;

  Axis(String title, Scale scale, Range range) {
    this(title, scale, range, List.of());
  }

  static Axis ofLevels(String title, List<String> levels) {
    return new Axis(title, Scale.LEVELS, new Range(-0.5, levels.size() - 0.5), levels);
  }

  static Axis linear(String title, Range range) {
    return new Axis(title, Scale.LINEAR, range);
  }

  /**
   * Returns the axis for a covariate, given its distinct values in order. It is logarithmic if they
   * span two decades and half of them would otherwise crowd into the first eighth, or if they span
   * one and are {@code logged} in the analysis.
   */
  static Axis of(Column column, double[] distinct, boolean logged) {
    Range range = Range.of(distinct[0], distinct[distinct.length - 1]);
    if (column.isDate()) {
      return new Axis(column.name(), Scale.DATE, range.padded(MARGIN));
    }
    double least = Arrays.stream(distinct).filter(x -> x > 0).findFirst().orElse(Double.NaN);
    boolean crowded = range.share(distinct[(distinct.length - 1) / 2]) < 0.125;
    boolean wide = range.high() >= (logged ? 9.99 : 99.9) * least;
    if (range.low() < 0 || !(logged || crowded) || !wide) {
      return linear(column.name(), range.padded(MARGIN));
    }
    Range logs = Range.of(Math.log10(least), Math.log10(range.high()));
    return range.low() > 0
        ? new Axis(column.name(), Scale.LOG, logs.padded(MARGIN))
        : new Axis(column.name(), Scale.LOG_AND_ZERO, new Range(logs.at(-0.14), logs.at(1.03)));
  }

  boolean isLog() {
    return scale == Scale.LOG || scale == Scale.LOG_AND_ZERO;
  }

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    if (!isLog()) {
      return range.share(value);
    }
    // A band may reach below zero, which is off a logarithmic axis.
    return value > 0 ? range.share(Math.log10(value)) : scale == Scale.LOG_AND_ZERO ? ZERO : -1;
  }

  /** Returns the value that lies so far along. */
  double at(double share) {
    if (scale == Scale.LOG_AND_ZERO && share < BREAK) {
      return 0;
    }
    return isLog() ? Math.pow(10, range.at(share)) : range.at(share);
  }

  /** Returns round values to label, about so many or fewer. */
  List<Ticks.Tick> ticks(int wanted) {
    return switch (scale) {
      case LINEAR -> Ticks.linear(range, wanted);
      case LEVELS -> Ticks.levels(levels, wanted);
      case DATE -> Ticks.dates(range, wanted);
      case LOG -> Ticks.decades(range, wanted, false);
      case LOG_AND_ZERO -> Ticks.decades(new Range(range.at(0.1), range.high()), wanted, true);
    };
  }
}
