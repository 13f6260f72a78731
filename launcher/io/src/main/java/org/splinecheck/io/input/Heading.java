package org.splinecheck.io.input;

import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.rows.Notes;
import org.splinecheck.io.input.rows.Separation;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.splinecheck.api.Warning;

/**
 * The columns of a table that is read in pieces.
 *
 * @param written the name over each; empty where there is none
 * @param firstCell how many cells of row labels come before them
 * @param delimiter what separates the cells
 */
public record Heading(List<String> written, int firstCell, char delimiter) implements Serializable {
  /**
   * How to read the columns.
   *
   * @param rules one for each column
   * @param kept the positions of those that are not dropped as empty
   * @param warnings what was skipped or assumed
   */
  public record Settled(List<ColumnRule> rules, List<Integer> kept, List<Warning> warnings) {}

  /** Returns the names by which an analysis finds the columns. */
  public List<String> names() {
    return IntStream.range(0, written.size())
        .mapToObj(i -> written.get(i).isEmpty() ? "V" + (firstCell + i + 1) : written.get(i))
        .toList();
  }

  /** Decides what each column holds, as {@link TableBuilder#build} does with all the cells. */
  public Settled settle(List<ColumnSurvey> surveys, ReadOptions options) {
    List<String> names = names();
    List<ColumnRule> rules = new ArrayList<>();
    Set<Character> marks = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      rules.add(surveys.get(i).rule(names.get(i), options, Separation.of(delimiter)));
      marks.add(rules.get(i).provenMark());
    }
    char mark = marks.contains('.') == marks.contains(',') ? 0 : marks.contains('.') ? '.' : ',';
    long filled = surveys.stream().filter(survey -> !survey.isEmpty()).count();
    Notes notes = new Notes();
    List<Integer> kept = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      rules.get(i).settle(mark, notes);
      boolean named = !written.get(i).isEmpty();
      if (!surveys.get(i).isEmpty() || (filled < 2 && named)) {
        kept.add(i);
      } else if (named) {
        dropped.add(Cells.quote(names.get(i)));
      }
    }
    if (!dropped.isEmpty()) {
      notes.skipped("Skipped as empty: column " + String.join(", ", dropped) + ".");
    }
    return new Settled(List.copyOf(rules), List.copyOf(kept), notes.warnings());
  }
}
