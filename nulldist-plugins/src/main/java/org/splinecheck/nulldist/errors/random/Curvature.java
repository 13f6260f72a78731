package org.splinecheck.nulldist.errors.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.splinecheck.spi.ErrorEstimate;

/** How well Λ is determined, from second differences of twice the log likelihood at its peak. */
final class Curvature {
  private static final double STEP = 0.01;

  /** Along an axis with less information than this, the covariance itself does not change. */
  private static final double FLAT = 1e-3;

  private final Lambda peak;
  private final List<Lambda.Entry> entries;

  private Curvature(Lambda peak) {
    this.peak = peak;
    entries = peak.entries();
  }

  /** Returns the points for {@link ErrorEstimate#withNeighbours}. */
  static List<Lambda> neighbours(ToDoubleFunction<Lambda> likelihood, Lambda peak) {
    Curvature curvature = new Curvature(peak);
    int size = curvature.entries.size();
    EigenDecomposition_F64<DMatrixRMaj> axes = DecompositionFactory_DDRM.eig(size, true, true);
    List<Lambda> neighbours = new ArrayList<>();
    if (axes.decompose(curvature.information(likelihood))) {
      for (int k = 0; k < size; k++) {
        double information = axes.getEigenvalue(k).real;
        if (information > FLAT) {
          neighbours.add(
              curvature.moved(
                  axes.getEigenVector(k).data, ErrorEstimate.NUDGE / Math.sqrt(information)));
        }
      }
    }
    return neighbours;
  }

  private Lambda moved(double[] direction, double distance) {
    return peak.map(
        entry ->
            peak.get(entry) + distance * direction[entries.indexOf(entry)] * peak.scale(entry));
  }

  private DMatrixRMaj information(ToDoubleFunction<Lambda> likelihood) {
    int size = entries.size();
    double top = likelihood.applyAsDouble(peak);
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = i; j >= 0; j--) {
        double[] direction = new double[size];
        direction[i] = 1;
        direction[j] = 1;
        double fall =
            2 * top
                - likelihood.applyAsDouble(moved(direction, STEP))
                - likelihood.applyAsDouble(moved(direction, -STEP));
        double along = fall / (2 * STEP * STEP);
        double entry = i == j ? along : (along - matrix.get(i, i) - matrix.get(j, j)) / 2;
        matrix.set(i, j, entry);
        matrix.set(j, i, entry);
      }
    }
    return matrix;
  }
}
