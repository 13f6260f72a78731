package org.splinecheck.io.input.sheet;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.splinecheck.io.input.rows.Row;

/**
 * Writes a sheet's numbers and dates as text that can be read in only one way, so that one set of
 * rules serves all files. A cell's style says which of the two it is.
 */
final class NumberFormats {
  private static final long DAY_MILLIS = 86_400_000;
  private static final double LAST_SERIAL = 2_958_465;

  /** Quoted text, escapes, padding, and brackets other than those of elapsed time. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

  private enum Format {
    NUMBER,
    DATE,
    TIME
  }

  private final boolean from1904;
  private final char mark;
  private final Map<String, Format> styles = new HashMap<>();

  NumberFormats(boolean from1904, char givenMark) {
    this.from1904 = from1904;
    this.mark = givenMark == 0 ? '.' : givenMark;
  }

  /**
   * Reads the cells' styles. Those of conditional formats are listed elsewhere, and do not count.
   */
  void read(Xml xml) throws XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    for (String list; (list = xml.next()) != null; ) {
      while (list.equals("numFmts") && xml.nextWithin(list) != null) {
        codes.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
      }
      for (String name; list.equals("cellXfs") && (name = xml.nextWithin(list)) != null; ) {
        if (name.equals("xf")) {
          String id = xml.attribute("numFmtId");
          String code = codes.get(id);
          styles.put(
              Integer.toString(styles.size()),
              code != null ? format(code) : builtIn(id.isEmpty() ? 0 : Integer.parseInt(id)));
        }
      }
    }
  }

  private Format of(String style) {
    return styles.getOrDefault(style.isEmpty() ? "0" : style, Format.NUMBER);
  }

  /** Adds a cell that is stored as a number. */
  void add(String stored, String style, Row row) {
    try {
      Format format = of(style);
      row.add(
          text(Double.parseDouble(stored), format),
          format == Format.NUMBER ? Row.Mark.STORED_NUMBER : null);
    } catch (NumberFormatException noNumber) {
      // It is the column's fault, and stops only an analysis that uses the column.
      row.add(stored, null);
    }
  }

  /** Returns a cell that is stored as an ISO 8601 date, time or duration. */
  String ofIso(String stored, String style) {
    String local = stored.endsWith("Z") ? stored.substring(0, stored.length() - 1) : stored;
    try {
      if (local.startsWith("P")) {
        return text((double) Duration.parse(local).toMillis() / DAY_MILLIS, Format.TIME);
      }
      // A time by itself may be written on the day before the calendar starts.
      boolean timeOnly = of(style) == Format.TIME && local.matches("(1899-12-3.|1904-01-01)T.*");
      return timeOnly || local.startsWith("T") ? local.substring(local.indexOf('T') + 1) : local;
    } catch (DateTimeException noDate) {
      return stored;
    }
  }

  private String text(double number, Format format) {
    if (!Double.isFinite(number)) {
      return "Inf";
    }
    if (format == Format.NUMBER || number < 0 || number > LAST_SERIAL) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString().replace('.', mark);
    }
    long millis = Math.round(number * DAY_MILLIS);
    if (format == Format.TIME) {
      String clock =
          String.format(
              Locale.ROOT,
              "%02d:%02d:%02d",
              millis / 3_600_000,
              millis / 60_000 % 60,
              millis / 1000 % 60);
      return millis % 1000 == 0
          ? clock
          : clock + String.format(Locale.ROOT, ".%03d", millis % 1000);
    }
    // The 1900 system counts a 29 February 1900 that never was.
    LocalDate origin =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, number < 61 ? 31 : 30);
    LocalDate day = origin.plusDays(millis / DAY_MILLIS);
    return millis % DAY_MILLIS == 0
        ? day.toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
            day.atStartOfDay().plusNanos(millis % DAY_MILLIS * 1_000_000));
  }

  /** The formats of which a workbook stores only the number (ECMA-376, 18.8.30). */
  private static Format builtIn(int id) {
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
      return Format.TIME;
    }
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return Format.DATE;
    }
    return Format.NUMBER;
  }

  private static Format format(String code) {
    String bare = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (bare.contains("y") || bare.contains("d")) {
      return Format.DATE;
    }
    if (bare.contains("h") || bare.contains("s") || bare.contains("[m")) {
      return Format.TIME;
    }
    return bare.contains("m") ? Format.DATE : Format.NUMBER;
  }
}
