package org.splinecheck.io.input;

import java.util.ArrayList;
import java.util.List;
import org.splinecheck.api.Warning;

/** Collects the reader's warnings. */
final class Notes {
  private final List<Warning> warnings = new ArrayList<>();

  /** Notes a part of the file that was left out. */
  void skipped(String message) {
    warnings.add(new Warning("input-skipped", message));
  }

  /** Notes a reading that is likely, but not certain. */
  void assumed(String message) {
    warnings.add(new Warning("input-assumed", message));
  }

  List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** Lines of one kind, which share a warning. */
  static final class Tally {
    private int count;
    private String first = "";

    void add(Row row) {
      if (count++ == 0) {
        first = "line " + row.line() + " (" + Cells.quote(row.toString()) + ")";
      }
    }

    boolean any() {
      return count > 0;
    }

    @Override
    public String toString() {
      return count > 1 ? first + " and " + (count - 1) + " more" : first;
    }
  }
}
