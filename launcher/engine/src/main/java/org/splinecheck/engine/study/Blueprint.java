package org.splinecheck.engine.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.rows.Coordinate;

/**
 * How to lay out a study's design.
 *
 * @param isGrid whether the blocks are crossed, rather than set side by side
 * @param replicates how many times each row is measured
 */
public record Blueprint(List<CovariateBlock> blocks, boolean isGrid, int replicates)
    implements Serializable {
  static final int MOST_ROWS = 10_000_000;

  /** Returns this design with more covariates. */
  public Blueprint with(CovariateBlock block) {
    for (String name : block.names()) {
      if (names().contains(name)) {
        throw new InputException("The design has the covariate " + name + " twice. Keep one.");
      }
    }
    return new Blueprint(
        Stream.concat(blocks.stream(), Stream.of(block)).toList(), isGrid, replicates);
  }

  /** Returns this design as a grid. */
  public Blueprint crossed() {
    return new Blueprint(blocks, true, replicates);
  }

  /** Returns this design with each row measured several times. */
  public Blueprint replicated(int times) {
    if (times < 1) {
      throw new InputException("replicates must be at least 1, not " + times + ".");
    }
    return new Blueprint(blocks, isGrid, times);
  }

  List<String> names() {
    return blocks.stream().flatMap(block -> block.names().stream()).toList();
  }

  Blueprint withN(int n) {
    return new Blueprint(
        blocks.stream().map(each -> each instanceof Spaced one ? one.withN(n) : each).toList(),
        isGrid,
        replicates);
  }

  /** Returns the rows. A random first covariate puts them in its order, as does any in a grid. */
  Table table(long seed) {
    int points = points();
    List<Column> columns = new ArrayList<>();
    int[] order = null;
    int run = points;
    for (int position = 0; position < blocks.size(); position++) {
      CovariateBlock block = blocks.get(position);
      Table part;
      if (block instanceof Spaced spaced) {
        double[] values = spaced.values(Streams.ofCovariate(seed, position));
        if (isGrid) {
          Arrays.sort(values);
        } else if (position == 0) {
          order = Coordinate.orderOf(values);
        }
        part = Table.of(spaced.name(), values);
      } else {
        part = ((Given) block).table();
      }
      if (isGrid) {
        run /= block.n();
        int each = run;
        part = select(part, points, row -> row / each % block.n());
      }
      columns.addAll(part.columns());
    }
    Table table = order == null ? Table.of(columns) : Table.of(columns).select(order);
    // A new table, so that messages count the rows as they now stand.
    return Table.of(select(table, points * replicates, row -> row / replicates).columns());
  }

  private static Table select(Table table, int rows, IntUnaryOperator source) {
    return table.select(IntStream.range(0, rows).map(source).toArray());
  }

  private int points() {
    if (blocks.isEmpty()) {
      throw new InputException("The study has no design. Give a covariate, or a file of them.");
    }
    CovariateBlock first = blocks.get(0);
    double points = first.n();
    for (CovariateBlock block : blocks.subList(1, blocks.size())) {
      if (isGrid) {
        points *= block.n();
      } else if (block.n() != first.n()) {
        throw new InputException(
            first.names().get(0)
                + " has "
                + first.n()
                + " values and "
                + block.names().get(0)
                + " has "
                + block.n()
                + ", so they cannot stand side by side. Give them as many, or cross them as a grid.");
      }
    }
    if (points * replicates > MOST_ROWS) {
      throw new InputException("The design has more than " + MOST_ROWS + " rows. Use fewer.");
    }
    return (int) points;
  }
}
