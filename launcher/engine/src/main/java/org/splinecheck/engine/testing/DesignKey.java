package org.splinecheck.engine.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.api.InputException;
import org.splinecheck.engine.rows.Cases;

/** Tells when two sets of rows under one analysis have the same linear design. */
final class DesignKey {
  private final Object[] parts;
  private final int hash;

  DesignKey(Cases cases) {
    List<Object> all =
        new ArrayList<>(
            List.of(
                cases.formula(),
                cases.model().mean().parameters(),
                cases.weights(),
                cases.timeOrder()));
    cases.covariates().forEach(name -> all.add(cells(cases.data().column(name))));
    parts = all.toArray();
    hash = Arrays.deepHashCode(parts);
  }

  private static Object cells(Column column) {
    try {
      return column.numbers();
    } catch (InputException text) {
      return IntStream.range(0, column.size()).mapToObj(column::label).toList();
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DesignKey key
        && hash == key.hash
        && Arrays.deepEquals(parts, key.parts);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
