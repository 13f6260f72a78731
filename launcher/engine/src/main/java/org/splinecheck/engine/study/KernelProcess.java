package org.splinecheck.engine.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.splinecheck.api.Table;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.Basis;

/** The random function Zg = B(Tg) of a kernel, for standard normal g, at a design's rows. */
final class KernelProcess {
  private final Basis basis;
  private final int features;
  private final double[][] transform;
  private final double[][] covariates;

  KernelProcess(ReducedDesign reduced, Table design) {
    basis = reduced.basis().basis();
    features = reduced.basis().features();
    transform = basis.transform().orElse(new double[0][]);
    // Read from the table, since the analysis leaves out rows that are incomplete or weigh nothing.
    covariates =
        reduced.direction().coordinates().stream().map(x -> x.at(design)).toArray(double[][]::new);
  }

  double[] draw(RandomDataGenerator random) {
    double[] g = new double[features];
    Arrays.setAll(g, k -> random.nextGaussian());
    double[] coefficients =
        transform.length == 0
            ? g
            : Arrays.stream(transform).mapToDouble(row -> Vectors.dot(row, g)).toArray();
    int[] columns = IntStream.range(0, basis.width()).toArray();
    double[] entries = new double[columns.length];
    double[] point = new double[covariates.length];
    double[] values = new double[covariates[0].length];
    for (int row = 0; row < values.length; row++) {
      boolean isComplete = true;
      for (int j = 0; j < point.length; j++) {
        point[j] = covariates[j][row];
        isComplete &= Double.isFinite(point[j]);
      }
      if (isComplete) {
        basis.evaluate(point, columns, entries);
        for (int i = 0; i < columns.length; i++) {
          values[row] += entries[i] * coefficients[columns[i]];
        }
      }
    }
    return values;
  }
}
