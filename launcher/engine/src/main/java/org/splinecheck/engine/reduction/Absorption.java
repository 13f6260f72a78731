package org.splinecheck.engine.reduction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.splinecheck.spi.MeanFunction;
import org.splinecheck.spi.Whitening;

/**
 * Factors a model's columns with a large factor absorbed: its columns are orthogonal already, so
 * they are taken first, as {@link DisjointDirections}, and never made.
 *
 * <p>Of aliased columns it is still the later in the model's own order that goes. So where the
 * factor spans an earlier term, such as a property of each level, one of its levels is left out.
 */
public final class Absorption {
  /** A smaller share in a relation among columns may be rounding. */
  private static final double INVOLVED = 1e-9;

  private Absorption() {}

  /** Returns the span of the whitened columns of a linear mean. */
  public static Span span(MeanFunction mean, double[] theta, Whitening whitening) {
    IntFunction<double[]> column = j -> whitening.apply(mean.derivative(theta, j));
    Optional<DisjointColumns> factor =
        mean instanceof DisjointColumns.Source source && whitening.isDiagonal()
            ? source.disjointColumns()
            : Optional.empty();
    factor.ifPresent(columns -> whitening.apply(columns.values()));
    return factor
        .flatMap(columns -> absorbing(columns, theta.length, column))
        .orElseGet(() -> Span.EMPTY.extend(theta.length, column, Span.ALIASED));
  }

  /** Returns nothing if rounding leaves it unclear which levels are aliased. */
  private static Optional<Span> absorbing(
      DisjointColumns factor, int count, IntFunction<double[]> column) {
    Span span =
        Span.of(DisjointDirections.of(factor, new BitSet()))
            .extend(factor.first(), column, Span.ALIASED);
    if (span.rank() < span.cells().count() + factor.first()) {
      List<Integer> earlier = Span.EMPTY.extend(factor.first(), column, Span.ALIASED).kept();
      span =
          Span.of(DisjointDirections.of(factor, aliased(span, earlier, column)))
              .extend(factor.first(), column, Span.ALIASED);
      if (!span.kept().subList(span.cells().count(), span.rank()).equals(earlier)) {
        return Optional.empty();
      }
    }
    int next = factor.first() + factor.count();
    return Optional.of(
        span.skip(factor.count()).extend(count - next, j -> column.apply(next + j), Span.ALIASED));
  }

  /**
   * Returns the positions of the levels that earlier columns determine. Each earlier column that
   * the cells displaced gives a relation among them, and in echelon form each ends at such a level.
   */
  private static BitSet aliased(Span span, List<Integer> earlier, IntFunction<double[]> column) {
    DisjointDirections cells = span.cells();
    BitSet aliased = new BitSet();
    List<double[]> relations = new ArrayList<>();
    List<Integer> ends = new ArrayList<>();
    for (int displaced : earlier.stream().filter(j -> !span.kept().contains(j)).toList()) {
      double[] shares = span.coefficients(span.remove(column.apply(displaced)));
      double[] relation = new double[cells.count()];
      for (int cell = 0; cell < relation.length; cell++) {
        relation[cell] = shares[cell] * cells.lengths()[cell];
      }
      double least = INVOLVED * Math.sqrt(Vectors.dot(relation, relation));
      for (int end = relation.length - 1; end >= 0; end--) {
        if (Math.abs(relation[end]) > least) {
          int known = ends.indexOf(end);
          if (known < 0) {
            relations.add(relation);
            ends.add(end);
            aliased.set(cells.positions()[end]);
            break;
          }
          Vectors.addTo(relation, -relation[end] / relations.get(known)[end], relations.get(known));
        }
      }
    }
    return aliased;
  }
}
