package org.splinecheck.nulldist.errors;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/**
 * Regresses estimates of variance, each a scaled χ², on some terms with a log link.
 *
 * @param rows the rows of the data that the estimates belong to
 * @param squares the estimates
 * @param df their degrees of freedom
 */
record GammaRegression(int[] rows, double[] squares, double[] df) {
  /** A term is aliased when less than this share of its length is new. */
  private static final double ALIASED = 1e-8;

  record Fitted(List<IntToDoubleFunction> terms, double[] coefficients, double aic) {
    double logMean(int row) {
      double sum = 0;
      for (int j = 0; j < coefficients.length; j++) {
        sum += coefficients[j] * terms.get(j).applyAsDouble(row);
      }
      return sum;
    }
  }

  /** Fits by Fisher scoring, whose working weights never change; empty if the terms are aliased. */
  Optional<Fitted> fit(List<IntToDoubleFunction> terms) {
    double start = Math.log(Arrays.stream(squares).average().orElse(0));
    if (rows.length < terms.size() || !Double.isFinite(start)) {
      return Optional.empty();
    }
    double[] roots = map(i -> Math.sqrt(df[i]));
    double[][] x = new double[rows.length][terms.size()];
    double[] lengths = new double[terms.size()];
    for (int j = 0; j < lengths.length; j++) {
      for (int i = 0; i < x.length; i++) {
        x[i][j] = roots[i] * terms.get(j).applyAsDouble(rows[i]);
        lengths[j] += x[i][j] * x[i][j];
      }
      lengths[j] = Math.sqrt(Math.max(lengths[j], Double.MIN_NORMAL));
      for (double[] row : x) {
        row[j] /= lengths[j];
      }
    }
    DecompositionSolver solver =
        new QRDecomposition(MatrixUtils.createRealMatrix(x), ALIASED).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    double[] beta = solve(solver, i -> roots[i] * start);
    double[] eta = map(i -> start);
    double loss = loss(eta);
    for (int iteration = 0; iteration < 100; iteration++) {
      double[] current = eta;
      double[] step = solve(solver, i -> roots[i] * (squares[i] * Math.exp(-current[i]) - 1));
      double[] change = map(i -> dot(x[i], step));
      if (dot(change, change) < 1e-8) {
        break;
      }
      for (double length = 1; length > 1e-6; length /= 2) {
        double share = length;
        double[] trial = map(i -> current[i] + share * change[i] / roots[i]);
        double trialLoss = loss(trial);
        if (trialLoss < loss) {
          loss = trialLoss;
          eta = trial;
          Arrays.setAll(beta, j -> beta[j] + share * step[j]);
          break;
        }
      }
    }
    Arrays.setAll(beta, j -> beta[j] / lengths[j]);
    return Optional.of(new Fitted(terms, beta, loss + 2 * terms.size()));
  }

  private double[] solve(DecompositionSolver solver, IntToDoubleFunction response) {
    return solver.solve(new ArrayRealVector(map(response), false)).toArray();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns minus twice the log likelihood, up to a constant. */
  private double loss(double[] eta) {
    double loss = 0;
    for (int i = 0; i < eta.length; i++) {
      loss += df[i] * (eta[i] + squares[i] * Math.exp(-eta[i]));
    }
    return loss;
  }

  private double[] map(IntToDoubleFunction entry) {
    double[] values = new double[rows.length];
    Arrays.setAll(values, entry);
    return values;
  }
}
