package org.splinecheck.io.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.Column;
import org.splinecheck.io.input.cells.DateText;
import org.splinecheck.io.input.cells.DateText.Order;
import org.splinecheck.io.input.rows.Notes;

/** Reads a column of dates in every order of day, month and year that its cells still allow. */
public final class DateReading implements Reading {
  private final @Nullable Order given;
  private final Map<Order, DoubleList> candidates = new EnumMap<>(Order.class);
  private boolean forked;
  private DateText.@Nullable Style style;
  private @Nullable Witness first;
  private @Nullable Witness firstOpen;
  private @Nullable Witness stray;
  private @Nullable Witness otherStyle;

  public DateReading(@Nullable Order given) {
    this.given = given;
    candidates.put(given == null ? Order.DMY : given, new DoubleList());
  }

  @Override
  public void add(char[] text, int from, int to, int line) {
    if (stray != null) {
      return;
    }
    Witness cell = Witness.of(text, from, to, line);
    DateText date = DateText.parse(cell.text());
    if (date == null) {
      stray = cell;
      return;
    }
    if (first == null) {
      first = cell;
      style = date.style();
    } else if (otherStyle == null && date.style() != style) {
      otherStyle = cell;
    }
    if (date.order() == null && given == null && !forked) {
      fork(cell);
    }
    for (Iterator<Map.Entry<Order, DoubleList>> all = candidates.entrySet().iterator();
        all.hasNext(); ) {
      Map.Entry<Order, DoubleList> candidate = all.next();
      double days = date.days(candidate.getKey());
      // Where the year comes first, it has both its digits: 4/9/20 is never in 2004.
      boolean unpadded =
          given == null
              && date.order() == null
              && candidate.getKey() == Order.YMD
              && !Character.isDigit(text[from + 1]);
      if (Double.isNaN(days) || unpadded) {
        all.remove();
      } else {
        candidate.getValue().add(days);
      }
    }
    if (candidates.isEmpty()) {
      stray = cell;
    }
  }

  /** Until a cell leaves the order open, one list serves for all orders. */
  private void fork(Witness cell) {
    DoubleList common = candidates.values().iterator().next();
    candidates.put(Order.MDY, common.copy());
    candidates.put(Order.YMD, common.copy());
    firstOpen = cell;
    forked = true;
  }

  @Override
  public void addMissing() {
    for (DoubleList days : candidates.values()) {
      days.add(Double.NaN);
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
    Iterator<DoubleList> lists = candidates.values().iterator();
    double[] days = lists.next().drain();
    while (lists.hasNext()) {
      if (!Arrays.equals(days, lists.next().drain())) {
        List<String> options = new ArrayList<>();
        for (Order order : candidates.keySet()) {
          options.add("--date-order " + order.name().toLowerCase(Locale.ROOT));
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
