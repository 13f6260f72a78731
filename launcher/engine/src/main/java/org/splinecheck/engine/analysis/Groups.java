package org.splinecheck.engine.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.parallel.Workers;
import org.splinecheck.engine.reduction.Grouping;

/** Runs an analysis on each group of rows. A group that fails does not stop the others. */
final class Groups {
  private Groups() {}

  static List<GroupResult> run(
      Table keys, Predicate<int[]> isWanted, Workers workers, Function<int[], Result> analysis) {
    if (keys.columns().isEmpty() || keys.rows() == 0) {
      throw new InputException(
          "There is nothing to group. Name a column to group by, in a table that has rows.");
    }
    int[][] members =
        Arrays.stream(Grouping.of(keys.columns().stream().map(Grouping::keys).toList()).members())
            .filter(isWanted)
            .toArray(int[][]::new);
    GroupResult[] results = new GroupResult[members.length];
    workers.run(
        "groups",
        members.length,
        () -> g -> results[g] = one(label(keys, members[g][0]), members[g], analysis));
    return BenjaminiHochberg.adjust(List.of(results));
  }

  private static Map<String, String> label(Table keys, int row) {
    Map<String, String> label = new LinkedHashMap<>();
    keys.columns().forEach(column -> label.put(column.name(), column.label(row)));
    return Collections.unmodifiableMap(label);
  }

  private static GroupResult one(
      Map<String, String> label, int[] rows, Function<int[], Result> analysis) {
    try {
      return new GroupResult(label, Optional.of(analysis.apply(rows)), List.of(), Optional.empty());
    } catch (InputException | ComputationException e) {
      return new GroupResult(
          label, Optional.empty(), List.of(), Optional.of(String.valueOf(e.getMessage())));
    }
  }
}
