package org.splinecheck.engine.fit;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Tolerance;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.formula.BoundModel;
import org.splinecheck.engine.reduction.Vectors;

/**
 * Judges the departure's 95% band, the departure ± 1.96 of Wahba's standard errors, against a
 * limit.
 */
public final class ToleranceCheck {
  private static final double BAND = 1.959963984540054;

  /** The band is smooth, so with many rows it is examined at this many, and at the extremes. */
  private static final int ROWS_EXAMINED = 2000;

  private ToleranceCheck() {}

  /** Returns the verdict, given the departure at each row and the row where it is largest. */
  public static Tolerance judge(
      double limit,
      Smoother smoother,
      BoundModel model,
      Table data,
      double[] departure,
      int worst) {
    int[] rows = examined(smoother.observed().design(), worst);
    double[] stdError = new Posterior(smoother, model).predict(data.select(rows)).stdError();
    Tolerance.Verdict verdict = Tolerance.Verdict.WITHIN;
    for (int i = 0; i < rows.length; i++) {
      double gap = Math.abs(departure[rows[i]]);
      if (gap - BAND * stdError[i] > limit) {
        return new Tolerance(limit, Tolerance.Verdict.BEYOND);
      }
      if (gap + BAND * stdError[i] > limit) {
        verdict = Tolerance.Verdict.UNDECIDED;
      }
    }
    return new Tolerance(limit, verdict);
  }

  private static int[] examined(ReducedDesign design, int worst) {
    int n = design.rows();
    if (n <= ROWS_EXAMINED) {
      return IntStream.range(0, n).toArray();
    }
    // One row from each of some even bins of each covariate reaches sparse regions, where it is
    // wide.
    IntStream.Builder rows = IntStream.builder().add(worst);
    for (double[] x : design.direction().values()) {
      Vectors.Range range = Vectors.range(x);
      BitSet seen = new BitSet();
      for (int row = 0; row < n; row++) {
        int bin =
            (int)
                Math.ceil(
                    range.share(x[row]) * (ROWS_EXAMINED - 0.001)
                        + (x[row] == range.high() ? 1 : 0));
        if (!seen.get(bin)) {
          seen.set(bin);
          rows.add(row);
        }
      }
    }
    return rows.build().toArray();
  }
}
