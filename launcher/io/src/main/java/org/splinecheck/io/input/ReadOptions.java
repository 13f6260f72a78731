package org.splinecheck.io.input;

import org.splinecheck.io.input.cells.Cells;
import org.splinecheck.io.input.cells.DateText;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;

/**
 * Overrides for the reader. What is null is detected.
 *
 * @param sheet a workbook's sheet, by name or by number from 1
 * @param delimiter one character, or comma, semicolon, tab, pipe, space or whitespace
 * @param decimal the decimal mark, a point or a comma
 * @param encoding the name of a character set
 * @param dateOrder dmy, mdy or ymd
 * @param header whether a row names the columns
 * @param textColumns the columns whose cells are kept as written
 */
public record ReadOptions(
    @Nullable String sheet,
    @Nullable String delimiter,
    @Nullable String decimal,
    @Nullable String encoding,
    @Nullable String dateOrder,
    @Nullable Boolean header,
    Set<String> textColumns) {
  /** Detects everything. */
  public static final ReadOptions DETECT =
      new ReadOptions(null, null, null, null, null, null, Set.of());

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
