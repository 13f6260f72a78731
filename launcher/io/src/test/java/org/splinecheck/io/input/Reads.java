package org.splinecheck.io.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.splinecheck.api.Column;
import org.splinecheck.api.Warning;
import org.splinecheck.io.input.options.ReadOptions;

/** Shorthand for the reader's tests. In their tables, ¶ stands for a line feed and → for a tab. */
final class Reads {
  private Reads() {}

  /** Returns options from pairs such as {@code "decimal=,"}. */
  static ReadOptions options(String... pairs) {
    Map<String, String> given = new HashMap<>();
    for (String pair : pairs) {
      given.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    return new ReadOptions(
        given.get("sheet"),
        given.get("delimiter"),
        given.get("decimal"),
        given.get("encoding"),
        given.get("order"),
        given.containsKey("header") ? Boolean.valueOf(given.get("header")) : null,
        given.get("missing"),
        given.get("lines"),
        given.get("stack"),
        given.containsKey("by") ? Set.of(given.get("by")) : Set.of());
  }

  static Input read(byte[] bytes, String... options) {
    return TableReader.read(new ByteArrayInputStream(bytes), options(options));
  }

  static Input read(String text, String... options) {
    return read(
        text.replace('¶', '\n').replace('→', '\t').getBytes(StandardCharsets.UTF_8), options);
  }

  /** Returns a file as an analysis of these columns sees it. */
  static Input using(Input input, String... names) {
    return input.readBy(table -> Stream.of(names).map(name -> table.column(name).name()).toList());
  }

  /** Returns the table as "x: 1 2 / g (text): a b", and fails on a column with a fault. */
  static String show(Input input) {
    List<String> columns = new ArrayList<>();
    for (Column column : input.table().columns()) {
      StringBuilder text = new StringBuilder(column.name() + (column.isText() ? " (text):" : ":"));
      int rows = column.isText() ? column.size() : column.numbers().length;
      for (int row = 0; row < rows; row++) {
        text.append(' ').append(column.label(row));
      }
      columns.add(text.toString());
    }
    return String.join(" / ", columns);
  }

  static List<String> messages(Input input) {
    return input.warnings().stream().map(Warning::message).toList();
  }

  /** Returns so many rows of distinct numbers: enough, at 2,000, to reach the fast path. */
  static String rows(int count) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < count; row++) {
      text.append(row).append(',').append(row).append(".5\n");
    }
    return text.toString();
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
