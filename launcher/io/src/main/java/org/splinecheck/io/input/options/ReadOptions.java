package org.splinecheck.io.input.options;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.cells.DateText;

/**
 * Overrides for the reader. What is null is detected.
 *
 * @param sheet a workbook's sheet, by name or by number from 1
 * @param delimiter one character, or comma, semicolon, tab, pipe, space or whitespace
 * @param decimal the decimal mark, a point or a comma
 * @param encoding the name of a character set
 * @param dateOrder dmy, mdy or ymd
 * @param header whether a row names the columns
 * @param missing more spellings of a missing cell, with commas between them
 * @param lines the lines to read, such as {@code 3:13}
 * @param stack the columns to put under each other, with commas between them
 * @param textColumns the columns whose cells are kept as written
 */
public record ReadOptions(
    @Nullable String sheet,
    @Nullable String delimiter,
    @Nullable String decimal,
    @Nullable String encoding,
    @Nullable String dateOrder,
    @Nullable Boolean header,
    @Nullable String missing,
    @Nullable String lines,
    @Nullable String stack,
    Set<String> textColumns) {
  /** Detects everything. */
  public static final ReadOptions DETECT =
      new ReadOptions(null, null, null, null, null, null, null, null, null, Set.of());

  /** Copies the set. */
  public ReadOptions {
    textColumns = Set.copyOf(textColumns);
  }

  /**
   * Checks the values without reading anything.
   *
   * @throws InputException if one is not allowed
   */
  public void validate() {
    if (sheet != null && sheet.isBlank()) {
      throw new InputException("--sheet is empty. Give a sheet's name, or its number from 1.");
    }
    separator();
    decimalMark();
    charset();
    order();
    lineRange();
    missingCodes();
    stacked();
  }

  public LineRange lineRange() {
    LineRange range = lines == null ? LineRange.ALL : LineRange.parse(lines);
    if (range == null) {
      throw refusal(
          "--lines", String.valueOf(lines), "the first and the last line, as in 3:13, 3: or :13");
    }
    return range;
  }

  public MissingCodes missingCodes() {
    return new MissingCodes(items("--missing", missing, "spellings such as -999,."));
  }

  /** Returns the names and ranges of the columns to stack. */
  public List<String> stacked() {
    return items("--stack", stack, "columns such as Y1,Y2,Y3 or A1:H12");
  }

  /** Splits a list at its commas, except inside backticks. */
  private static List<String> items(String option, @Nullable String list, String example) {
    if (list == null) {
      return List.of();
    }
    List<String> items = new ArrayList<>();
    for (String item : list.split(",(?=[^`]*(?:`[^`]*`[^`]*)*$)", -1)) {
      if (!item.replace("`", "").isBlank()) {
        items.add(item.replace("`", "").strip());
      }
    }
    if (items.isEmpty()) {
      throw refusal(option, list, example);
    }
    return items;
  }

  /** Returns the delimiter, a space for any run of blanks, or 0 if none is given. */
  public char separator() {
    if (delimiter == null) {
      return 0;
    }
    return switch (delimiter.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "pipe" -> '|';
      case "space", "whitespace" -> ' ';
      default -> {
        if (delimiter.length() != 1 || !canSeparate(delimiter.charAt(0))) {
          throw refusal(
              "--delimiter",
              delimiter,
              "comma, semicolon, tab, pipe, whitespace, or one character that is no part of a number");
        }
        yield delimiter.charAt(0);
      }
    };
  }

  public static boolean canSeparate(char c) {
    return !Character.isLetterOrDigit(c) && "\"\r\n\0.+-".indexOf(c) < 0;
  }

  /** Returns the decimal mark, or 0 if none is given. */
  public char decimalMark() {
    if (decimal == null) {
      return 0;
    }
    return switch (decimal.toLowerCase(Locale.ROOT)) {
      case ".", "point", "dot", "period" -> '.';
      case ",", "comma" -> ',';
      default -> throw refusal("--decimal", decimal, "point (.) or comma (,)");
    };
  }

  public @Nullable Charset charset() {
    if (encoding == null) {
      return null;
    }
    try {
      // Python's and R's names for UTF-8 with a mark, and Python's for Latin-1.
      return switch (encoding.toLowerCase(Locale.ROOT)) {
        case "utf-8-sig", "utf-8-bom" -> StandardCharsets.UTF_8;
        case "latin-1" -> StandardCharsets.ISO_8859_1;
        default -> Charset.forName(encoding);
      };
    } catch (IllegalArgumentException unknown) {
      throw refusal("--encoding", encoding, "a name such as utf-8, utf-16le or windows-1252");
    }
  }

  public DateText.@Nullable Order order() {
    if (dateOrder == null) {
      return null;
    }
    try {
      return DateText.Order.valueOf(dateOrder.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException unknown) {
      throw refusal("--date-order", dateOrder, "dmy, mdy or ymd");
    }
  }

  private static InputException refusal(String option, String value, String allowed) {
    return new InputException(
        option + " cannot be " + Cells.quote(value) + ". Give " + allowed + ".");
  }
}
