package org.splinecheck.engine.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.fit.Departure;
import org.splinecheck.engine.fit.Places;
import org.splinecheck.engine.fit.Smoother;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Cases;
import org.splinecheck.spi.FRatio;

/**
 * The row that stands out most, by its externally studentized residual. It is judged against both
 * fits: a misfit hides it from the model, and at the edge of the data the spline bends to meet it.
 *
 * @param row the row
 * @param t its studentized residual
 * @param p Bonferroni's p-value for that
 * @param isAlone whether it is twice as far out as any other row
 * @param defiesSpline whether it stands out from the spline too
 */
record Outlier(int row, double t, double p, boolean isAlone, boolean defiesSpline) {
  private static final int FEWEST_DF = 3;

  /** Beyond this many rows, only a large factor gives leverages that matter. */
  private static final int MOST_LEVERAGES = 50_000;

  static Outlier of(Departure departure, double[] splineResiduals) {
    ReducedDesign design = departure.design();
    double[] residuals = departure.examination().observed().residuals();
    int df = design.rows() - design.modelRank();
    double[] leverages =
        design.rows() > MOST_LEVERAGES && !design.model().isWide(design.rows())
            ? null
            : design.leverages();
    Outlier fromModel =
        worst(
            residuals,
            row -> leverages == null ? 0 : leverages[row],
            Vectors.dot(residuals, residuals) / df,
            df);
    Smoother smoother = departure.smoother();
    Outlier fromSpline =
        worst(
            splineResiduals,
            smoother.leverages(),
            smoother.variance(),
            design.spectrum().contrasts());
    return fromSpline.p < fromModel.p || (fromSpline.row == fromModel.row && fromSpline.p < 0.01)
        ? new Outlier(fromSpline.row, fromSpline.t, fromSpline.p, fromSpline.isAlone, true)
        : fromModel;
  }

  private static Outlier worst(
      double[] residuals, IntToDoubleFunction leverage, double variance, int df) {
    int worst = 0;
    double largest = 0;
    double second = 0;
    for (int row = 0; row < residuals.length; row++) {
      double free = 1 - leverage.applyAsDouble(row);
      double square = free > 1e-5 ? residuals[row] * residuals[row] / (variance * free) : 0;
      second = Math.max(second, Math.min(largest, square));
      if (square > largest) {
        largest = square;
        worst = row;
      }
    }
    if (df < FEWEST_DF) {
      return new Outlier(worst, 0, 1, false, false);
    }
    double f = largest * (df - 1) / Math.max(df - largest, 1e-12 * df);
    double p = residuals.length * Math.exp(FRatio.logTail(f, 1, df - 1));
    return new Outlier(
        worst,
        Math.copySign(Math.sqrt(f), residuals[worst]),
        Math.min(1, p),
        largest > 4 * second,
        false);
  }

  /**
   * Returns the next step, if a spline bends most where this row lies. A term that followed it
   * there would fit the row, and not the misfit of the others.
   */
  Optional<String> remedy(Departure departure) {
    double[] values = departure.values();
    return values[row] != 0
            && Math.abs(values[row]) >= 0.9 * Math.abs(values[Departure.largest(values)])
        ? Optional.of(
            "Check "
                + departure.cases().data().where(row)
                + " first, since the spline bends to meet it. Correct it or leave it out, and run"
                + " again to see the misfit of the other rows.")
        : Optional.empty();
  }

  Warning warning(Cases cases) {
    Table data = cases.data();
    List<String> left = cases.specification().responseNames();
    String values =
        left.isEmpty()
            ? cases.model().responseName() + " = " + Places.number(cases.response()[row], 7)
            : left.stream()
                .map(name -> Places.cell(data, data.column(name).name(), row))
                .collect(Collectors.joining(", "));
    return new Warning(
        "outlier",
        "One row stands out: on "
            + data.where(row)
            + ", "
            + values
            + " is "
            + (Math.abs(t) > 100 ? "over 100" : Places.number(Math.abs(t), 2))
            + " standard deviations "
            + (t > 0 ? "above" : "below")
            + " what the other rows suggest. Check it for a slip in measuring or typing.");
  }
}
