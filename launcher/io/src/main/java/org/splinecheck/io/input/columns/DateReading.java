package org.splinecheck.io.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.io.input.cells.DateText;
import org.splinecheck.io.input.cells.DateText.Order;
import org.splinecheck.io.input.rows.Notes;

/** Reads a column of dates in every order of day, month and year that its cells still allow. */
public final class DateReading implements Reading {
  /** An order, and the days that the cells stand for in it. */
  private record Candidate(Order order, DoubleList days) {}

  private final @Nullable Order given;
  private final List<Candidate> candidates = new ArrayList<>();
  private DateText.@Nullable Style style;
  private @Nullable Witness first;
  private @Nullable Witness firstOpen;
  private @Nullable Witness stray;
  private @Nullable Witness otherStyle;

  public DateReading(@Nullable Order given) {
    this.given = given;
    candidates.add(new Candidate(given == null ? Order.DMY : given, new DoubleList()));
  }

  @Override
  public void add(char[] text, int from, int to, int line) {
    if (stray != null) {
      return;
    }
    DateText date = DateText.parse(text, from, to);
    if (date == null) {
      stray = Witness.of(text, from, to, line);
      return;
    }
    if (first == null) {
      first = Witness.of(text, from, to, line);
      style = date.style();
    } else if (otherStyle == null && date.style() != style) {
      otherStyle = Witness.of(text, from, to, line);
    }
    boolean open = date.order() == null && given == null;
    if (open && firstOpen == null) {
      fork(Witness.of(text, from, to, line));
    }
    for (int i = candidates.size() - 1; i >= 0; i--) {
      Candidate candidate = candidates.get(i);
      double days = date.days(candidate.order());
      // Where the year comes first, it has both its digits: 4/9/20 is never in 2004.
      boolean unpadded =
          open && candidate.order() == Order.YMD && !Character.isDigit(text[from + 1]);
      if (Double.isNaN(days) || unpadded) {
        candidates.remove(i);
      } else {
        candidate.days().add(days);
      }
    }
    if (candidates.isEmpty()) {
      stray = Witness.of(text, from, to, line);
    }
  }

  /** Until a cell leaves the order open, one list serves for all orders. */
  private void fork(Witness cell) {
    DoubleList common = candidates.get(0).days();
    candidates.add(new Candidate(Order.MDY, common.copy()));
    candidates.add(new Candidate(Order.YMD, common.copy()));
    firstOpen = cell;
  }

  @Override
  public void addMissing() {
    for (Candidate candidate : candidates) {
      candidate.days().add(Double.NaN);
    }
  }

  @Override
  public Column finish(String name, char fileMark, Notes notes) throws Fault {
    if (stray != null) {
      throw Fault.stray(
          name,
          stray,
          "which is not a date or time"
              + (given == null ? " like the others. " : " in the order of --date-order. "));
    }
    if (otherStyle != null) {
      throw new Fault(
          name,
          otherStyle,
          "but "
              + first
              + ". Write all its cells in one form, such as 2024-01-31 14:30:00, all with a time zone or none.");
    }
    double[] days = candidates.get(0).days().drain();
    for (Candidate other : candidates.subList(1, candidates.size())) {
      if (!Arrays.equals(days, other.days().drain())) {
        List<String> options = new ArrayList<>();
        for (Candidate candidate : candidates) {
          options.add("--date-order " + candidate.order().name().toLowerCase(Locale.ROOT));
        }
        throw new Fault(
            name,
            Objects.requireNonNull(firstOpen),
            "which is ambiguous: no cell tells the order of day, month and year. Give "
                + String.join(" or ", options)
                + ".");
      }
    }
    return Column.ofDays(name, days);
  }
}
