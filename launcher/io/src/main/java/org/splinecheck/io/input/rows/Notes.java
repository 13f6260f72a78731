package org.splinecheck.io.input.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Warning;

/** Collects the reader's warnings. One about a column matters only to those who use that column. */
public final class Notes {
  private record Note(Warning warning, @Nullable String column) {}

  private final List<Note> notes;
  private final List<String> hints;
  private final @Nullable String column;

  public Notes() {
    this(new ArrayList<>(), new ArrayList<>(), null);
  }

  private Notes(List<Note> notes, List<String> hints, @Nullable String column) {
    this.notes = notes;
    this.hints = hints;
    this.column = column;
  }

  /** Returns a way to add to these notes what concerns only one column. */
  public Notes about(String name) {
    return new Notes(notes, hints, name);
  }

  /** Notes a part of the file that was left out. */
  public void skipped(String message) {
    notes.add(new Note(new Warning("input-skipped", message), column));
  }

  /** Notes a reading that is likely, but not certain. */
  public void assumed(String message) {
    notes.add(new Note(new Warning("input-assumed", message), column));
  }

  /** Notes a cell that was read, but looks wrong. */
  public void suspect(String message) {
    notes.add(new Note(new Warning("suspect-value", message), column));
  }

  /** Notes what is worth saying only if an analysis does not find its columns. */
  public void hint(String message) {
    hints.add(message);
  }

  public List<String> hints() {
    return List.copyOf(hints);
  }

  public List<Warning> warnings() {
    return warnings(null);
  }

  /** Returns the warnings for one who uses only these columns; null stands for all. */
  public List<Warning> warnings(@Nullable Collection<String> used) {
    List<Warning> warnings = new ArrayList<>();
    for (Note note : notes) {
      if (used == null || note.column() == null || used.contains(note.column())) {
        warnings.add(note.warning());
      }
    }
    return warnings;
  }

  /** Lines of one kind, which share a warning. */
  public static final class Tally {
    private int count;
    private String first = "";

    public void add(Row row) {
      if (count++ == 0) {
        first = row.where();
      }
    }

    public int count() {
      return count;
    }

    public boolean any() {
      return count > 0;
    }

    @Override
    public String toString() {
      return count > 1 ? first + " and " + (count - 1) + " more" : first;
    }
  }
}
