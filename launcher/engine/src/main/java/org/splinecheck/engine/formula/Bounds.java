package org.splinecheck.engine.formula;

import java.util.LinkedHashMap;
import java.util.Map;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.reduction.Vectors;

/**
 * Limits on a curve's parameters.
 *
 * @param ranges by the parameter's name; that of {@code p} serves each {@code p[level]} without one
 */
public record Bounds(Map<String, Vectors.Range> ranges) {
  static final Bounds NONE = new Bounds(Map.of());

  private static final Vectors.Range ALL =
      new Vectors.Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Reads limits such as {@code 0:100} and {@code 0:}, by name. */
  public static Bounds parse(Map<String, String> texts) {
    Map<String, Vectors.Range> ranges = new LinkedHashMap<>();
    texts.forEach((name, text) -> ranges.put(name, range(name, text)));
    return new Bounds(ranges);
  }

  private static Vectors.Range range(String name, String text) {
    String[] ends = text.split(":", -1);
    double low = ends.length == 2 ? end(ends[0], ALL.low()) : Double.NaN;
    double high = ends.length == 2 ? end(ends[1], ALL.high()) : Double.NaN;
    if (!(low <= high) || low == ALL.high() || high == ALL.low()) {
      throw new InputException(
          "The bounds of "
              + name
              + " must be LOW:HIGH, the lower first, not '"
              + text
              + "'. Either may be left out, as in 'top=0:100,k=0:'.");
    }
    return new Vectors.Range(low, high);
  }

  private static double end(String text, double otherwise) {
    try {
      return text.isBlank()
          ? otherwise
          : Double.parseDouble(text.strip().replaceFirst("(?i)inf(inity)?$", "Infinity"));
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  Vectors.Range of(String parameter, String stem) {
    return ranges.getOrDefault(parameter, ranges.getOrDefault(stem, ALL));
  }
}
