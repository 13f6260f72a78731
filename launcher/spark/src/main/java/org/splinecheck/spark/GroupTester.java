package org.splinecheck.spark;

import com.google.common.collect.Lists;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.ComputationException;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.engine.SplineCheck;
import org.splinecheck.engine.TestResult;
import org.splinecheck.io.console.ExitStatus;
import org.splinecheck.io.distributed.CsvRows;

/**
 * Tests one group, in a task.
 *
 * @param name the analysis's name
 * @param allBy the grouping columns of all the analyses that share the output
 * @param notes the codes of the reader's warnings
 */
record GroupTester(
    @Nullable String name, Engine engine, Shape shape, List<String> allBy, List<String> notes)
    implements Serializable {
  List<Finding> test(Key group, Iterable<DataRow> members) {
    List<DataRow> rows = Lists.newArrayList(members);
    Table table = shape.table(rows);
    Map<String, String> label = new LinkedHashMap<>();
    for (int i = 0; i < shape.by().size(); i++) {
      label.put(shape.by().get(i), Objects.toString(group.part(i), "NA"));
    }
    Key place = new Key(rows.get(0).place, group);
    SplineCheck check = engine.get();
    try {
      if (!shape.by().isEmpty() && check.excludes(table)) {
        return List.of();
      }
      Result result = check.run(table);
      List<@Nullable Object[]> cells =
          cells(new GroupResult(label, Optional.of(result), List.of(), Optional.empty()));
      List<Finding> findings = new ArrayList<>();
      for (int i = 0; i < cells.size(); i++) {
        TestResult test = result.tests().get(i);
        String family = test.name() + new TreeMap<>(test.options());
        findings.add(
            new Finding(new Key(place, i), family, test.p().log(), ExitStatus.OK, cells.get(i)));
      }
      return findings;
    } catch (InputException | ComputationException e) {
      Optional<String> message = Optional.of(String.valueOf(e.getMessage()));
      GroupResult failed = new GroupResult(label, Optional.empty(), List.of(), message);
      return List.of(new Finding(new Key(place, 0), "", 0, ExitStatus.of(e), cells(failed).get(0)));
    }
  }

  private List<@Nullable Object[]> cells(GroupResult group) {
    List<Warning> warnings = notes.stream().map(code -> new Warning(code, "")).toList();
    return CsvRows.rows(name, allBy, group, warnings);
  }
}
