package org.splinecheck.io.input.options;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Some lines of a file, or rows of a sheet, counted from 1.
 *
 * @param first the first of them
 * @param last the last of them
 */
public record LineRange(int first, int last) {
  public static final LineRange ALL = new LineRange(1, Integer.MAX_VALUE);

  /** Reads {@code 3:13}, {@code 3:} or {@code :13}. Returns null for any other text. */
  public static @Nullable LineRange parse(String text) {
    Matcher ends = Pattern.compile("(\\d{1,9})? *: *(\\d{1,9})?").matcher(text.strip());
    if (!ends.matches()) {
      return null;
    }
    int first = ends.group(1) == null ? ALL.first : Integer.parseInt(ends.group(1));
    int last = ends.group(2) == null ? ALL.last : Integer.parseInt(ends.group(2));
    return first >= 1 && last >= first ? new LineRange(first, last) : null;
  }

  public boolean isAll() {
    return first == ALL.first && last == ALL.last;
  }

  public boolean contains(int line) {
    return line >= first && line <= last;
  }

  @Override
  public String toString() {
    return first + ":" + (last == ALL.last ? "" : last);
  }
}
