package org.splinecheck.engine.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.Fit;
import org.splinecheck.engine.design.ReducedDesign;
import org.splinecheck.engine.formula.BoundModel;
import org.splinecheck.engine.nullfit.Linearization;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.engine.rows.Coordinate;
import org.splinecheck.spi.MeanFunction;

/**
 * The spline fit at any point, with Wahba's Bayesian variance.
 *
 * <p>Let q be the point's row of Q, the orthonormal fixed directions, and ζ = Z(x) - q'Q'Z. The fit
 * is q'Q'y + ζ'b, with b = V·diag(γ√μ s)·z. Its variance is σ²(|q|² + γ ζ'(I - V diag(1 - s) V')ζ),
 * plus γσ² times any prior variance that the basis leaves out at the point.
 */
public final class Posterior {
  /** The model's columns are made at only so many rows at a time, as a factor has many. */
  private static final int ROWS_AT_ONCE = 2000;

  private final Smoother smoother;
  private final BoundModel model;
  private final ReducedDesign design;
  private final double[][] cross;

  /** Prepares to predict from a fit. */
  public Posterior(Smoother smoother, BoundModel model) {
    this.smoother = smoother;
    this.model = model;
    this.design = smoother.observed().design();
    this.cross = design.reduction().fixedCrossProducts();
  }

  /** Evaluates the fits at some rows. */
  public Fit.Prediction predict(Table rows) {
    List<Coordinate> smooth = design.direction().coordinates();
    for (String name :
        Stream.concat(
                smooth.stream().flatMap(x -> x.columns().stream()), model.covariates().stream())
            .toList()) {
      Column column = rows.column(name);
      for (int row = 0; row < rows.rows(); row++) {
        if (column.isMissing(row)) {
          throw new InputException(
              "Cannot predict at "
                  + rows.where(row)
                  + ": "
                  + name
                  + " is missing. Leave that row out.");
        }
      }
    }
    double[][] covariates = smooth.stream().map(x -> x.at(rows)).toArray(double[][]::new);
    Linearization family = design.linearization().orElse(null);
    MeanFunction mean =
        family == null ? model.meanAt(rows) : family.onLinkScale(model.meanAt(rows));
    double[] atPoint = mean.values(design.expansion().theta());
    double[][] jacobian = {};
    double[] linearized = atPoint.clone();
    double[] spline = atPoint.clone();
    double[] stdError = new double[rows.rows()];
    double[] coordinates = smoother.observed().coordinates();
    for (int row = 0; row < stdError.length; row++) {
      if (row % ROWS_AT_ONCE == 0) {
        jacobian = from(row, rows, mean).jacobian(design.expansion().theta());
      }
      double[] point = across(covariates, row);
      double[] q = fixedRow(across(jacobian, row % ROWS_AT_ONCE), point);
      for (int j = 0; j < design.modelRank(); j++) {
        linearized[row] += q[j] * coordinates[j];
      }
      Part random = randomPart(point, q);
      spline[row] += Vectors.dot(q, coordinates) + random.mean();
      stdError[row] = Math.sqrt(smoother.variance() * (Vectors.dot(q, q) + random.variance()));
    }
    Fit.Prediction fits =
        new Fit.Prediction(
            design.expansion().isLinear() ? linearized.clone() : atPoint,
            linearized,
            spline,
            stdError);
    return family == null ? fits : FamilySummary.onResponseScale(fits, family);
  }

  private MeanFunction from(int first, Table rows, MeanFunction whole) {
    int end = Math.min(rows.rows(), first + ROWS_AT_ONCE);
    return end - first == rows.rows()
        ? whole
        : model.meanAt(rows.select(IntStream.range(first, end).toArray()));
  }

  private static double[] across(double[][] columns, int row) {
    return Arrays.stream(columns).mapToDouble(column -> column[row]).toArray();
  }

  private double[] fixedRow(double[] x, double[] point) {
    double[] u = new double[design.basis().basis().unpenalizedSize()];
    design.basis().basis().unpenalized(point, u);
    return design
        .reduction()
        .fixed()
        .rowOfQ(DoubleStream.concat(Arrays.stream(x), Arrays.stream(u)).toArray());
  }

  private record Part(double mean, double variance) {}

  private Part randomPart(double[] point, double[] q) {
    double gamma = smoother.gamma();
    if (gamma == 0) {
      return new Part(0, 0);
    }
    double[] zeta = design.basis().featuresAt(point);
    double held = Vectors.dot(zeta, zeta);
    double leftOut = design.basis().basis().variance(point).orElse(0) - held;
    double variance = leftOut > 1e-12 * held ? leftOut : 0;
    Vectors.addTo(zeta, -1, Vectors.combineSparse(q, cross, zeta.length));
    double[] mu = smoother.eigenvalues();
    double[][] loadings = design.reduction().loadings();
    double mean = 0;
    // Taking each component out of ζ, rather than subtracting its square, survives a large γ.
    for (int k = 0; k < mu.length; k++) {
      double along = Vectors.dot(loadings[k], zeta);
      Vectors.addTo(zeta, -along, loadings[k]);
      double s = 1 / (1 + gamma * mu[k]);
      mean += along * gamma * Math.sqrt(mu[k]) * s * smoother.observed().z()[k];
      variance += s * along * along;
    }
    return new Part(mean, gamma * (variance + Vectors.dot(zeta, zeta)));
  }
}
