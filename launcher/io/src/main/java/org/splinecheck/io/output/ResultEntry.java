package org.splinecheck.io.output;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.NullSummary;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.GroupResult;

/**
 * What the JSON and the CSV say of one group of one analysis.
 *
 * @param analysis the analysis's name in a pipeline
 * @param nulls the null distribution of each test, if they were asked for; else empty
 * @param notes the reader's warnings
 */
public record ResultEntry(
    @Nullable String analysis, GroupResult group, List<NullSummary> nulls, List<Warning> notes) {
  List<Warning> warnings() {
    return Stream.concat(
            notes.stream(), group.result().stream().flatMap(result -> result.warnings().stream()))
        .toList();
  }
}
