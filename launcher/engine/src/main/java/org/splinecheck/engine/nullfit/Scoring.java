package org.splinecheck.engine.nullfit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.engine.reduction.Absorption;
import org.splinecheck.engine.reduction.Span;
import org.splinecheck.engine.reduction.Vectors;
import org.splinecheck.spi.Family;
import org.splinecheck.spi.Link;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.Whitening;

/**
 * The likelihood of some responses under a family and a link.
 *
 * @param weights the known weights
 */
record Scoring(Family family, Link link, double[] responses, double[] weights) {
  /** Rows are summed in a fixed number of stretches, so no sum depends on the threads. */
  private static final int STRETCHES = 8;

  private static final int ROWS_WORTH_SHARING = 50_000;
  private static final int BLOCK = 512;

  /**
   * The sums at some linear predictors, for columns Q.
   *
   * @param deviance not a number, if the family cannot have one of the means
   * @param score Q'W(z - η), for the working response z
   * @param step gives Fisher's step, unless the information is singular
   */
  record Sums(double deviance, double[] score, Supplier<Optional<double[]>> step) {
    boolean isValid() {
      return Double.isFinite(deviance);
    }
  }

  /** The sums over some rows, with Q'WQ as far as its diagonal. */
  private record Part(double deviance, double[][] information, double[] score) {
    Optional<double[]> step() {
      int p = score.length;
      DMatrixRMaj matrix = new DMatrixRMaj(p, p);
      for (int j = 0; j < p; j++) {
        for (int k = 0; k <= j; k++) {
          matrix.set(j, k, information[j][k]);
          matrix.set(k, j, information[j][k]);
        }
      }
      DMatrixRMaj step = new DMatrixRMaj(p, 1);
      return CommonOps_DDRM.solveSPD(matrix, new DMatrixRMaj(p, 1, true, score), step)
              && Double.isFinite(Vectors.dot(step.data, score))
          ? Optional.of(step.data)
          : Optional.empty();
    }
  }

  Scoring with(Family other) {
    return new Scoring(other, link, responses, weights);
  }

  /** Returns it with each response on a limit moved a share of the way to its starting mean. */
  Scoring inside(double share) {
    double[] moved = responses.clone();
    for (int row = 0; row < moved.length; row++) {
      if (family.variance(moved[row]) == 0) {
        moved[row] += share * (family.start(moved[row], weights[row]) - moved[row]);
      }
    }
    return new Scoring(family, link, moved, weights);
  }

  /** Returns the sums; with an origin, the score is Q'W(z - origin). */
  Sums at(double[] predictors, double @Nullable [] origin, Span columns, Workers workers) {
    long rows = responses.length;
    Part[] parts = new Part[rows < ROWS_WORTH_SHARING ? 1 : STRETCHES];
    workers.run(
        "rows",
        parts.length,
        () ->
            i ->
                parts[i] =
                    stretch(
                        predictors,
                        origin,
                        columns,
                        (int) (rows * i / parts.length),
                        (int) (rows * (i + 1) / parts.length)));
    double deviance = parts[0].deviance;
    for (int i = 1; i < parts.length; i++) {
      deviance += parts[i].deviance;
      Vectors.addTo(parts[0].score, 1, parts[i].score);
      for (int j = 0; j < columns.rank(); j++) {
        Vectors.addTo(parts[0].information[j], 1, parts[i].information[j]);
      }
    }
    return new Sums(deviance, parts[0].score, parts[0]::step);
  }

  /**
   * Returns the same for columns that absorb a large factor. Q'WQ would be dense, so the step comes
   * from absorbing the factor again under W.
   */
  Sums absorbing(
      double[] predictors, double @Nullable [] origin, Span columns, MeanFunction predictor) {
    double[] working = new double[responses.length];
    double[] pull = new double[responses.length];
    double deviance = fill(predictors, origin, 0, working.length, working, pull);
    return new Sums(
        deviance,
        columns.remove(pull.clone()),
        () ->
            Optional.of(working)
                .filter(all -> Arrays.stream(all).allMatch(w -> w > 0 && Double.isFinite(w)))
                .map(all -> columns.remove(regress(predictor, all, pull))));
  }

  /** Returns X(X'WX)⁻¹X'v. */
  private static double[] regress(MeanFunction predictor, double[] working, double[] v) {
    double[] theta = new double[predictor.parameters().size()];
    double[] offset = predictor.values(theta);
    Span span = Absorption.span(predictor, theta, Whitening.ofWeights(working));
    double[] whitened = new double[v.length];
    Arrays.setAll(whitened, row -> v[row] / Math.sqrt(working[row]));
    double[] kept = span.coefficients(span.remove(whitened));
    for (int j = 0; j < kept.length; j++) {
      theta[span.kept().get(j)] = kept[j];
    }
    double[] fitted = predictor.values(theta);
    Vectors.addTo(fitted, -1, offset);
    return fitted;
  }

  private Part stretch(
      double[] predictors, double @Nullable [] origin, Span columns, int from, int to) {
    int p = columns.rank();
    int size = Math.min(BLOCK, to - from);
    double[][] information = new double[p][p];
    double[] score = new double[p];
    double[][] block = new double[p][size];
    double[] working = new double[size];
    double[] pull = new double[size];
    double[] weighted = new double[size];
    double deviance = 0;
    for (int first = from; first < to; first += size) {
      int count = Math.min(size, to - first);
      deviance += fill(predictors, origin, first, count, working, pull);
      for (int j = 0; j < p; j++) {
        System.arraycopy(columns.direction(j), first, block[j], 0, count);
        for (int i = 0; i < size; i++) {
          weighted[i] = working[i] * block[j][i];
        }
        score[j] += Vectors.dot(block[j], pull);
        for (int k = 0; k <= j; k++) {
          information[j][k] += Vectors.dot(weighted, block[k]);
        }
      }
    }
    return new Part(deviance, information, score);
  }

  /** Fills in W and W(z - η) for some rows, and 0 beyond them, and returns their deviance. */
  private double fill(
      double[] predictors,
      double @Nullable [] origin,
      int first,
      int count,
      double[] working,
      double[] pull) {
    Arrays.fill(working, count, working.length, 0);
    Arrays.fill(pull, count, pull.length, 0);
    double deviance = 0;
    for (int i = 0; i < count; i++) {
      int row = first + i;
      double mean = link.mean(predictors[row]);
      double slope = link.slope(predictors[row]);
      double variance = family.variance(mean);
      double factor = weights[row] * slope / variance;
      working[i] = factor * slope;
      pull[i] = factor * (responses[row] - mean);
      if (origin != null) {
        pull[i] += working[i] * (predictors[row] - origin[row]);
      }
      deviance += variance > 0 ? weights[row] * family.deviance(responses[row], mean) : Double.NaN;
    }
    return deviance;
  }

  /** Returns the weighted mean of the responses, moved off any limit. */
  double centre() {
    double total = Arrays.stream(weights).sum();
    return family.start(Vectors.dot(responses, weights) / total, total);
  }
}
