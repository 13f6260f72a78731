package org.splinecheck.nulldist.errors.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.splinecheck.api.InputException;
import org.splinecheck.api.RandomEffect;
import org.splinecheck.spi.RandomTerm;
import org.splinecheck.spi.Whitening;

/**
 * A term with its columns weighted, made orthogonal, and scaled to a sum of squares of 1 in the
 * average cluster. The search then does not depend on the units or the origin of a covariate, and
 * an entry of 1 in Λ is an effect about as large as the noise in a cluster's own estimate of it.
 *
 * @param term the term as it was given
 * @param columns the new columns
 * @param toGiven the matrix that takes their coefficients to those of the given columns
 */
record ScaledTerm(RandomTerm term, double[][] columns, DMatrixRMaj toGiven) {
  /** A column is aliased when less than this share of its length is new. */
  private static final double ALIASED = 1e-10;

  static ScaledTerm of(RandomTerm term, Whitening known) {
    int size = term.columns().size();
    double[][] columns = new double[size][];
    DMatrixRMaj toGiven = CommonOps_DDRM.identity(size);
    for (int j = 0; j < size; j++) {
      double[] column = known.apply(term.columns().get(j).clone());
      double before = Sums.dot(column, column);
      for (int pass = 0; pass < 2 * j; pass++) {
        int i = pass % j;
        double along = Sums.dot(columns[i], column) / term.count();
        Sums.addTo(column, -along, columns[i]);
        for (int k = 0; k <= i; k++) {
          toGiven.add(k, j, -along * toGiven.get(k, i));
        }
      }
      double after = Sums.dot(column, column);
      if (!(after > ALIASED * ALIASED * before)) {
        throw new InputException(
            "The random effect "
                + name(term, j)
                + " cannot be determined: its column is "
                + (j == 0 ? "0 in every row" : "constant, or follows from the others of its term")
                + ". Leave it out.");
      }
      double scale = Math.sqrt(term.count() / after);
      for (int row = 0; row < column.length; row++) {
        column[row] *= scale;
      }
      for (int k = 0; k <= j; k++) {
        toGiven.set(k, j, toGiven.get(k, j) * scale);
      }
      columns[j] = column;
    }
    return new ScaledTerm(term, columns, toGiven);
  }

  static String name(RandomTerm term, int column) {
    return term.group() + ":" + term.names().get(column);
  }

  /** Returns the number of coefficients of a cluster. */
  int size() {
    return columns.length;
  }

  /** Returns the effects of the given columns, from this term's triangle of Λ. */
  List<RandomEffect> effects(double[][] triangle, double sigma) {
    double[][] factor = CommonOps_DDRM.mult(toGiven, new DMatrixRMaj(triangle), null).get2DData();
    List<RandomEffect> effects = new ArrayList<>();
    for (int j = 0; j < size(); j++) {
      double length = Math.sqrt(Sums.dot(factor[j], factor[j]));
      Map<String, Double> correlations = new LinkedHashMap<>();
      for (int i = 0; i < j; i++) {
        double lengths = length * Math.sqrt(Sums.dot(factor[i], factor[i]));
        if (lengths > 0) {
          correlations.put(
              name(term, i), Math.max(-1, Math.min(1, Sums.dot(factor[i], factor[j]) / lengths)));
        }
      }
      effects.add(
          new RandomEffect(
              name(term, j),
              term.group(),
              term.count(),
              sigma * length,
              Collections.unmodifiableMap(correlations)));
    }
    return effects;
  }
}
