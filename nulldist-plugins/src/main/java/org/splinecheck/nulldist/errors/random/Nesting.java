package org.splinecheck.nulldist.errors.random;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splinecheck.spi.ErrorProblem;
import org.splinecheck.spi.RandomTerm;

/** How clusters lie within each other. */
final class Nesting {
  private Nesting() {}

  /** Returns whether each of a term's clusters lies within one of some groups. */
  static boolean isWithin(RandomTerm term, int[] groups) {
    return isConstant(term, Arrays.stream(groups).asDoubleStream().toArray());
  }

  /** Returns whether a column has one value in each of a term's clusters. */
  static boolean isConstant(RandomTerm term, double[] column) {
    double[] firsts = new double[term.count()];
    int seen = 0;
    for (int row = 0; row < column.length; row++) {
      int cluster = term.clusters()[row];
      if (cluster == seen) {
        firsts[seen++] = column[row];
      } else if (column[row] != firsts[cluster]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the term whose clusters' means are independent and alike, and hold all that the data
   * say of the model. That takes equal weights, nested intercepts, clusters of one size at each
   * level, and covariates that are constant in the largest.
   */
  static Optional<RandomTerm> sufficientMeans(ErrorProblem problem) {
    List<RandomTerm> terms = RandomDesign.inOrder(problem.randomTerms());
    RandomTerm outer = terms.get(terms.size() - 1);
    double weight = problem.known().weight(0);
    boolean exact =
        terms.stream()
                .allMatch(
                    term ->
                        term.names().equals(List.of(RandomTerm.INTERCEPT))
                            && hasOneSize(term)
                            && isWithin(term, outer.clusters()))
            && IntStream.range(0, problem.rows())
                .allMatch(row -> problem.known().weight(row) == weight)
            && isWithin(outer, problem.replicates());
    return exact ? Optional.of(outer) : Optional.empty();
  }

  private static boolean hasOneSize(RandomTerm term) {
    int[] sizes = new int[term.count()];
    for (int cluster : term.clusters()) {
      sizes[cluster]++;
    }
    return Arrays.stream(sizes).allMatch(size -> size == sizes[0]);
  }
}
