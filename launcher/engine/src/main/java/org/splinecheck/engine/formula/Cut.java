package org.splinecheck.engine.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.splinecheck.engine.expression.Arguments;
import org.splinecheck.engine.expression.Node;
import org.splinecheck.engine.reduction.Vectors;

/**
 * The term {@code cut()}, which makes a factor of intervals as R does.
 *
 * @param breaks the intervals' ends, or else how many equal ones there are
 * @param right whether an interval holds its upper end, and not its lower
 * @param includesEnd whether the outermost interval holds both
 */
record Cut(double[] breaks, boolean right, boolean includesEnd) {
  static final List<String> ARGUMENT_NAMES = List.of("x", "breaks", "include.lowest", "right");

  static Cut of(Arguments arguments) {
    Node given = arguments.get("breaks");
    double[] breaks = Arrays.stream(arguments.numbers("breaks")).sorted().toArray();
    if (breaks.length == 1) {
      breaks[0] = arguments.whole("breaks", 2, Factor.MAX_LEVELS, 0);
    } else if (breaks.length == 0
        || Arrays.stream(breaks).filter(end -> !Double.isNaN(end)).distinct().count()
            < breaks.length) {
      throw arguments.error(given, "The breaks must be different numbers");
    }
    return new Cut(breaks, arguments.flag("right", true), arguments.flag("include.lowest", false));
  }

  /** Returns it with the ends of its intervals placed on some values. */
  Cut on(double[] x) {
    if (breaks.length > 1) {
      return this;
    }
    Vectors.Range range = Vectors.range(x);
    int count = (int) breaks[0];
    double[] ends = new double[count + 1];
    Arrays.setAll(ends, k -> range.low() + k * (range.width() / count));
    double margin = range.width() > 0 ? range.width() / 1000 : 1;
    ends[0] = range.low() - margin;
    ends[count] = range.high() + margin;
    return new Cut(ends, right, includesEnd);
  }

  /** Returns the interval that holds a value, or -1. */
  int interval(double value) {
    for (int k = 0; k + 1 < breaks.length; k++) {
      if ((value > breaks[k] || (value == breaks[k] && holdsLower(k)))
          && (value < breaks[k + 1] || (value == breaks[k + 1] && holdsUpper(k)))) {
        return k;
      }
    }
    return -1;
  }

  private boolean holdsLower(int k) {
    return !right || (includesEnd && k == 0);
  }

  private boolean holdsUpper(int k) {
    return right || (includesEnd && k == breaks.length - 2);
  }

  /** Returns R's label, with three digits or as many as tell the ends apart. */
  String label(int k) {
    List<String> ends = List.of();
    for (int digits = 3;
        digits <= 17 && ends.stream().distinct().count() < breaks.length;
        digits++) {
      String format = "%." + digits + "g";
      ends =
          Arrays.stream(breaks)
              .mapToObj(
                  end ->
                      String.format(Locale.ROOT, format, end)
                          .replaceFirst("(\\.\\d*?[1-9])0+(?=e|$)|\\.0+(?=e|$)", "$1")
                          .replace("Infinity", "Inf"))
              .toList();
    }
    return (holdsLower(k) ? "[" : "(")
        + ends.get(k)
        + ","
        + ends.get(k + 1)
        + (holdsUpper(k) ? "]" : ")");
  }
}
