package org.splinecheck.engine.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.expression.Arguments;
import org.splinecheck.engine.reduction.Vectors;

/**
 * The term {@code bs()} or {@code ns()}, with the knots and the columns of R's splines package.
 *
 * @param isNatural whether it is a cubic that is straight beyond its boundary knots
 * @param knots the interior knots, if they were given
 * @param count the number of interior knots; those not given are at quantiles
 * @param boundary the two boundary knots, or none for the range of the data
 * @param intercept whether the columns span a constant
 */
record RegressionSpline(
    boolean isNatural,
    int degree,
    double[] knots,
    int count,
    double[] boundary,
    boolean intercept) {
  private static final int MOST_DF = 200;
  private static final int HIGHEST_DEGREE = 10;

  static List<String> argumentNames(boolean isNatural) {
    return isNatural
        ? List.of("x", "df", "knots", "intercept", "Boundary.knots")
        : List.of("x", "df", "knots", "degree", "intercept", "Boundary.knots");
  }

  static RegressionSpline of(Arguments arguments, boolean isNatural) {
    int degree = arguments.whole("degree", 1, HIGHEST_DEGREE, 3);
    boolean intercept = arguments.flag("intercept", false);
    int fewest = (isNatural ? 1 : degree) + (intercept ? 1 : 0);
    int count = arguments.whole("df", fewest, MOST_DF, fewest) - fewest;
    double[] knots = Arrays.stream(arguments.numbers("knots")).sorted().toArray();
    double[] boundary = Arrays.stream(arguments.numbers("Boundary.knots")).sorted().toArray();
    if (boundary.length > 0 && !(boundary.length == 2 && boundary[0] < boundary[1])) {
      throw arguments.error(
          arguments.get("Boundary.knots"), "Boundary.knots takes two different numbers");
    }
    return new RegressionSpline(
        isNatural, degree, knots, knots.length > 0 ? knots.length : count, boundary, intercept);
  }

  /** Returns the columns as functions of x, with the knots placed on these values. */
  List<DoubleUnaryOperator> columns(double[] x, String label) {
    double low = boundary.length > 0 ? boundary[0] : Vectors.range(x).low();
    double high = boundary.length > 0 ? boundary[1] : Vectors.range(x).high();
    double[] inside =
        Arrays.stream(x).filter(value -> value >= low && value <= high).sorted().toArray();
    if (!(low < high)
        || inside.length == 0
        || Arrays.stream(knots).anyMatch(knot -> !(knot >= low && knot <= high))) {
      throw new InputException(
          label
              + " needs its knots, and some data, to lie between its ends, "
              + Messages.number(low)
              + " and "
              + Messages.number(high)
              + ". Give other knots, or leave the term out.");
    }
    double[] all = new double[count + 2 * (degree + 1)];
    Arrays.setAll(
        all,
        i ->
            i <= degree
                ? low
                : i > degree + count
                    ? high
                    : knots.length > 0
                        ? knots[i - degree - 1]
                        : quantile(inside, (i - degree) / (count + 1.0)));
    Basis basis = new Basis(all, degree);
    int first = intercept ? 0 : 1;
    List<DoubleUnaryOperator> columns = new ArrayList<>();
    for (int j = first + (isNatural ? 2 : 0); j < basis.size(); j++) {
      double[] weights = new double[basis.size()];
      weights[j] = 1;
      if (isNatural) {
        straighten(weights, basis.curvatures(low, first), basis.curvatures(high, first), first);
      }
      columns.add(
          value -> {
            double end = isNatural ? Math.max(low, Math.min(high, value)) : value;
            return basis.sum(weights, end, 0)
                + (value == end ? 0 : (value - end) * basis.sum(weights, end, 1));
          });
    }
    return columns;
  }

  private static double quantile(double[] sorted, double share) {
    double position = share * (sorted.length - 1);
    int below = (int) position;
    return sorted[below]
        + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
  }

  /**
   * Turns a unit vector into a column of Q, where QR holds the curvatures at both ends. The two
   * reflections have LINPACK's signs, which a library's would not, so the coefficients are R's.
   */
  private static void straighten(double[] weights, double[] left, double[] right, int first) {
    makeMirror(left, first);
    reflect(right, left);
    right[first] = 0;
    makeMirror(right, first + 1);
    reflect(weights, right);
    reflect(weights, left);
  }

  private static void makeMirror(double[] column, int pivot) {
    column[pivot] += (column[pivot] < 0 ? -1 : 1) * Math.sqrt(Vectors.dot(column, column));
  }

  private static void reflect(double[] vector, double[] mirror) {
    Vectors.addTo(vector, -2 * Vectors.dot(mirror, vector) / Vectors.dot(mirror, mirror), mirror);
  }

  /** B-splines by Cox and de Boor's recurrence. Beyond the ends, the outer pieces go on. */
  private record Basis(double[] knots, int degree) {
    int size() {
      return knots.length - degree - 1;
    }

    double[] curvatures(double x, int first) {
      return IntStream.range(0, size())
          .mapToDouble(j -> j < first ? 0 : value(j, degree, 2, x, piece(x)))
          .toArray();
    }

    double sum(double[] weights, double x, int derivative) {
      int piece = piece(x);
      double sum = 0;
      for (int j = piece - degree; j <= piece; j++) {
        sum += weights[j] == 0 ? 0 : weights[j] * value(j, degree, derivative, x, piece);
      }
      return sum;
    }

    private int piece(double x) {
      int piece = degree;
      while (knots[piece + 1] <= Math.max(x, knots[0])
          && knots[piece + 1] < knots[knots.length - 1]) {
        piece++;
      }
      return piece;
    }

    private double value(int j, int power, int derivative, double x, int piece) {
      if (j > piece || j + power < piece) {
        return 0;
      } else if (power == 0) {
        return 1;
      }
      double sum = 0;
      for (int side = 0; side < 2; side++) {
        double width = knots[j + side + power] - knots[j + side];
        double factor =
            derivative > 0
                ? power * (1 - 2 * side)
                : side == 0 ? x - knots[j] : knots[j + 1 + power] - x;
        sum +=
            width == 0
                ? 0
                : factor
                    / width
                    * value(j + side, power - 1, Math.max(0, derivative - 1), x, piece);
      }
      return sum;
    }
  }
}
