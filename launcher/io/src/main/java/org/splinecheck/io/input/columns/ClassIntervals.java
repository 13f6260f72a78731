package org.splinecheck.io.input.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Knows labels such as {@code <25}, {@code 25-34} and {@code 35+}, which are no damaged numbers.
 */
final class ClassIntervals {
  private static final String NUMBER = "(-?\\d++(?:\\.\\d++)?(?:e[-+]\\d++)?)";
  private static final Pattern INTERVAL =
      Pattern.compile(
          NUMBER + " ?(?:[-–]|to) ?" + NUMBER + "\\D*|[(\\[]" + NUMBER + ", ?" + NUMBER + "[)\\]]");

  private record Interval(double low, double high) {}

  private ClassIntervals() {}

  /**
   * Returns whether all but two open ends of some distinct cells are intervals, none of which
   * overlaps another. Dates of an unknown form, such as 01-15 and 01-22, do overlap.
   */
  static boolean describe(List<String> distinct) {
    List<Interval> intervals = new ArrayList<>();
    for (String cell : distinct) {
      Matcher found = INTERVAL.matcher(cell);
      if (found.matches()) {
        int first = found.group(1) != null ? 1 : 3;
        intervals.add(
            new Interval(
                Double.parseDouble(found.group(first)),
                Double.parseDouble(found.group(first + 1))));
      }
    }
    intervals.sort(Comparator.comparingDouble(Interval::low));
    double end = Double.NEGATIVE_INFINITY;
    for (Interval interval : intervals) {
      if (interval.low() < end || interval.high() <= interval.low()) {
        return false;
      }
      end = interval.high();
    }
    return intervals.size() >= Math.max(1, distinct.size() - 2);
  }
}
