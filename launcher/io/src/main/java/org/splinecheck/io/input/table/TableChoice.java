package org.splinecheck.io.input.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Table;
import org.splinecheck.api.Warning;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.layout.TableFrame;
import org.splinecheck.io.input.rows.Notes;

/**
 * The table of a file that an analysis reads.
 *
 * @param warnings what was skipped or assumed, as far as it bears on the analysis
 */
public record TableChoice(FoundTable chosen, List<Warning> warnings) {
  private static final int TABLES_NAMED = 3;

  /**
   * Chooses among the tables that have an analysis's columns. The first is taken, unless another is
   * more than twice as long: a summary may have the same names as the data.
   *
   * @param reads gives the columns of a table that the analysis reads, and refuses one that lacks
   *     any; null if there is no analysis yet
   * @throws InputException if no table has them, or the one that has cannot be read
   */
  public static TableChoice of(
      List<FoundTable> all, @Nullable Function<Table, ? extends Collection<String>> reads) {
    List<FoundTable> suited = new ArrayList<>();
    for (FoundTable each : all) {
      // By names alone, so that a faulty cell is reported and not passed over.
      if (all.size() == 1 || reads == null || used(reads, TableFrame.heads(each.names())) != null) {
        suited.add(each);
      }
    }
    FoundTable chosen = main(suited.isEmpty() ? all : suited);
    InputException failure = chosen.failure();
    if (failure != null) {
      throw failure;
    }
    Collection<String> used;
    try {
      used = reads == null ? null : reads.apply(chosen.table());
    } catch (InputException e) {
      throw all.size() > 1 && !suited.isEmpty() ? e : withHints(e, chosen, all);
    }
    Notes notes = new Notes();
    if (all.size() > 1) {
      notes.skipped(
          "The table on lines "
              + chosen.lines()
              + " was read. Skipped: "
              + others(chosen, all)
              + ". Choose another with --lines.");
    }
    if (!chosen.empty().isEmpty() && (reads == null || wouldUseEmpty(reads, chosen))) {
      notes.skipped(emptyColumns(chosen));
    }
    List<Warning> warnings = notes.warnings();
    warnings.addAll(chosen.notes().warnings(used));
    return new TableChoice(chosen, warnings);
  }

  private static FoundTable main(List<FoundTable> tables) {
    int longest = 0;
    for (FoundTable each : tables) {
      longest = Math.max(longest, each.rows());
    }
    int index = 0;
    while (2L * tables.get(index).rows() < longest) {
      index++;
    }
    return tables.get(index);
  }

  /** Returns which of some columns an analysis reads, or null if it lacks one. */
  private static @Nullable Collection<String> used(
      Function<Table, ? extends Collection<String>> reads, Table table) {
    try {
      return reads.apply(table);
    } catch (InputException lacksOne) {
      return null;
    }
  }

  /** The default model, and one with a dot, take whatever columns there are. */
  private static boolean wouldUseEmpty(
      Function<Table, ? extends Collection<String>> reads, FoundTable found) {
    Table none = TableFrame.heads(found.names());
    String name = found.empty().get(0);
    Collection<String> used = used(reads, none.with(name, new double[0]));
    return used == null || used.contains(name);
  }

  private static InputException withHints(
      InputException refusal, FoundTable chosen, List<FoundTable> all) {
    String message = String.valueOf(refusal.getMessage());
    if (message.endsWith("^")) {
      // It points into the formula, so no other table or layout would mend it.
      return refusal;
    }
    List<String> sentences = new ArrayList<>(List.of(message));
    if (!chosen.empty().isEmpty()) {
      sentences.add(emptyColumns(chosen));
    }
    sentences.addAll(chosen.notes().hints());
    if (all.size() > 1) {
      sentences.add("The file also has " + others(chosen, all) + "; see --lines.");
    }
    return new InputException(String.join(" ", sentences), refusal);
  }

  private static String emptyColumns(FoundTable found) {
    List<String> empty = found.empty();
    return "Skipped as empty: column "
        + Cells.quote(empty.get(0))
        + (empty.size() > 1 ? " and " + (empty.size() - 1) + " more." : ".");
  }

  private static String others(FoundTable chosen, List<FoundTable> all) {
    List<String> others =
        all.stream()
            .filter(each -> each.lines().first() != chosen.lines().first())
            .limit(TABLES_NAMED)
            .map(FoundTable::where)
            .toList();
    int more = all.size() - 1 - others.size();
    return (all.size() == 2 ? "a table on " : "tables on ")
        + String.join(", ", others)
        + (more > 0 ? " and " + more + " more" : "");
  }
}
