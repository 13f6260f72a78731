package org.splinecheck.io.input.rows;

import org.splinecheck.io.input.cells.Cells;
import java.util.ArrayList;
import java.util.List;
import org.splinecheck.api.Warning;

/** Collects the reader's warnings. */
public final class Notes {
  private final List<Warning> warnings = new ArrayList<>();

  /** Notes a part of the file that was left out. */
  public void skipped(String message) {
    warnings.add(new Warning("input-skipped", message));
  }

  /** Notes a reading that is likely, but not certain. */
  public void assumed(String message) {
    warnings.add(new Warning("input-assumed", message));
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** Lines of one kind, which share a warning. */
  public static final class Tally {
    private int count;
    private String first = "";

    public void add(Row row) {
      if (count++ == 0) {
        first = "line " + row.line() + " (" + Cells.quote(row.toString()) + ")";
      }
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
