package org.splinecheck.io.input.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.splinecheck.io.input.rows.Notes;

/** Points to {@code --stack} where a table has a column for each replicate or well. */
record Replicates(TableFrame frame, @Nullable Stack stack) {
  void note(Notes notes) {
    List<String> names = frame.names();
    List<String> wide = new ArrayList<>();
    for (int cell = frame.labelled() ? 1 : 0; cell < names.size(); cell++) {
      String name = names.get(cell);
      if (TableFrame.isNoName(name) || (stack != null && stack.contains(cell))) {
        continue;
      }
      int unnamed = 0;
      for (int next = cell + 1;
          next < names.size() && TableFrame.isNoName(names.get(next));
          next++) {
        // A column that an empty one sets apart is no replicate.
        unnamed += frame.replicates().get(next) && unnamed == next - cell - 1 ? 1 : 0;
      }
      if (unnamed > 0) {
        notes
            .about(name)
            .skipped(
                "Column '"
                    + name
                    + "' was read without the "
                    + (unnamed == 1 ? "unnamed column" : unnamed + " unnamed columns")
                    + " to its right. To take in replicates, give --stack "
                    + argument(name)
                    + ", and 'value' as the response.");
      }
      if (frame.valued().get(cell) && frame.valued().previousSetBit(cell - 1) >= 0) {
        wide.add(name);
      }
    }
    if (stack == null && (wide.size() > 1 || !frame.replicates().isEmpty()) && !wide.isEmpty()) {
      List<String> distinct = new ArrayList<>(new LinkedHashSet<>(wide));
      // Wells are numbered, and the temperature beside them is not.
      Predicate<String> numbered = name -> Character.isDigit(name.charAt(name.length() - 1));
      if (distinct.stream().filter(numbered).count() > 1) {
        distinct.removeIf(numbered.negate());
      }
      notes.hint(
          "If each replicate or well has a column, put them under each other as 'value', with --stack "
              + argument(
                  distinct.size() > 3
                      ? distinct.get(0) + ":" + distinct.get(distinct.size() - 1)
                      : String.join(",", distinct))
              + ".");
    }
  }

  private static String argument(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetterOrDigit(text.charAt(i)) && ",:._".indexOf(text.charAt(i)) < 0) {
        return "'" + text + "'";
      }
    }
    return text;
  }
}
