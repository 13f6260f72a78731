package org.splinecheck.io.input.sheet;

import org.splinecheck.io.input.rows.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Writes a sheet's cells as text that can be read in only one way, so one set of rules serves. */
final class SheetCells {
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
  private final Map<String, Format> formats = new HashMap<>();
  private final Row row = new Row();

  SheetCells(boolean from1904, char givenMark) {
    this.from1904 = from1904;
    this.mark = givenMark == 0 ? '.' : givenMark;
  }

  /** Returns the cells of a row, which last until the next call. */
  Row of(org.dhatim.fastexcel.reader.Row cells) {
    row.begin(cells.getRowNum());
    for (Cell cell : cells) {
      row.add(
          cell == null ? "" : text(cell),
          cell != null && cell.getValue() instanceof BigDecimal && format(cell) == Format.NUMBER);
    }
    return row;
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return text(number.doubleValue(), format(cell));
    }
    if (value instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    String raw = value == null ? cell.getRawValue() : value.toString();
    if (value == null && (raw == null || raw.isEmpty())) {
      // A formula that no spreadsheet has yet computed is not a missing cell.
      return cell.getType() == CellType.FORMULA
          ? "=" + cell.getFormula()
          : cell.getType() == CellType.ERROR ? "#ERROR!" : "";
    }
    return raw;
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

  private Format format(Cell cell) {
    // The built-in formats, of which a workbook stores only the number (ECMA-376, 18.8.30).
    int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
      return Format.TIME;
    }
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return Format.DATE;
    }
    String code = cell.getDataFormatString();
    return code == null ? Format.NUMBER : formats.computeIfAbsent(code, SheetCells::format);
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
