package org.splinecheck.io.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.options.ReadOptions;

/** The options that say how the data are read and grouped, to and from text. */
public final class DataKeys {
  /** The reader's options. */
  public static final List<String> READER =
      List.of(
          "sheet",
          "delimiter",
          "decimal",
          "encoding",
          "date-order",
          "header",
          "lines",
          "missing",
          "stack");

  /** Those of them that take several values. */
  public static final Set<String> LISTS = Set.of("missing", "stack");

  private DataKeys() {}

  /**
   * Returns the reader's options, given their texts by name.
   *
   * @throws InputException if one is not allowed
   */
  public static ReadOptions read(Map<String, String> texts, List<String> by) {
    ReadOptions options =
        new ReadOptions(
            texts.get("sheet"),
            texts.get("delimiter"),
            texts.get("decimal"),
            texts.get("encoding"),
            texts.get("date-order"),
            header(texts.get("header")),
            texts.get("missing"),
            texts.get("lines"),
            texts.get("stack"),
            Set.copyOf(by));
    options.validate();
    return options;
  }

  /** Returns the text of one of the {@link #LISTS}. An item stays one, even with a comma in it. */
  public static String listOf(List<String> items) {
    return String.join(
        ",",
        items.stream()
            .map(item -> item.contains(",") && !item.contains("`") ? "`" + item + "`" : item)
            .toList());
  }

  /** Returns the refusal of a name that is not one of these. */
  public static InputException unknown(String name, List<String> known) {
    return new InputException(
        "There is no option '" + name + "'. Use one of: " + String.join(", ", known) + ".");
  }

  /** Returns the texts of the options that are set. */
  public static Map<String, String> texts(ReadOptions options) {
    @Nullable Object[] values = {
      options.sheet(),
      options.delimiter(),
      options.decimal(),
      options.encoding(),
      options.dateOrder(),
      options.header(),
      options.lines(),
      options.missing(),
      options.stack()
    };
    Map<String, String> texts = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value != null) {
        texts.put(READER.get(i), value.toString());
      }
    }
    return texts;
  }

  private static @Nullable Boolean header(@Nullable String text) {
    if (text == null) {
      return null;
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "yes", "true" -> true;
      case "no", "false" -> false;
      default -> throw new InputException("--header cannot be '" + text + "'. Give yes or no.");
    };
  }

  /**
   * Returns the grouping columns. Commas part them, except inside backticks.
   *
   * @throws InputException if a name is empty or repeated
   */
  public static List<String> by(List<String> texts) {
    List<String> names = new ArrayList<>();
    for (String text : texts) {
      StringBuilder name = new StringBuilder();
      boolean quoted = false;
      for (int i = 0; i <= text.length(); i++) {
        if (i == text.length() || (text.charAt(i) == ',' && !quoted)) {
          add(names, name.toString().strip());
          name.setLength(0);
        } else if (text.charAt(i) == '`') {
          quoted = !quoted;
        } else {
          name.append(text.charAt(i));
        }
      }
    }
    return List.copyOf(names);
  }

  private static void add(List<String> names, String name) {
    if (name.isEmpty()) {
      throw new InputException("--by has an empty name. Name a column, or several with commas.");
    }
    if (names.contains(name)) {
      throw new InputException("--by names '" + name + "' twice. Keep one.");
    }
    names.add(name);
  }
}
