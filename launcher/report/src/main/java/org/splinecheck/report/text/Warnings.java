package org.splinecheck.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splinecheck.api.Warning;
import org.splinecheck.engine.GroupResult;
import org.splinecheck.engine.Result;
import org.splinecheck.io.Outcome;
import org.splinecheck.io.output.ResultLabels;

/** The warnings for standard error. Thousands of groups give one line of each kind. */
public final class Warnings {
  private Warnings() {}

  /** Returns the lines. */
  public static List<String> of(List<Outcome> outcomes) {
    Set<String> lines = new LinkedHashSet<>();
    for (Outcome outcome : outcomes) {
      String file =
          outcome.name().flatMap(named -> outcome.data()).map(data -> data + ": ").orElse("");
      outcome.readerWarnings().forEach(note -> lines.add(file + line(note)));
      String name = outcome.name().map(text -> text + ": ").orElse("");
      if (outcome.isGrouped()) {
        ofGroups(outcome.groups()).forEach(line -> lines.add(name + line));
      } else {
        outcome.results().stream()
            .flatMap(result -> result.warnings().stream())
            .forEach(warning -> lines.add(name + line(warning)));
      }
    }
    return List.copyOf(lines);
  }

  private static List<String> ofGroups(List<GroupResult> groups) {
    Map<String, String> first = new LinkedHashMap<>();
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (GroupResult group : groups) {
      Map<String, String> own = new LinkedHashMap<>();
      group.failure().ifPresent(reason -> own.put("", "Not tested. " + reason));
      group
          .result()
          .map(Result::warnings)
          .ifPresent(all -> all.forEach(warning -> own.putIfAbsent(warning.code(), line(warning))));
      own.forEach(
          (code, line) -> {
            first.computeIfAbsent(code, unseen -> ResultLabels.group(group.group()) + ": " + line);
            counts.merge(code, 1, Integer::sum);
          });
    }
    List<String> lines = new ArrayList<>();
    counts.forEach(
        (code, count) ->
            lines.add((count == 1 ? "" : count + " groups, the first being ") + first.get(code)));
    return lines;
  }

  private static String line(Warning warning) {
    return warning.message() + " [" + warning.code() + "]";
  }
}
