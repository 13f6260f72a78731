package org.splinecheck.report.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses round values for an axis, and their labels. */
final class Ticks {
  record Tick(double value, String label) {}

  private static final int DAY = 86_400;
  private static final int[] SECONDS = {
    1, 2, 5, 15, 30, 60, 120, 300, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, DAY, 2 * DAY,
    7 * DAY, 14 * DAY
  };
  private static final int[] MONTHS = {1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 24_000};

  private Ticks() {}

  /** Returns the least of 1, 2 and 5 times a power of ten that is at least this size. */
  static BigDecimal step(double size) {
    int power = (int) Math.floor(Math.log10(size));
    double lead = size / Math.pow(10, power) - 1e-9;
    return BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10, -power);
  }

  static List<Tick> linear(Range range, int wanted) {
    // Decimal arithmetic keeps 0.1 + 0.2 from being labelled 0.30000000000000004.
    BigDecimal step = step(range.width() / wanted);
    BigDecimal high = BigDecimal.valueOf(range.high());
    double size = Math.max(Math.abs(range.low()), Math.abs(range.high()));
    boolean scientific = size < 1e-4 || (size >= 1e7 && step.doubleValue() >= 1e3);
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal at =
            BigDecimal.valueOf(range.low()).divide(step, 0, RoundingMode.CEILING).multiply(step);
        at.compareTo(high) <= 0;
        at = at.add(step)) {
      ticks.add(new Tick(at.doubleValue(), label(at, scientific)));
    }
    return ticks;
  }

  static List<Tick> decades(Range logs, int wanted, boolean withZero) {
    List<Tick> ticks = new ArrayList<>();
    if (withZero) {
      ticks.add(new Tick(0, "0"));
    }
    int every = (int) Math.ceil(logs.width() / wanted);
    int[] leads =
        4 * logs.width() <= wanted
            ? new int[] {1, 2, 5}
            : 2 * logs.width() <= wanted ? new int[] {1, 3} : new int[] {1};
    for (int power = (int) Math.floor(logs.low()); power <= logs.high(); power++) {
      for (int lead : leads) {
        double share = logs.share(power + Math.log10(lead));
        if (power % every == 0 && share >= 0 && share <= 1) {
          BigDecimal at = BigDecimal.valueOf(lead, -power);
          ticks.add(new Tick(at.doubleValue(), label(at, logs.low() < -5 || logs.high() > 6)));
        }
      }
    }
    return ticks;
  }

  /** Returns every level if so many are wanted, and otherwise some at even steps. */
  static List<Tick> levels(List<String> labels, int wanted) {
    int every = (labels.size() + wanted - 1) / wanted;
    return IntStream.range(0, labels.size())
        .filter(level -> level % every == 0)
        .mapToObj(level -> new Tick(level, Markup.clip(labels.get(level), 10)))
        .toList();
  }

  /** Returns ticks for days since 1970, on whole seconds, hours, days, months or years. */
  static List<Tick> dates(Range days, int wanted) {
    double gap = days.width() / wanted;
    if (days.width() * DAY < 2 || Math.max(-days.low(), days.high()) > 1e7) {
      return linear(days, wanted);
    }
    for (int seconds : SECONDS) {
      if (seconds >= gap * DAY) {
        return clock(days, seconds);
      }
    }
    for (int months : MONTHS) {
      if (months * 30.44 >= gap) {
        return calendar(days, months);
      }
    }
    return linear(days, wanted);
  }

  private static List<Tick> clock(Range days, int step) {
    List<Tick> ticks = new ArrayList<>();
    for (long at = (long) Math.ceil(days.low() * DAY / step) * step;
        at <= days.high() * DAY;
        at += step) {
      LocalDateTime time = LocalDateTime.ofEpochSecond(at, 0, ZoneOffset.UTC);
      String date = time.toLocalDate().toString();
      String label =
          step >= DAY
              ? date
              : (ticks.isEmpty() || at % DAY == 0 ? date + " " : "") + time.toLocalTime();
      ticks.add(new Tick(at / (double) DAY, label));
    }
    return ticks;
  }

  private static List<Tick> calendar(Range days, int step) {
    List<Tick> ticks = new ArrayList<>();
    for (YearMonth month = YearMonth.from(LocalDate.ofEpochDay((long) Math.floor(days.low())));
        month.atDay(1).toEpochDay() <= days.high();
        month = month.plusMonths(1)) {
      double day = (double) month.atDay(1).toEpochDay();
      if ((12 * month.getYear() + month.getMonthValue() - 1) % step == 0 && day >= days.low()) {
        ticks.add(new Tick(day, step < 12 ? month.toString() : Integer.toString(month.getYear())));
      }
    }
    return ticks;
  }

  static String label(BigDecimal value, boolean scientific) {
    BigDecimal bare = value.stripTrailingZeros();
    int power = bare.precision() - bare.scale() - 1;
    String text =
        scientific && power != 0
            ? bare.movePointLeft(power).stripTrailingZeros().toPlainString() + "e" + power
            : bare.toPlainString();
    return text.replace('-', '−');
  }
}
