package org.splinecheck.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.splinecheck.api.InputException;
import org.splinecheck.api.Warning;
import org.splinecheck.io.input.pieces.ColumnSurvey;

/** What a pass over text found. Its size does not grow with the data. */
final class Survey implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int NOTES_OF_A_CODE = 3;

  private record Note(String code, String message) implements Serializable {}

  private final List<ColumnSurvey> columns;
  private final TreeMap<Key, Note> notes = new TreeMap<>();
  private final TreeMap<Integer, String> refusals = new TreeMap<>();

  /** Starts a survey, given for each column whether its cells are kept as written. */
  Survey(List<Boolean> labels) {
    columns = labels.stream().map(ColumnSurvey::new).toList();
  }

  List<ColumnSurvey> columns() {
    return columns;
  }

  void note(int piece, List<Warning> warnings) {
    for (int i = 0; i < warnings.size(); i++) {
      notes.put(new Key(piece, i), new Note(warnings.get(i).code(), warnings.get(i).message()));
    }
  }

  /** Records bad input. Were it thrown, Spark would retry the task and bury the message. */
  void refuse(int piece, String message) {
    refusals.put(piece, message);
  }

  /** Returns this empty survey with all the parts merged in, or raises their first refusal. */
  Survey plusAll(JavaRDD<Packed<Survey>> parts) {
    Survey all =
        parts.fold(new Packed<>(this), (a, b) -> new Packed<>(a.get().plus(b.get()))).get();
    if (!all.refusals.isEmpty()) {
      throw new InputException(all.refusals.firstEntry().getValue());
    }
    return all;
  }

  private Survey plus(Survey other) {
    for (int i = 0; i < columns.size(); i++) {
      columns.get(i).merge(other.columns.get(i));
    }
    refusals.putAll(other.refusals);
    while (refusals.size() > 1) {
      refusals.pollLastEntry();
    }
    notes.putAll(other.notes);
    Map<Key, Note> all = new TreeMap<>(notes);
    notes.clear();
    all.forEach(
        (place, note) -> {
          long alike = notes.values().stream().filter(n -> n.code().equals(note.code())).count();
          if (alike < NOTES_OF_A_CODE && !notes.containsValue(note)) {
            notes.put(place, note);
          }
        });
    return this;
  }

  List<Warning> warnings() {
    return notes.values().stream().map(note -> new Warning(note.code(), note.message())).toList();
  }
}
