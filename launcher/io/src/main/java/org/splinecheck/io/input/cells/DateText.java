package org.splinecheck.io.input.cells;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date or a time as it is written, before the order of its fields is known.
 *
 * <p>The calendar is {@code java.time}'s, but not the parser. A {@code DateTimeFormatter} needs the
 * order before it reads a cell, and a million ISO times take it 2.2 s of processor time in a fresh
 * JVM, against 0.5 s here.
 *
 * @param style what it holds; a column must keep to one
 * @param first the date's first field
 * @param second its second
 * @param third its third
 * @param order the order that its own form shows, if any
 * @param shortYear whether the year has two digits
 * @param seconds the time from midnight, less the offset from UTC
 */
public record DateText(
    Style style,
    int first,
    int second,
    int third,
    @Nullable Order order,
    boolean shortYear,
    double seconds) {
  /** The order of day, month and year. */
  public enum Order {
    DMY,
    MDY,
    YMD
  }

  /** Ways of writing that cannot be compared with each other. */
  public enum Style {
    LOCAL,
    ZONED,
    CLOCK,
    CLOCK_WITH_SECONDS
  }

  private static final double DAY = 86_400;
  private static final int LONGEST = 64;
  private static final char[] ISO = "0000-00-00T00:00:00".toCharArray();

  /** Returns the parts of a date or time, or null if the text has no such form. */
  public static @Nullable DateText parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  public static @Nullable DateText parse(char[] text, int from, int to) {
    DateText iso = iso(text, from, to - from);
    return iso != null || to - from > LONGEST ? iso : anyForm(new String(text, from, to - from));
  }

  /** The fast path, for what loggers write: 2024-01-31, alone or with 14:30:15. */
  private static @Nullable DateText iso(char[] text, int from, int length) {
    if (length != 10 && length != ISO.length) {
      return null;
    }
    int[] fields = new int[6];
    for (int at = 0, field = 0; at < length; at++) {
      char c = text[from + at];
      char wanted = ISO[at];
      if (wanted == '0' && c >= '0' && c <= '9') {
        fields[field] = 10 * fields[field] + c - '0';
      } else if (c == wanted || (wanted == 'T' && c == ' ')) {
        field++;
      } else {
        return null;
      }
    }
    if (fields[3] > 23 || fields[4] > 59 || fields[5] > 59) {
      return null;
    }
    int seconds = 3600 * fields[3] + 60 * fields[4] + fields[5];
    return new DateText(Style.LOCAL, fields[0], fields[1], fields[2], Order.YMD, false, seconds);
  }

  public static @Nullable DateText anyForm(String text) {
    String cell = Cells.tidy(text);
    int colon = cell.indexOf(':');
    if (colon < 0) {
      return date(cell, Style.LOCAL, 0);
    }
    int start = colon;
    while (start > 0 && Character.isDigit(cell.charAt(start - 1))) {
      start--;
    }
    Matcher time = Forms.TIME.matcher(cell).region(start, cell.length());
    double seconds = time.matches() ? seconds(time, start == 0) : Double.NaN;
    if (Double.isNaN(seconds)) {
      return null;
    }
    if (start == 0) {
      Style style = time.group(3) == null ? Style.CLOCK : Style.CLOCK_WITH_SECONDS;
      return new DateText(style, 1970, 1, 1, Order.YMD, false, seconds);
    }
    if (cell.charAt(start - 1) != ' ' && cell.charAt(start - 1) != 'T') {
      return null;
    }
    return date(
        cell.substring(0, start - 1), time.group(5) == null ? Style.LOCAL : Style.ZONED, seconds);
  }

  private static double seconds(Matcher time, boolean mayBeDuration) {
    int hour = number(time, 1);
    if (time.group(4) != null) {
      if (hour > 12) {
        return Double.NaN;
      }
      hour = hour % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    double second = time.group(3) == null ? 0 : Double.parseDouble(time.group(3).replace(',', '.'));
    double seconds = 3600.0 * hour + 60 * number(time, 2) + second;
    int offset = 3600 * number(time, 7) + 60 * number(time, 8);
    return seconds > DAY && !mayBeDuration
        ? Double.NaN
        : seconds + ("-".equals(time.group(6)) ? offset : -offset);
  }

  private static @Nullable DateText date(String text, Style style, double seconds) {
    Matcher date = Forms.YEAR_FIRST.matcher(text);
    if (date.matches()) {
      return new DateText(
          style, number(date, 1), number(date, 3), number(date, 4), Order.YMD, false, seconds);
    }
    if (date.usePattern(Forms.YEAR_LAST).matches()) {
      return new DateText(
          style,
          number(date, 1),
          number(date, 3),
          number(date, 4),
          null,
          date.group(4).length() == 2,
          seconds);
    }
    if (date.usePattern(Forms.YEAR_MONTH).matches()) {
      return new DateText(style, number(date, 1), number(date, 2), 1, Order.YMD, false, seconds);
    }
    boolean dayFirst = date.usePattern(Forms.DAY_NAME).matches();
    if (!dayFirst && !date.usePattern(Forms.NAME_DAY).matches()) {
      return null;
    }
    int month = month(date.group(dayFirst ? 2 : 1));
    int dayGroup = dayFirst ? 1 : 2;
    boolean shortYear = date.group(3).length() == 2;
    if (month == 0 || (shortYear && date.group(dayGroup) == null)) {
      return null;
    }
    int day = date.group(dayGroup) == null ? 1 : number(date, dayGroup);
    return new DateText(style, day, month, number(date, 3), Order.DMY, shortYear, seconds);
  }

  private static int month(String name) {
    for (Month month : Month.values()) {
      if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
        return month.getValue();
      }
    }
    return 0;
  }

  private static int number(Matcher match, int group) {
    return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
  }

  /** Returns the days since 1970-01-01, or NaN if there is no such date in this order. */
  public double days(Order assumed) {
    double date =
        switch (order == null ? assumed : order) {
          case DMY -> epochDay(year(third), second, first);
          case MDY -> epochDay(year(third), first, second);
          case YMD -> epochDay(year(first), second, third);
        };
    return date + seconds / DAY;
  }

  /** Two digits mean 1969 to 2068, as in POSIX. */
  private int year(int written) {
    return shortYear ? written + (written < 69 ? 2000 : 1900) : written;
  }

  private static double epochDay(int year, int month, int day) {
    if (month < 1 || month > 12 || day < 1 || day > Month.of(month).length(Year.isLeap(year))) {
      return Double.NaN;
    }
    return (double) LocalDate.of(year, month, day).toEpochDay();
  }

  /** Turns numbers such as 20240131 into days, if every one is a date from 1900 to 2099. */
  public static boolean unpack(double[] numbers) {
    for (double number : numbers) {
      if (!Double.isNaN(number) && Double.isNaN(unpack(number))) {
        return false;
      }
    }
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = unpack(numbers[i]);
    }
    return true;
  }

  private static double unpack(double number) {
    int digits = (int) number;
    return digits == number && digits > 19_000_000 && digits < 21_000_000
        ? epochDay(digits / 10_000, digits / 100 % 100, digits % 100)
        : Double.NaN;
  }

  private static final class Forms {
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
    private static final String DAY_OF_MONTH = "(\\d\\d?)(?:st|nd|rd|th)?";
    private static final String YEAR = "(\\d{4}|\\d\\d),?";

    static final Pattern TIME =
        of(
            "(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?(?: ?([ap])\\.?m\\.?)? ?(z|utc|gmt|(?:utc|gmt)?([-+])(\\d\\d):?(\\d\\d)?)?");
    static final Pattern YEAR_FIRST = of("(\\d{4})([-/.])(\\d\\d?)\\2(\\d\\d?),?");
    static final Pattern YEAR_LAST = of("(\\d\\d?)([-/]|\\. ?)(\\d\\d?)\\2" + YEAR);
    static final Pattern YEAR_MONTH = of("((?:1[6-9]|20)\\d\\d)[-/](\\d\\d)");
    static final Pattern DAY_NAME =
        of(WEEKDAY + DAY_OF_MONTH + "\\.?[-/ ]?([a-z]{3,9})[.,]?[-/ ]?" + YEAR);
    static final Pattern NAME_DAY =
        of(WEEKDAY + "([a-z]{3,9})\\.?[-/ ](?:" + DAY_OF_MONTH + ",?[-/ ])?" + YEAR);

    private static Pattern of(String pattern) {
      return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    }
  }
}
