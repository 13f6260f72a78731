package org.splinecheck.engine.diagnostics;

import java.util.stream.IntStream;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Coordinate;
import org.splinecheck.spi.FRatio;

/**
 * Whether the scatter rises or falls along a direction, judged without the spline. A spline that is
 * rough enough passes through the noisiest rows, and its residuals then hide them. Third divided
 * differences of the model's residuals do not, and a smooth misfit hardly moves them.
 */
final class LocalScatter {
  private static final int SPAN = 4;

  /** The differences overlap, so the logs of about this many are worth one that is independent. */
  private static final double OVERLAP = 1.7;

  private LocalScatter() {}

  /** Returns the p-value of a trend in the log size of the differences; 1 if there are ties. */
  static double trend(Departure departure) {
    Coordinate along = departure.examination().direction().coordinates().get(0);
    int count = departure.cases().rows() - SPAN + 1;
    if (along.distinct().length < departure.cases().rows() || count < 2 * SPAN) {
      return 1;
    }
    double[] x = along.distinct();
    int[] order = along.order();
    double[] residuals = departure.examination().observed().rawResiduals();
    double[] sizes = new double[count];
    for (int start = 0; start < count; start++) {
      double sum = 0;
      double variance = 0;
      for (int i = start; i < start + SPAN; i++) {
        double factor = 1;
        for (int j = start; j < start + SPAN; j++) {
          factor *= i == j ? 1 : (x[start + SPAN - 1] - x[start]) / (x[i] - x[j]);
        }
        sum += factor * residuals[order[i]];
        variance += factor * factor / departure.design().weight(order[i]);
      }
      sizes[start] = Math.log(sum * sum / variance + Double.MIN_NORMAL);
    }
    Span line =
        Span.EMPTY.extend(
            2,
            power -> IntStream.range(0, count).mapToDouble(i -> Math.pow(i, power)).toArray(),
            0);
    double slope = line.remove(sizes)[1];
    double share = slope * slope / (slope * slope + Vectors.dot(sizes, sizes));
    int df = (int) (count / OVERLAP) - 2;
    return Math.exp(FRatio.logTail(df * share / (1 - share), 1, df));
  }
}
