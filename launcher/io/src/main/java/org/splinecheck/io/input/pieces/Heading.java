package org.splinecheck.io.input.pieces;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.splinecheck.api.Warning;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.columns.ColumnBuilder;
import org.splinecheck.io.input.layout.Stack;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.input.rows.CellSeparator;
import org.splinecheck.io.input.rows.Notes;

/**
 * The columns of a table that is read in pieces.
 *
 * @param written the name over each; empty where there is none
 * @param firstCell how many cells of row labels come before them
 * @param delimiter what separates the cells
 * @param labels whether each is to be kept as written
 */
public record Heading(List<String> written, int firstCell, char delimiter, List<Boolean> labels)
    implements Serializable {
  /** How to read the columns. */
  public static final class Settled {
    private final List<ColumnRule> rules = new ArrayList<>();
    private final List<Integer> kept = new ArrayList<>();
    private final Notes notes = new Notes();

    private Settled() {}

    /** Returns a rule for each column. */
    public List<ColumnRule> rules() {
      return Collections.unmodifiableList(rules);
    }

    /** Returns the positions of those that are not dropped as empty. */
    public List<Integer> kept() {
      return Collections.unmodifiableList(kept);
    }

    /** Returns what was assumed of some of them, and what looks wrong. */
    public List<Warning> warnings(Collection<String> used) {
      return notes.warnings(used);
    }
  }

  /** Returns the columns that {@code --stack} names, by position, with the series of each. */
  public static Map<Integer, String> stacked(List<String> names, ReadOptions options) {
    return Stack.series(options.stacked(), names);
  }

  /** Returns whether some series are labels, and not doses or times such as 10, 20, 30. */
  public static boolean areLabels(Collection<String> series) {
    return !Cells.areValues(series);
  }

  /** Returns the names by which an analysis finds the columns. */
  public List<String> names() {
    return IntStream.range(0, written.size())
        .mapToObj(i -> written.get(i).isEmpty() ? "V" + (firstCell + i + 1) : written.get(i))
        .toList();
  }

  /** Decides what each column holds, as a reader of the whole file does. */
  public Settled settle(List<ColumnSurvey> surveys, ReadOptions options) {
    List<String> names = names();
    Settled settled = new Settled();
    List<ColumnRule> rules = settled.rules;
    Set<Character> marks = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      rules.add(surveys.get(i).rule(names.get(i), options, CellSeparator.of(delimiter)));
      marks.add(rules.get(i).provenMark());
    }
    char mark = ColumnBuilder.agreed(marks);
    long filled = surveys.stream().filter(survey -> !survey.isEmpty()).count();
    for (int i = 0; i < names.size(); i++) {
      Notes notes = settled.notes.about(names.get(i));
      rules.get(i).settle(mark, notes);
      surveys.get(i).noteSuspects(rules.get(i), notes);
      if (!surveys.get(i).isEmpty() || (filled < 2 && !written.get(i).isEmpty())) {
        settled.kept.add(i);
      }
    }
    return settled;
  }
}
