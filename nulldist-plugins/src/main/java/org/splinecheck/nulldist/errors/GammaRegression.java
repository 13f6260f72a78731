package org.splinecheck.nulldist.errors;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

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
    double[] roots = Arrays.stream(df).map(Math::sqrt).toArray();
    double[][] columns = new double[terms.size()][];
    double[] lengths = new double[columns.length];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = column(terms.get(j), roots);
      lengths[j] = normalize(columns[j]);
    }
    RealMatrix x = new Array2DRowRealMatrix(columns, false).transpose();
    DecompositionSolver solver = new QRDecomposition(x, ALIASED).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    Scoring scoring = new Scoring(x, solver, roots, start);
    for (int iteration = 0; iteration < 100; iteration++) {
      if (!scoring.step()) {
        break;
      }
    }
    double[] beta = scoring.beta.ebeDivide(new ArrayRealVector(lengths, false)).toArray();
    return Optional.of(new Fitted(terms, beta, scoring.loss + 2 * terms.size()));
  }

  private double[] column(IntToDoubleFunction term, double[] roots) {
    double[] column = new double[rows.length];
    for (int i = 0; i < column.length; i++) {
      column[i] = roots[i] * term.applyAsDouble(rows[i]);
    }
    return column;
  }

  /** Scales a column to length 1, and returns the length that it had. */
  private static double normalize(double[] column) {
    RealVector vector = new ArrayRealVector(column, false);
    double length = Math.sqrt(Math.max(vector.dotProduct(vector), Double.MIN_NORMAL));
    vector.mapDivideToSelf(length);
    return length;
  }

  /** The state of one fit, whose rows are multiplied by the roots of their degrees of freedom. */
  private final class Scoring {
    private final RealMatrix x;
    private final DecompositionSolver solver;
    private final double[] roots;
    private final RealVector beta;
    private double[] eta = new double[rows.length];

    /** Each estimate over its fitted mean. */
    private double[] ratios;

    private double loss;

    Scoring(RealMatrix x, DecompositionSolver solver, double[] roots, double start) {
      this.x = x;
      this.solver = solver;
      this.roots = roots;
      beta = solver.solve(new ArrayRealVector(roots).mapMultiplyToSelf(start));
      Arrays.fill(eta, start);
      ratios = ratios(eta);
      loss = loss(eta, ratios);
    }

    /** Takes a step, halved until it gains, and returns whether another may be worth taking. */
    boolean step() {
      RealVector step = solver.solve(new ArrayRealVector(score(), false));
      RealVector change = x.operate(step);
      if (change.dotProduct(change) < 1e-8) {
        return false;
      }
      for (double share = 1; share > 1e-6; share /= 2) {
        if (gains(share, change)) {
          beta.combineToSelf(1, share, step);
          return true;
        }
      }
      return false;
    }

    private double[] score() {
      double[] score = new double[roots.length];
      for (int i = 0; i < score.length; i++) {
        score[i] = roots[i] * (ratios[i] - 1);
      }
      return score;
    }

    private boolean gains(double share, RealVector change) {
      double[] trial = new double[eta.length];
      for (int i = 0; i < trial.length; i++) {
        trial[i] = eta[i] + share * change.getEntry(i) / roots[i];
      }
      double[] trialRatios = ratios(trial);
      double trialLoss = loss(trial, trialRatios);
      if (!(trialLoss < loss)) {
        return false;
      }
      eta = trial;
      ratios = trialRatios;
      loss = trialLoss;
      return true;
    }
  }

  private double[] ratios(double[] eta) {
    double[] ratios = new double[eta.length];
    for (int i = 0; i < eta.length; i++) {
      ratios[i] = squares[i] * Math.exp(-eta[i]);
    }
    return ratios;
  }

  /** Returns minus twice the log likelihood, up to a constant. */
  private double loss(double[] eta, double[] ratios) {
    double loss = 0;
    for (int i = 0; i < eta.length; i++) {
      loss += df[i] * (eta[i] + ratios[i]);
    }
    return loss;
  }
}
